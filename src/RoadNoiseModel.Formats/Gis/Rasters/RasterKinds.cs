using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Tells what kind of grid a file is: by how it starts, and failing that by its name.</summary>
internal static partial class RasterKinds
{
    /// <summary>Enough of a file to hold any signature, even after blank lines and in UTF-16.</summary>
    private const int StartBytes = 512;

    /// <summary>The kinds that are not read. Each has its extensions, and the bytes that it may start with.</summary>
    private static readonly OtherKind[] OtherKinds =
    [
        new("an Erdas Imagine grid", [".IMG"], ["EHFA_HEADER_TAG"]),
        new("a USGS or Canadian DEM", [".DEM"], []),
        new("an SRTM tile", [".HGT"], []),
        new("a raw binary grid", [".BIL", ".BIP", ".BSQ", ".FLT"], []),
        new("an Arc/Info binary grid", [".ADF"], ["GRID1.2"]),
        new("a GDAL virtual grid", [".VRT"], ["<VRTDataset"]),
        new("a netCDF or HDF file", [".NC", ".HDF", ".H5", ".BAG"], ["CDF\u0001", "CDF\u0002", "\u0089HDF"]),
        new("a JPEG 2000 image", [".JP2", ".J2K"], ["\0\0\0\fjP  "]),
        new("a MrSID image", [".SID"], [], NeedsPlugIn: true),
        new("an ECW image", [".ECW"], [], NeedsPlugIn: true),
        new("a Surfer or GMT grid", [".GRD"], ["DSAA", "DSBB", "DSRB"]),
        new("a DTED tile", [".DT0", ".DT1", ".DT2"], ["UHL1"]),
        new("a GRASS ASCII grid", [], ["north:"]),
        new("a SAGA grid", [".SDAT"], []),
        new("an Idrisi grid", [".RST"], []),
        new("an ER Mapper grid", [".ERS"], []),
        new("a Binary Terrain grid", [".BT"], ["binterr"]),
        new("a picture", [".PNG", ".JPG", ".JPEG", ".GIF", ".BMP", ".WEBP"], ["\u0089PNG", "\u00FF\u00D8\u00FF"]),
    ];

    /// <summary>Whether a file is a grid of any kind, read or not.</summary>
    public static bool IsGrid(string path)
    {
        string start = StartOf(path);
        return IsTiff(start)
            || IsAsciiGrid(start)
            || Raster.IsRaster(GzippedGrid.PlainPath(path))
            || Refusal(path, start) is not null;
    }

    /// <summary>Says how to convert a grid of a kind that is not read.</summary>
    public static void RefuseOtherKind(string path)
    {
        string start = StartOf(path);
        if (!IsTiff(start) && !IsAsciiGrid(start) && Refusal(path, start) is { } problem)
        {
            throw new InputException(path, problem);
        }
    }

    /// <summary>Content that is neither kind goes by its name, whose reader then says what is wrong with it.</summary>
    public static bool IsReadAsTiff(string path, byte[] content)
    {
        string start = Encoding.Latin1.GetString(content, 0, Math.Min(content.Length, StartBytes));
        return IsTiff(start) || (!IsAsciiGrid(start) && ExtensionOf(path) != ".ASC");
    }

    /// <summary>The byte order, and then 42 for TIFF or 43 for BigTIFF.</summary>
    public static bool IsTiff(string start) =>
        start is ['I', 'I', '*' or '+', '\0', ..] or ['M', 'M', '\0', '*' or '+', ..];

    /// <summary>Without the zeros of UTF-16.</summary>
    public static bool IsAsciiGrid(string start) =>
        AsciiGridStart().IsMatch(start.Replace("\0", "", StringComparison.Ordinal));

    private static string ExtensionOf(string path) => Path.GetExtension(GzippedGrid.PlainPath(path)).ToUpperInvariant();

