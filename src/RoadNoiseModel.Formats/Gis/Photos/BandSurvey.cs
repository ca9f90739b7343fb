namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Settles from a sample of a photograph what its header cannot be trusted on. A band of 16 bits may use only 8, 11
/// or 12 of them, and near-infrared is often labelled as opacity.
/// </summary>
internal sealed class BandSurvey
{
    private const int BlocksSampled = 64;
    private const int BlocksAcross = 8;
    private const int RowsInBlock = 16;

    /// <summary>Pixels across a smaller copy that is large enough to stand for the image.</summary>
    private const int EnoughColumns = 1000;

    /// <summary>So many numbers that are not zero tell opacity from near-infrared.</summary>
    private const int EnoughOpacities = 20_000;

    /// <summary>The share of numbers that may be brighter than white, as glints off roofs are.</summary>
    private const double GlintShare = 0.005;

    private const int MostBits = 16;

    private readonly PhotoBands stated;

    /// <summary>How many colour numbers need 0 bits (being 1 or less), 1 bit, 2 bits and so on.</summary>
    private readonly long[] countsByBits = new long[MostBits + 1];

    private long opacities;
    private float highestOpacity;
    private long atHighestOpacity;

    private BandSurvey(PhotoBands stated) => this.stated = stated;

    private bool NeedsWhite => stated.Bits > PhotoBands.BitsInByte && stated.Palette.IsEmpty;

    private bool IsDone => !NeedsWhite && (stated.Alpha is null || opacities >= EnoughOpacities);

    /// <summary>The header's bands, as its pixels show them to be.</summary>
    public static PhotoBands Settle(PhotoHeader header, CancellationToken cancellation)
    {
        var survey = new BandSurvey(header.Bands);
        if (!survey.IsDone)
        {
            PhotoLevel? smaller = header.Levels.LastOrDefault(level => level.Columns >= EnoughColumns);
            survey.Sample(smaller ?? header.Levels[0], cancellation);
        }

        return survey.Result();
    }

    /// <summary>At most so many of the numbers below a count, spread evenly.</summary>
    private static IEnumerable<int> Spread(int count, int most)
    {
        int taken = Math.Min(count, most);
        return Enumerable.Range(0, taken).Select(at => (int)((at + 0.5) * count / taken));
    }

    private void Sample(PhotoLevel level, CancellationToken cancellation)
    {
        using IPhotoBlocks blocks = level.Open(cancellation);
        PixelWindow all = level.Whole.InCells(blocks.Columns, blocks.Rows);
        int[] acrosses = [.. Spread(all.Columns, BlocksAcross)];
        foreach (int down in Spread(all.Rows, BlocksSampled / acrosses.Length).TakeWhile(_ => !IsDone))
        {
            foreach (int across in acrosses)
            {
                cancellation.ThrowIfCancellationRequested();
                var numbers = new float[Math.Min(blocks.Columns, level.Columns - (across * blocks.Columns))];
                int rows = Math.Min(blocks.Rows, level.Rows - (down * blocks.Rows));
                foreach (int band in stated.Used.Where(band => blocks.Load(across, down, band)))
                {
                    foreach (int row in Spread(rows, RowsInBlock))
                    {
                        blocks.Read(band, row, firstColumn: 0, numbers);
                        Count(band, numbers);
                    }
                }
            }
        }
    }

    private void Count(int band, float[] numbers)
    {
        foreach (float number in numbers.Where(number => number > 0))
        {
            if (band == stated.Alpha)
            {
                CountOpacity(number);
            }
            else if (number != stated.NoDataOf(band) && number < ushort.MaxValue)
            {
                // The largest number is left out, because it often fills the margins without being declared to.
                countsByBits[(int)Math.Max(0, Math.Ceiling(Math.Log2(number)))]++;
            }
        }
    }

    private void CountOpacity(float number)
    {
        if (number > highestOpacity)
        {
            highestOpacity = number;
            atHighestOpacity = 0;
        }

        opacities++;
        atHighestOpacity += number == highestOpacity ? 1 : 0;
    }

    /// <summary>True opacity is full in most of the pixels that show at all.</summary>
    private PhotoBands Result() =>
        stated with
        {
            Alpha = 2 * atHighestOpacity >= opacities ? stated.Alpha : null,
            Opaque = opacities > 0 ? highestOpacity : Math.Min(stated.Opaque, Pixel.Full),
            White = NeedsWhite ? White() : stated.White,
        };

    /// <summary>By whole bits, so that the tiles of one flight come out alike.</summary>
    private float White()
    {
        double glints = GlintShare * countsByBits.Sum();
        int bits = MostBits;
        while (bits > 0 && countsByBits.Skip(bits).Sum() <= glints)
        {
            bits--;
        }

        bool areFractions = bits == 0 && stated.Bits > MostBits && countsByBits[0] > 0;
        return areFractions ? 1 : Math.Max(Pixel.Full, (1 << bits) - 1);
    }
}
