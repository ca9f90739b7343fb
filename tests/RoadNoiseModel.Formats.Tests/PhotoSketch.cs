using System.IO.Compression;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Formats.Tests.TiffSketch;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Small photographs, written byte by byte, and ways to look at what is drawn from them.</summary>
internal static class PhotoSketch
{
    public static readonly Pixel White = new(255, 255, 255, 255);

    public static Pixel Colour(int red, int green, int blue) => new((byte)red, (byte)green, (byte)blue, 255);

    /// <summary>With bands of 8 bits, pixels of 10 units, and its north-west corner at (100, 220).</summary>
    public static TiffSketch Tiff(int columns, int rows, int bands, params byte[] numbers) =>
        new TiffSketch()
            .Shorts(Width, (ushort)columns)
            .Shorts(Length, (ushort)rows)
            .Shorts(Bands, (ushort)bands)
            .Shorts(Bits, 8)
            .Shorts(SampleFormat, 1)
            .Shorts(Photometric, bands >= 3 ? (ushort)2 : (ushort)1)
            .Cells(numbers);

    /// <summary>After the PNG specification, with red, green and blue of 8 bits and no filters.</summary>
    public static byte[] Png(int columns, int rows, byte[] numbers, bool isInterlaced = false)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            foreach (byte[] row in numbers.Chunk(3 * columns))
            {
                packer.Write([0, .. row]);
            }
        }

        byte[] header = [.. HighFirst(columns), .. HighFirst(rows), 8, 2, 0, 0, isInterlaced ? (byte)1 : (byte)0];
        return
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Chunk([.. "IHDR"u8, .. header]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    public static Box View(double west, double south, double east, double north) =>
        new(new Vec2((west + east) / 2, (south + north) / 2), new Vec2((east - west) / 2, (north - south) / 2));

    public static PhotoCanvas Draw(this AerialPhoto photo, Box view, int pixels) =>
        new PhotoMosaic([photo]).Draw(view, pixels, CancellationToken.None)!;

    public static IEnumerable<Pixel> Pixels(this PhotoCanvas canvas) =>
        from row in Enumerable.Range(0, canvas.Rows)
        from column in Enumerable.Range(0, canvas.Columns)
        select canvas[column, row];

    public static void AssertNear(Pixel expected, Pixel actual, int levels)
    {
        int[] errors = [expected.Red - actual.Red, expected.Green - actual.Green, expected.Blue - actual.Blue];
        Assert.True(errors.Max(Math.Abs) <= levels, $"expected {expected}, but found {actual}");
    }

    private static byte[] HighFirst(int number) => [.. BytesOf(number).Reverse()];

    private static byte[] Chunk(byte[] nameAndContent)
    {
        uint check = uint.MaxValue;
        foreach (byte next in nameAndContent)
        {
            check ^= next;
            for (int bit = 0; bit < 8; bit++)
            {
                check = (check >> 1) ^ ((check & 1) * 0xEDB88320);
            }
        }

        return [.. HighFirst(nameAndContent.Length - 4), .. nameAndContent, .. HighFirst((int)~check)];
    }
}