    private static string? Refusal(string path, string start)
    {
        if (File.Exists(Path.Combine(path, "hdr.adf")))
        {
            return $"this is an Arc/Info binary grid, which is not read; convert it with: {GdalAdvice.Translate(path)}";
        }

        if (start.StartsWith("PK", StringComparison.Ordinal) && ZippedGrid(path) is { } entry)
        {
            string advice = GdalAdvice.Translate(path, source: $"/vsizip/{path}/{entry}");
            return $"a grid in a zip file is not read; unpack it, or convert it with: {advice}";
        }

        if (ExtensionOf(path) == ".ASC" && PointListStart().IsMatch(start))
        {
            return "this has no grid's header; if it is a list of points, save it as .csv with columns x, y and z";
        }

        OtherKind? kind = Array.Find(OtherKinds, one => one.Starts(start));
        if (kind is null && start.Length > 0)
        {
            kind = Array.Find(OtherKinds, one => one.Extensions.Contains(ExtensionOf(path)));
        }

        if (kind is null)
        {
            return null;
        }

        string gdal = kind.NeedsPlugIn ? "a GDAL that has its driver, such as that of OSGeo4W" : "GDAL";
        return $"this is {kind.Name}, and grids are read from GeoTIFF and Esri ASCII files; "
            + $"if it holds elevations, convert it with {gdal}: {GdalAdvice.Translate(path)}";
    }

    /// <summary>The name of the grid in a zip file that has one, and has no features.</summary>
    private static string? ZippedGrid(string path)
    {
        if (ExtensionOf(path) != ".ZIP")
        {
            return null;
        }

        try
        {
            using FileStream file = InputFile.OpenShared(path);
            using var zip = new ZipArchive(file);
            string[] names = [.. zip.Entries.Select(entry => entry.FullName)];
            bool hasFeatures = names.Any(name => ExtensionOf(name) is ".SHP" or ".KML" or ".GPKG" or ".DXF");
            return hasFeatures ? null : Array.Find(names, name => IsGridName(name) && !OddLetter().IsMatch(name));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return null;
        }

        static bool IsGridName(string name) =>
            Raster.IsRaster(name) || ExtensionOf(name) is ".IMG" or ".DEM" or ".HGT" or ".BIL" or ".FLT" or ".ADF";
    }

    /// <summary>
    /// A file's first bytes, unpacked, as one letter each. Empty if it cannot be read, which its reader then reports.
    /// </summary>
    public static string StartOf(string path)
    {
        try
        {
            // A pipe has no length, and would not give its bytes a second time.
            if (!File.Exists(path) || new FileInfo(path).Length == 0)
            {
                return "";
            }

            using FileStream file = InputFile.OpenShared(path);
            var start = new byte[StartBytes];
            int count = file.ReadAtLeast(start, StartBytes, throwOnEndOfStream: false);
            if (GzippedGrid.IsPacked(start))
            {
                file.Position = 0;
                using var packed = new GZipStream(file, CompressionMode.Decompress);
                count = packed.ReadAtLeast(start, StartBytes, throwOnEndOfStream: false);
            }

            return Encoding.Latin1.GetString(start, 0, count);
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return "";
        }
    }

    /// <summary>Any byte-order mark, and then a keyword of the header with its number.</summary>
    [GeneratedRegex(
        @"^[\xEF\xBB\xBF\xFE\xFF]*\s*(ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize)[ \t]+[-+\d]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AsciiGridStart();

    /// <summary>A line of three numbers or more.</summary>
    [GeneratedRegex(@"^\s*[-+\d.]+([ \t,;]+[-+\d.]+){2}")]
    private static partial Regex PointListStart();

    /// <summary>What a shell would not take as part of a quoted name, in a line that a user may paste.</summary>
    [GeneratedRegex("""["$`!\p{C}]""")]
    private static partial Regex OddLetter();

    private sealed record OtherKind(string Name, string[] Extensions, string[] Signatures, bool NeedsPlugIn = false)
    {
        public bool Starts(string start) => Signatures.Any(one => start.StartsWith(one, StringComparison.Ordinal));
    }
}
