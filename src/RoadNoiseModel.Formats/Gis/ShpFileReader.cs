using System.Globalization;
using System.Text;
using System.Text.Unicode;
using NetTopologySuite.Features;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;
using NetTopologySuite.IO.Esri.Shp.Readers;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Reads an Esri shapefile: shapes from the .shp file, and attributes from its dBASE table.</summary>
internal static class ShpFileReader
{
    // Positions and sizes in the header of a dBASE table, in bytes.
    private const int RecordCountPosition = 4;
    private const int HeaderLengthPosition = 8;
    private const int FixedHeaderSize = 32;
    private const int FieldDescriptorSize = 32;

    // A number between these in a .cpg file is a DOS or Windows code page. The digits of UTF-8 and ISO-8859-1 are not.
    private const int BelowCodePages = 400;
    private const int AboveCodePages = 2000;

    public static Layer Read(string path)
    {
        byte[] shapes = InputFile.ReadBytes(path);
        byte[]? table = InputFile.Sibling(path, ".dbf") is { } tablePath ? InputFile.ReadBytes(tablePath) : null;
        return Library.Call(path, "shapefile", () => ReadLayer(path, shapes, table));
    }

    private static Layer ReadLayer(string path, byte[] shapes, byte[]? table)
    {
        int shapeCount = ShpRecords.Count(shapes, path);
        if (table is null || !HasColumns(table))
        {
            return WithoutAttributes(path, shapes);
        }

        int rowCount = BitConverter.ToInt32(table, RecordCountPosition);
        if (rowCount != shapeCount)
        {
            throw new InputException(path, $"it has {shapeCount} shapes, and its .dbf file has {rowCount} rows");
        }

        return WithAttributes(path, shapes, table);
    }

    private static bool HasColumns(byte[] table) =>
        BitConverter.ToUInt16(table, HeaderLengthPosition) >= FixedHeaderSize + FieldDescriptorSize;

    /// <summary>Latin-1 makes a character of each byte, so that <see cref="Decode"/> can get the bytes back.</summary>
    private static ShapefileReaderOptions Options() =>
        new() { GeometryBuilderMode = GeometryBuilderMode.QuickFixInvalidShapes, Encoding = Encoding.Latin1 };

    private static Layer WithoutAttributes(string path, byte[] shapes)
    {
        using ShpReader reader = Shp.OpenRead(new MemoryStream(shapes), Options());
        IEnumerable<RawFeature> features = reader.Select(shape => new RawFeature([], shape));
        return Layer.Of(path, columns: [], features, () => PrjFile.ReadBeside(path));
    }

    private static Layer WithAttributes(string path, byte[] shapes, byte[] table)
    {
        Encoding? codePage = StatedCodePage(path);
        using ShapefileReader reader = Shapefile.OpenRead(new MemoryStream(shapes), new MemoryStream(table), Options());
        string[] fields = [.. reader.Fields.Select(field => field.Name)];
        IEnumerable<string> columns = fields.Select(field => Decode(field, codePage));
        return Layer.Of(path, columns, reader.Select(FeatureOf), () => PrjFile.ReadBeside(path));

        RawFeature FeatureOf(Feature feature) =>
            new([.. fields.Select(field => Decoded(feature.Attributes[field]))], feature.Geometry);

        object? Decoded(object? value) => value is string text ? Decode(text, codePage) : value;
    }

    /// <summary>The code page in the .cpg file, as in "1250" or "ANSI 1250"; or null.</summary>
    private static Encoding? StatedCodePage(string path)
    {
        if (InputFile.Sibling(path, ".cpg") is not { } codePagePath)
        {
            return null;
        }

        string digits = string.Concat(InputFile.ReadText(codePagePath).Where(char.IsAsciiDigit));
        bool isNumber = int.TryParse(digits, CultureInfo.InvariantCulture, out int number);
        bool isCodePage = isNumber && number is > BelowCodePages and < AboveCodePages;
        return isCodePage ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null;
    }

    /// <summary>By the stated code page; else as UTF-8 if that is valid, or as Windows-1252.</summary>
    private static string Decode(string latin1, Encoding? codePage)
    {
        byte[] bytes = Encoding.Latin1.GetBytes(latin1);
        if (codePage is not null)
        {
            return codePage.GetString(bytes);
        }

        Encoding guessed = Utf8.IsValid(bytes) ? Encoding.UTF8 : TextEncoding.Windows1252;
        return guessed.GetString(bytes);
    }
}
