using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>What the numbers in a photograph's bands mean, and the way from them to pixels.</summary>
/// <param name="Colours">How many of the first bands give the colour: 3, or 1 for grey or a palette.</param>
/// <param name="Bits">The size of a number.</param>
internal sealed record PhotoBands(int Colours, int Bits)
{
    public const int RedGreenBlue = 3;
    public const int BitsInByte = 8;

    /// <summary>Those of a mask, which hides a pixel by a zero.</summary>
    public static PhotoBands Mask { get; } = new(Colours: 1, BitsInByte) { NoData = [0] };

    /// <summary>The colours that the numbers stand for; empty if they are levels of brightness.</summary>
    public ImmutableArray<Pixel> Palette { get; init; } = [];

    /// <summary>Whether grey runs from white to black.</summary>
    public bool IsNegative { get; init; }

    /// <summary>A number for each colour, which together mark a pixel with nothing to show; or empty.</summary>
    public ImmutableArray<float> NoData { get; init; } = [];

    /// <summary>The band that gives the opacity, if any.</summary>
    public int? Alpha { get; init; }

    /// <summary>The number for the brightest colour.</summary>
    public float White { get; init; } = MathF.Pow(2, Bits) - 1;

    /// <summary>The number in the alpha band that hides all beneath.</summary>
    public float Opaque { get; init; } = MathF.Pow(2, Bits) - 1;

    /// <summary>The bands to paint, in order.</summary>
    public int[] Used => [.. Enumerable.Range(0, Colours), .. Alpha is int alpha ? [alpha] : Array.Empty<int>()];

    /// <summary>The same, with one no-data value for all colours if one is given.</summary>
    public PhotoBands WithNoData(double? value) =>
        value is null ? this : this with { NoData = [.. Enumerable.Repeat((float)value, Colours)] };

    /// <summary>A colour band's no-data value; NaN, which equals nothing, if it has none.</summary>
    public float NoDataOf(int band) => NoData.IsEmpty ? float.NaN : NoData[band];

    /// <summary>Puts a band's numbers into pixels that started clear. Any colour with data makes one show.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Paint(int band, ReadOnlySpan<float> numbers, Span<Pixel> pixels)
    {
        if (band == Alpha)
        {
            PaintOpacity(numbers, pixels);
            return;
        }

        float noData = NoDataOf(band);
        float gain = Pixel.Full / White;
        bool hasOneBand = Colours == 1;
        for (int at = 0; at < numbers.Length; at++)
        {
            float number = numbers[at];
            bool hasData = number != noData && !float.IsNaN(number);
            byte level = Pixel.Rounded(number * gain);
            ref Pixel pixel = ref pixels[at];
            if (hasOneBand)
            {
                pixel = hasData ? FromOneBand(number, level) : default;
                continue;
            }

            pixel.Opacity = hasData ? Pixel.Full : pixel.Opacity;
            switch (band)
            {
                case 0:
                    pixel.Red = level;
                    break;
                case 1:
                    pixel.Green = level;
                    break;
                default:
                    pixel.Blue = level;
                    break;
            }
        }
    }

    private Pixel FromOneBand(float number, byte level)
    {
        if (!Palette.IsEmpty)
        {
            return number >= 0 && number < Palette.Length ? Palette[(int)number] : default;
        }

        byte grey = IsNegative ? (byte)(Pixel.Full - level) : level;
        return new Pixel(grey, grey, grey, Pixel.Full);
    }

    private void PaintOpacity(ReadOnlySpan<float> numbers, Span<Pixel> pixels)
    {
        float gain = Pixel.Full / Opaque;
        for (int at = 0; at < numbers.Length; at++)
        {
            pixels[at].Opacity = Math.Min(pixels[at].Opacity, Pixel.Rounded(numbers[at] * gain));
        }
    }
}
