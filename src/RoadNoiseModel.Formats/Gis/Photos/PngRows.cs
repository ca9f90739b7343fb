using Hjg.Pngcs;
using Hjg.Pngcs.Chunks;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Decodes a PNG file row by row.</summary>
internal sealed class PngRows : IPhotoBlocks
{
    /// <summary>Every row above a view has to be decoded, and so many take about a minute.</summary>
    private const long MostPixels = 500_000_000;

    /// <summary>An interlaced image is held whole, in 16 bytes for each pixel.</summary>
    private const long MostPixelsInterlaced = 25_000_000;

    /// <summary>Texts and colour profiles are not needed, and may unpack to any size.</summary>
    private static readonly string[] UnusedChunks = ["tEXt", "zTXt", "iTXt", "iCCP", "sPLT", "fdAT"];

    private readonly FileStream file;
    private readonly PngReader reader;
    private readonly CancellationToken cancellation;
    private int[]? row;
    private int nextRow;

    private PngRows(string path, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        file = InputFile.OpenShared(path);
        try
        {
            reader = new PngReader(file) { MaxTotalBytesRead = file.Length, SkipChunkIds = UnusedChunks };
            reader.SetUnpackedMode(true);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public int Columns => reader.ImgInfo.Cols;

    public int Rows => 1;

    public static PhotoHeader Header(string path, List<string> warnings)
    {
        using var png = new PngRows(path, CancellationToken.None);
        ImageInfo image = png.reader.ImgInfo;
        (long limit, string what) = png.reader.IsInterlaced()
            ? (MostPixelsInterlaced, "an interlaced PNG image")
            : (MostPixels, "a PNG image");
        PhotoHeader.RequireSize(image.Cols, image.Rows, limit, what, path);
        string fullPath = Path.GetFullPath(path);
        var level = new PhotoLevel(image.Cols, image.Rows, cancellation => new PngRows(fullPath, cancellation));
        var place = new RasterPlace(path, warnings) { WarpAdvice = GdalAdvice.WarpPhoto(path) };
        return new PhotoHeader([level], BandsOf(image, png.reader.GetMetadata(), path), place);
    }

    public bool Load(int across, int down, int band)
    {
        row ??= new int[reader.ImgInfo.SamplesPerRow];
        for (; nextRow <= down; nextRow++)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.ReadRowInt(row, nextRow);
        }

        return true;
    }

    public void Read(int band, int row, int firstColumn, Span<float> numbers)
    {
        int bands = reader.ImgInfo.Channels;
        ReadOnlySpan<int> samples = this.row.AsSpan((firstColumn * bands) + band);
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = samples[at * bands];
        }
    }

    public void Dispose() => file.Dispose();

    private static PhotoBands BandsOf(ImageInfo image, PngMetadata chunks, string path)
    {
        PngChunkTRNS? clear = chunks.GetTRNS();
        if (image.Indexed)
        {
            PngChunkPLTE palette = chunks.GetPLTE() ?? throw new InputException(path, "it has no palette");
            return new PhotoBands(Colours: 1, image.BitDepth) { Palette = [.. PixelsOf(palette, clear)] };
        }

        int colours = image.Alpha ? image.Channels - 1 : image.Channels;
        int[] noData = (clear, colours) switch
        {
            (null, _) => [],
            (_, 1) => [clear.GetGray()],
            _ => clear.GetRGB(),
        };
        return new PhotoBands(colours, image.BitDepth)
        {
            Alpha = image.Alpha ? colours : null,
            NoData = [.. noData.Select(number => (float)number)],
        };
    }

    private static IEnumerable<Pixel> PixelsOf(PngChunkPLTE palette, PngChunkTRNS? clear)
    {
        int[] opacities = clear?.GetPalletteAlpha() ?? [];
        var colour = new int[PhotoBands.RedGreenBlue];
        for (int at = 0; at < palette.GetNentries(); at++)
        {
            palette.GetEntryRgb(at, colour);
            int opacity = at < opacities.Length ? opacities[at] : Pixel.Full;
            yield return new Pixel((byte)colour[0], (byte)colour[1], (byte)colour[2], (byte)opacity);
        }
    }
}
