using static System.FormattableString;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>What the start of a photograph's file tells, whatever its format.</summary>
/// <param name="Levels">The image itself, and then any smaller copies of it.</param>
/// <param name="Bands">What its numbers mean.</param>
/// <param name="Place">Where it lies.</param>
internal sealed record PhotoHeader(ImmutableArray<PhotoLevel> Levels, PhotoBands Bands, RasterPlace Place)
{
    /// <summary>A county at six inches to the pixel is about half as wide.</summary>
    private const int MostPixelsOnSide = 1_000_000;

    public PixelWindow Whole => Levels[0].Whole;

    /// <summary>Whether a part of it takes about as long to read as the whole width, or the whole.</summary>
    public bool IsStoredInRows { get; init; } = true;

    /// <summary>Refuses an image, or a piece of one that is decoded at once, if it is empty or too large.</summary>
    /// <param name="columns">Its width in pixels.</param>
    /// <param name="rows">Its height.</param>
    /// <param name="mostPixels">The limit.</param>
    /// <param name="what">What it is, such as "a PNG image".</param>
    /// <param name="path">Its file.</param>
    public static void RequireSize(int columns, int rows, long mostPixels, string what, string path)
    {
        string size = Invariant($"{what} of {columns:N0} x {rows:N0} pixels");
        if (Math.Min(columns, rows) < 1 || Math.Max(columns, rows) > MostPixelsOnSide)
        {
            string limit = Invariant($"is not from 1 to {MostPixelsOnSide:N0} on each side");
            throw new InputException(path, $"{size} {limit}; clip it to the site");
        }

        if ((long)columns * rows > mostPixels)
        {
            string advice = GdalAdvice.Translate(path, "-co TILED=YES -co BIGTIFF=IF_SAFER ");
            string limit = Invariant($"is past the limit of {mostPixels:N0}");
            throw new InputException(path, $"{size} {limit}; convert it with: {advice}");
        }
    }
}

/// <summary>A photograph at one size.</summary>
/// <param name="Columns">Its width in pixels.</param>
/// <param name="Rows">Its height.</param>
/// <param name="Open">Starts to decode it.</param>
internal sealed record PhotoLevel(int Columns, int Rows, Func<CancellationToken, IPhotoBlocks> Open)
{
    /// <summary>An image of the same size that is zero where this one has nothing to show.</summary>
    public PhotoLevel? Mask { get; init; }

    public PixelWindow Whole => new(0, 0, Columns, Rows);
}

/// <summary>The pieces in which an image is decoded: tiles, strips or single rows. Ask from the top down.</summary>
internal interface IPhotoBlocks : IDisposable
{
    /// <summary>The width of a block in pixels.</summary>
    int Columns { get; }

    /// <summary>The height of a block in pixels.</summary>
    int Rows { get; }

    /// <summary>Decodes a band of a block. False if the file does not store it.</summary>
    bool Load(int across, int down, int band);

    /// <summary>Fills a span with that band's numbers along a row. Both count from the block's corner.</summary>
    void Read(int band, int row, int firstColumn, Span<float> numbers);
}
