using BitMiracle.LibTiff.Classic;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Decodes the tiles or strips of one image in a TIFF file, as they are asked for.</summary>
internal sealed class TiffPhotoBlocks : IPhotoBlocks
{
    /// <summary>A block is held whole, and again as pixels of four bytes.</summary>
    private const long MostPixelsInBlock = 50_000_000;

    private readonly FileStream file;
    private readonly Tiff tiff;
    private readonly TiffImage image;
    private readonly TiffBlocks blocks;
    private readonly TiffSamples samples;
    private readonly PixelWindow allBlocks;
    private int loadedIndex = -1;
    private bool isStored;

    public TiffPhotoBlocks(string path, TiffImage image)
    {
        this.image = image;
        file = InputFile.OpenShared(path);
        try
        {
            tiff = GeoTiff.OpenToRead(path, file);
            image.Select(tiff, path);
            samples = new TiffSamples(tiff, path);
            blocks = BlocksOf(tiff, path);
            allBlocks = new PixelWindow(0, 0, image.Columns, image.Rows).InCells(Columns, Rows);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public int Columns => blocks.Columns;

    public int Rows => blocks.Rows;

    /// <summary>Refuses an image whose tags show that it could not be decoded.</summary>
    public static void RequireReadable(Tiff tiff, string path)
    {
        _ = new TiffSamples(tiff, path);
        BlocksOf(tiff, path);
    }

    public bool Load(int across, int down, int band)
    {
        int plane = band / blocks.Bands;
        int index = (((plane * allBlocks.Rows) + down) * allBlocks.Columns) + across;
        if (index != loadedIndex)
        {
            isStored = blocks.Unpack(index, Math.Min(Rows, image.Rows - (down * Rows)), isReversed: false);
            loadedIndex = index;
        }

        return isStored;
    }

    public void Read(int band, int row, int firstColumn, Span<float> numbers) =>
        samples.Read(blocks, band % blocks.Bands, row, firstColumn, numbers);

    public void Dispose()
    {
        tiff.Dispose();
        file.Dispose();
    }

    private static TiffBlocks BlocksOf(Tiff tiff, string path)
    {
        uint rowsInStrip = Math.Min(
            (uint)tiff.WholeNumber(TiffTag.ROWSPERSTRIP),
            (uint)tiff.WholeNumber(TiffTag.IMAGELENGTH)
        );
        int columns = tiff.WholeNumber(tiff.IsTiled() ? TiffTag.TILEWIDTH : TiffTag.IMAGEWIDTH);
        int rows = tiff.IsTiled() ? tiff.WholeNumber(TiffTag.TILELENGTH) : (int)rowsInStrip;
        PhotoHeader.RequireSize(columns, rows, MostPixelsInBlock, "a strip or tile", path);
        if ((Compression)tiff.WholeNumber(TiffTag.COMPRESSION) == Compression.JPEG)
        {
            if (tiff.WholeNumber(TiffTag.BITSPERSAMPLE) != PhotoBands.BitsInByte)
            {
                string advice = GdalAdvice.Translate(path);
                throw new InputException(path, $"JPEG is read only with 8 bits; convert it with: {advice}");
            }

            // The library then turns brightness and hue (YCbCr) into red, green and blue.
            tiff.SetField(TiffTag.JPEGCOLORMODE, JpegColorMode.RGB);
        }

        return new TiffBlocks(tiff, path);
    }
}
