using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Tells the format of a file that should hold features, by its content where that shows it.</summary>
internal static partial class LayerFormat
{
    /// <summary>Stands for a binary DXF drawing, which has the extension of a text one.</summary>
    public const string BinaryDxf = ".DXB";

    /// <summary>Stands for a binary file of no known kind.</summary>
    public const string Unknown = ".BIN";

    /// <summary>Enough of a file's start to hold a signature, after any comments.</summary>
    private const int StartBytes = 4096;

    /// <summary>How binary files start, with a letter for each byte.</summary>
    private static readonly Dictionary<string, string> ExtensionsBySignature = new()
    {
        ["AutoCAD Binary DXF"] = BinaryDxf,
        ["AC10"] = ".DWG",
        ["SQLite format 3\0"] = ".GPKG",
        ["\0\u0001\0\0Standard Jet DB"] = ".MDB",
        ["\0\u0001\0\0Standard ACE DB"] = ".MDB",
        ["fgb\u0003"] = ".FGB",
        ["PAR1"] = ".PARQUET",
        ["LASF"] = ".LAS",
        ["7z\u00BC\u00AF"] = ".7Z",
        ["Rar!"] = ".RAR",
        ["\u001F\u008B"] = ".GZ",
        ["II*\0"] = ".TIF",
        ["MM\0*"] = ".TIF",
        ["II+\0"] = ".TIF",
        ["MM\0+"] = ".TIF",
        ["EHFA_HEADER_TAG"] = ".IMG",
        ["\u0089PNG"] = ".PNG",
        ["\u00FF\u00D8\u00FF"] = ".JPG",
    };

    private static readonly Dictionary<string, string> ExtensionsByXmlRoot = new()
    {
        ["kml"] = ".KML",
        ["LandXML"] = ".XML",
        ["gpx"] = ".GPX",
        ["osm"] = ".OSM",
        ["FeatureCollection"] = ".GML",
        ["CityModel"] = ".GML",
        ["OGRVRTDataSource"] = ".VRT",
        ["VRTDataset"] = ".TIF",
        ["svg"] = ".SVG",
    };

    /// <summary>The readers of these say for themselves what is wrong with a damaged file.</summary>
    private static readonly string[] ReadExtensions =
    [
        ".SHP",
        ".GPKG",
        ".ZIP",
        ".SHZ",
        ".KMZ",
        ".XLS",
        ".XLSX",
        ".CSV",
    ];

    /// <summary>The extension that files of its format usually have, in capitals; by default its own.</summary>
    public static string ExtensionOf(string path)
    {
        string own = Path.GetExtension(Path.TrimEndingDirectorySeparator(path)).ToUpperInvariant();
        if (path.EndsWith(".asc.gz", StringComparison.OrdinalIgnoreCase))
        {
            return ".ASC";
        }

        byte[] start = StartOf(path);
        if (start.AsSpan().StartsWith("PK\u0003\u0004"u8))
        {
            return OfArchive(path, own);
        }

        if (start.AsSpan().StartsWith(ShpRecords.FileCode))
        {
            return own is ".SHX" or ".SBN" or ".SBX" ? own : ".SHP";
        }

        // UTF-16 has zeros too, and any text may start with the letters of a signature.
        using var reader = new StreamReader(new MemoryStream(start), Encoding.Latin1);
        string text = reader.ReadToEnd();
        bool isBinary = text.Contains('\0', StringComparison.Ordinal) && !UnmarkedUtf16().IsMatch(text);
        return OfText(text, own) ?? (isBinary ? OfBinary(text, own) : own);
    }

    private static string OfBinary(string start, string own)
    {
        foreach ((string signature, string extension) in ExtensionsBySignature)
        {
            if (start.StartsWith(signature, StringComparison.Ordinal))
            {
                return extension;
            }
        }

        bool isOldWorkbook = start.StartsWith("\u00D0\u00CF\u0011\u00E0", StringComparison.Ordinal);
        return isOldWorkbook || ReadExtensions.Contains(own) || UnreadFormats.Knows(own) ? own : Unknown;
    }

    private static string? OfText(string start, string own)
    {
        if (XmlRoot().Match(start) is { Success: true } root)
        {
            return ExtensionsByXmlRoot.GetValueOrDefault(root.Groups["name"].Value);
        }

        return start switch
        {
            _ when start.StartsWith("%PDF-", StringComparison.Ordinal) => ".PDF",
            _ when start.StartsWith("ISO-10303-21;", StringComparison.Ordinal) => ".IFC",
            _ when start.StartsWith("!table", StringComparison.OrdinalIgnoreCase) => ".TAB",
            _ when DxfStart().IsMatch(start) => ".DXF",
            _ when JsonStart().IsMatch(start) => ".GEOJSON",
            _ when GridStart().IsMatch(start) => ".ASC",

            // MapInfo shares this extension with tables whose cells are parted by tabs.
            _ when own == ".TAB" && start.Contains('\t', StringComparison.Ordinal) => ".TSV",
            _ => null,
        };
    }

    /// <summary>A workbook is a zip archive too.</summary>
    private static string OfArchive(string path, string own)
    {
        if (own is ".XLSX" or ".XLSM" or ".XLSB" or ".ODS" or ".QGZ" or ".APRX" or ".ZIP" or ".KMZ" or ".SHZ")
        {
            return own;
        }

        try
        {
            using FileStream file = InputFile.OpenShared(path);
            using var archive = new ZipArchive(file);
            bool isWorkbook = archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
            return isWorkbook ? ".XLSX" : ".ZIP";
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return own;
        }
    }

    /// <summary>
    /// Nothing for a pipe, which can be read only once, or for a file whose reader will say what is wrong.
    /// </summary>
    private static byte[] StartOf(string path)
    {
        try
        {
            if (!File.Exists(path) || new FileInfo(path).Length == 0)
            {
                return [];
            }

            using FileStream file = InputFile.OpenShared(path);
            byte[] start = new byte[file.CanSeek ? StartBytes : 0];
            return start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"^\0?([^\0]\0){8}")]
    private static partial Regex UnmarkedUtf16();

    /// <summary>The first element, after any declaration, comment or document type.</summary>
    [GeneratedRegex(@"^\s*(?><!--.*?-->\s*|<[?!][^<>]*>\s*)*<(\w+:)?(?<name>\w+)", RegexOptions.Singleline)]
    private static partial Regex XmlRoot();

    [GeneratedRegex(@"^(?>\s*999[ \t]*\r?\n.*\n)*\s*0[ \t]*\r?\nSECTION\s")]
    private static partial Regex DxfStart();

    [GeneratedRegex("""^[\s\u001E]*(\[\s*)?\{\s*"[^"]*"\s*:""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^\s*(ncols|nrows)\s+[0-9]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GridStart();
}
