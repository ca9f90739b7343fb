using BitMiracle.LibJpeg.Classic;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Decodes a JPEG file row by row.</summary>
internal sealed class JpegRows : IPhotoBlocks
{
    /// <summary>Every row above a view has to be decoded, and so many take about a minute.</summary>
    private const long MostPixels = 500_000_000;

    /// <summary>A progressive image is held whole, in up to 9 bytes for each pixel.</summary>
    private const long MostPixelsProgressive = 50_000_000;

    /// <summary>Programs write about ten passes over a progressive image. Each takes time, however short.</summary>
    private const int MostScans = 100;

    private readonly FileStream file;
    private readonly jpeg_decompress_struct decoder;
    private readonly CancellationToken cancellation;
    private byte[][]? oneRow;

    private JpegRows(string path, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        file = InputFile.OpenShared(path);
        try
        {
            decoder = new jpeg_decompress_struct(new Strict(path)) { Progress = new jpeg_progress_mgr() };
            decoder.Progress.OnProgress += (_, _) => Watch(path);
            decoder.jpeg_stdio_src(file);
            decoder.jpeg_read_header(require_image: true);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public int Columns => decoder.Image_width;

    public int Rows => 1;

    public static PhotoHeader Header(string path, List<string> warnings)
    {
        using var jpeg = new JpegRows(path, CancellationToken.None);
        jpeg_decompress_struct image = jpeg.decoder;
        (long limit, string what) = image.jpeg_has_multiple_scans()
            ? (MostPixelsProgressive, "a progressive JPEG image")
            : (MostPixels, "a JPEG image");
        PhotoHeader.RequireSize(image.Image_width, image.Image_height, limit, what, path);
        if (image.Num_components is not (1 or PhotoBands.RedGreenBlue))
        {
            throw PhotoKinds.OtherColours(path);
        }

        string fullPath = Path.GetFullPath(path);
        var level = new PhotoLevel(image.Image_width, image.Image_height, cancellation => new JpegRows(
            fullPath,
            cancellation
        ));
        var place = new RasterPlace(path, warnings) { WarpAdvice = GdalAdvice.WarpPhoto(path) };
        return new PhotoHeader([level], new PhotoBands(image.Num_components, PhotoBands.BitsInByte), place);
    }

    public bool Load(int across, int down, int band)
    {
        if (oneRow is null)
        {
            decoder.jpeg_start_decompress();
            oneRow = [new byte[decoder.Output_width * decoder.Output_components]];
        }

        for (int row = decoder.Output_scanline; row <= down; row++)
        {
            decoder.jpeg_read_scanlines(oneRow, max_lines: 1);
        }

        return true;
    }

    public void Read(int band, int row, int firstColumn, Span<float> numbers)
    {
        int bands = decoder.Output_components;
        ReadOnlySpan<byte> samples = oneRow![0].AsSpan((firstColumn * bands) + band);
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = samples[at * bands];
        }
    }

    public void Dispose() => file.Dispose();

    private void Watch(string path)
    {
        cancellation.ThrowIfCancellationRequested();
        if (decoder.Input_scan_number > MostScans)
        {
            throw new InputException(path, $"it has more than {MostScans} progressive scans; the file is damaged");
        }
    }

    /// <summary>The library would print a warning of damage, and go on in grey or with its rows shifted.</summary>
    private sealed class Strict(string path) : jpeg_error_mgr
    {
        private static readonly J_MESSAGE_CODE[] Damage =
        [
            J_MESSAGE_CODE.JWRN_JPEG_EOF,
            J_MESSAGE_CODE.JWRN_HIT_MARKER,
            J_MESSAGE_CODE.JWRN_HUFF_BAD_CODE,
            J_MESSAGE_CODE.JWRN_ARITH_BAD_CODE,
            J_MESSAGE_CODE.JWRN_MUST_RESYNC,
        ];

        public override void emit_message(int msg_level)
        {
            // Formatting a warning passes its code to GetMessageText. Higher levels are only traces.
            if (msg_level < 0)
            {
                format_message();
            }
        }

        public override void output_message() { }

        protected override string GetMessageText(int code) =>
            Damage.Contains((J_MESSAGE_CODE)code)
                ? throw new InputException(path, "its pixels cannot be decoded; the file is damaged or cut short")
                : base.GetMessageText(code);
    }
}
