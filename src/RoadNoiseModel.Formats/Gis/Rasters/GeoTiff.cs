using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The tags that GeoTIFF and GDAL add to TIFF, and the way to the TIFF library.</summary>
internal static class GeoTiff
{
    /// <summary>A cell's size along x, y and z.</summary>
    public const TiffTag ModelPixelScaleTag = (TiffTag)33550;

    /// <summary>A place in the image (I, J, K), and then the same place on the map (X, Y, Z).</summary>
    public const TiffTag ModelTiepointTag = (TiffTag)33922;

    /// <summary>A matrix of 4 by 4, row by row, that turns (I, J, K, 1) into (X, Y, Z, 1).</summary>
    public const TiffTag ModelTransformationTag = (TiffTag)34264;

    /// <summary>See <see cref="GeoKeyDirectory"/>.</summary>
    public const TiffTag GeoKeyDirectoryTag = (TiffTag)34735;

    /// <summary>The keys' numbers that are not whole.</summary>
    public const TiffTag GeoDoubleParamsTag = (TiffTag)34736;

    /// <summary>The texts of the keys, each ended by '|'.</summary>
    public const TiffTag GeoAsciiParamsTag = (TiffTag)34737;

    /// <summary>GDAL_METADATA: XML that holds, among other things, each band's scale, offset and unit.</summary>
    public const TiffTag GdalMetadataTag = (TiffTag)42112;

    /// <summary>GDAL_NODATA: as text, the value that marks a cell without one.</summary>
    public const TiffTag GdalNoDataTag = (TiffTag)42113;

    /// <summary>Starts a text that holds a system's WKT. This is how Esri and GDAL store one without a code.</summary>
    public const string WktCitation = "ESRI PE String = ";

    static GeoTiff() => Tiff.SetErrorHandler(new Quiet());

    public static Tiff OpenToRead(string path, byte[] bytes) => OpenToRead(path, new MemoryStream(bytes));

    /// <summary>Reads only the parts of the file that are asked for.</summary>
    public static Tiff OpenToRead(string path, Stream file)
    {
        Span<byte> start = stackalloc byte[sizeof(int)];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // The library reads BigTIFF files and big-endian ones, but not one that is both.
        if (start.StartsWith("MM\0+"u8))
        {
            string advice = GdalAdvice.Translate(path);
            throw new InputException(path, $"a big-endian BigTIFF file is not read; convert it with: {advice}");
        }

        bool isPossible = TiffCounts.ArePossible(file);
        file.Position = 0;
        Tiff? tiff = isPossible ? Tiff.ClientOpen(path, "r", file, new TiffStream()) : null;
        return tiff ?? throw new InputException(path, "this is not a TIFF file, or is damaged");
    }

    public static Tiff OpenToWrite(Stream stream) => Tiff.ClientOpen("map", "w", stream, new TiffStream());

    /// <summary>A tag's number, or TIFF's default for it, or zero.</summary>
    public static int WholeNumber(this Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    /// <summary>The content of a tag that the library does not know, which it gives after a count.</summary>
    public static byte[] Bytes(this Tiff tiff, TiffTag tag) => tiff.GetField(tag)?[^1].GetBytes() ?? [];

    public static T[] Numbers<T>(this Tiff tiff, TiffTag tag)
        where T : struct => MemoryMarshal.Cast<byte, T>(tiff.Bytes(tag).AsSpan()).ToArray();

    public static string Text(this Tiff tiff, TiffTag tag) => Encoding.UTF8.GetString(tiff.Bytes(tag)).TrimEnd('\0');

    /// <summary>The library would print its remarks; its results tell of any failure.</summary>
    private sealed class Quiet : TiffErrorHandler
    {
        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
