using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Esri shapefiles.</summary>
internal static class ShapeFile
{
    private const int LongestField = 10;

    public static Layer Read(string path)
    {
        byte[] shapes = InputFile.ReadBytes(path);
        byte[]? table = InputFile.Sibling(path, ".dbf") is { } dbf ? InputFile.ReadBytes(dbf) : null;
        var options = new ShapefileReaderOptions
        {
            GeometryBuilderMode = GeometryBuilderMode.QuickFixInvalidShapes,
            Encoding = Encoding.Latin1,
        };
        return Library.Call(path, "shapefile", () =>
        {
            int records = CountRecords(shapes, path);
            if (table is not null && BitConverter.ToUInt16(table, 8) >= 64 && BitConverter.ToInt32(table, 4) != records)
            {
                throw new InputException(
                    path,
                    $"it has {records} shapes, and its .dbf file has {BitConverter.ToInt32(table, 4)} rows"
                );
            }

            // Byte 8 of a table holds the length of its header, which is 33 where it has no columns.
            if (table is null || BitConverter.ToUInt16(table, 8) < 64)
            {
                using NetTopologySuite.IO.Esri.Shp.Readers.ShpReader bare = NetTopologySuite.IO.Esri.Shp.Shp.OpenRead(
                    new MemoryStream(shapes),
                    options
                );
                return Layer.Of(path, [], bare.Select(shape => (Enumerable.Empty<object?>(), (Shape?)shape)), () =>
                    Crs.Beside(path)
                );
            }

            Func<string, string> decode = Decoder(path);
            using ShapefileReader reader = Shapefile.OpenRead(
                new MemoryStream(shapes),
                new MemoryStream(table),
                options
            );
            string[] fields = [.. reader.Fields.Select(field => field.Name)];
            return Layer.Of(
                path,
                fields.Select(decode),
                reader.Select(feature =>
                    (
                        fields.Select(field =>
                            feature.Attributes[field] is string text ? decode(text) : (object?)feature.Attributes[field]
                        ),
                        (Shape?)feature.Geometry
                    )
                ),
                () => Crs.Beside(path)
            );
        });
    }

    public static IEnumerable<PendingFile> Write(string path, OutputLayer layer)
    {
        List<string> names = [];
        foreach (
            string name in layer.Table.Columns.Select(column =>
                string.Concat(column.Name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'))
            )
        )
        {
            names.Add(
                Enumerable
                    .Range(1, 999)
                    .Select(n => n == 1 ? "" : $"{n}")
                    .Select(suffix => name[..Math.Min(name.Length, LongestField - suffix.Length)] + suffix)
                    .First(candidate => !names.Contains(candidate, StringComparer.OrdinalIgnoreCase))
            );
        }

        ShapeType type = (layer.Shapes is [Shape first, ..] ? first : null, layer.HasZ) switch
        {
            (Point, bool hasZ) => hasZ ? ShapeType.PointZM : ShapeType.Point,
            (Polygon, bool hasZ) => hasZ ? ShapeType.PolygonZM : ShapeType.Polygon,
            (_, bool hasZ) => hasZ ? ShapeType.PolyLineZM : ShapeType.PolyLine,
        };
        IReadOnlyList<Column> columns = layer.Table.Columns;
        DbfField[] fields =
        [
            .. names.Select(
                (name, i) =>
                    columns[i].Format is null
                        ? new DbfCharacterField(name, 254)
                        : (DbfField)new DbfNumericDoubleField(name, 19, 4)
            ),
        ];
        using MemoryStream shp = new(),
            shx = new(),
            dbf = new();
        using (
            ShapefileWriter writer = Shapefile.OpenWrite(
                shp,
                shx,
                dbf,
                null,
                new ShapefileWriterOptions(type, fields) { Encoding = new UTF8Encoding(false) }
            )
        )
        {
            foreach ((object?[] row, Shape shape) in layer.Table.Rows.Zip(layer.Shapes))
            {
                writer.Write(
                    new Feature(
                        shape,
                        new AttributesTable(
                            names.Select((name, i) => KeyValuePair.Create(name, columns[i].Value(row[i])))
                        )
                    )
                );
            }
        }

        return
        [
            new PendingFile(Path.ChangeExtension(path, ".shx"), shx.ToArray()),
            new PendingFile(Path.ChangeExtension(path, ".dbf"), dbf.ToArray()),
            new PendingFile(Path.ChangeExtension(path, ".cpg"), "UTF-8"u8.ToArray()),
            new PendingFile(path, shp.ToArray()),
        ];
    }

    /// <summary>The library trusts the lengths and counts in a file, and hangs on damaged ones, so they are checked first.</summary>
    private static int CountRecords(byte[] shapes, string path)
    {
        const int FileHeader = 100,
            RecordHeader = 8;
        long Bytes(long at) => 2L * System.Buffers.Binary.BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan((int)at));
        long Count(long at) => BitConverter.ToUInt32(shapes, (int)at);
        int records = 0;
        for (long at = FileHeader, end = Bytes(24); at < end; at += RecordHeader + Bytes(at + 4))
        {
            // Types that end in 3 and 5 have parts and points; those that end in 8 have points.
            long content = at + RecordHeader,
                least = end > shapes.Length
                    ? long.MaxValue
                    : (Count(content) % 10) switch
                    {
                        3 or 5 => 44 + (4 * Count(content + 36)) + (16 * Count(content + 40)),
                        8 => 40 + (16 * Count(content + 36)),
                        _ => 4,
                    };
            records =
                least <= end - content && least <= Bytes(at + 4) && Bytes(at + 4) <= end - content
                    ? records + 1
                    : throw new InputException(path, "this shapefile is damaged or cut short");
        }

        return records;
    }

    /// <summary>Text is read byte for byte; then by the code page in the .cpg file, or as UTF-8 where that is valid, or as Windows-1252.</summary>
    private static Func<string, string> Decoder(string path)
    {
        string stated = InputFile.Sibling(path, ".cpg") is { } cpg ? InputFile.ReadText(cpg) : "";
        Encoding? page =
            int.TryParse(string.Concat(stated.Where(char.IsAsciiDigit)), out int number) && number is > 400 and < 2000
                ? CodePagesEncodingProvider.Instance.GetEncoding(number)
                : null;
        return text =>
            Encoding.Latin1.GetBytes(text) is var bytes
                ? (
                    page
                    ?? (
                        System.Text.Unicode.Utf8.IsValid(bytes)
                            ? Encoding.UTF8
                            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!
                    )
                ).GetString(bytes)
                : text;
    }
}
