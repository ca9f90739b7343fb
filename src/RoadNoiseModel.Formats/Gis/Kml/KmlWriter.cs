using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Formats.Gis.KmlMarkup;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Writes layers for Google Earth, each as a folder of placemarks.</summary>
internal static class KmlWriter
{
    /// <summary>The earliest that a zip file can hold. A fixed date keeps the file the same from run to run.</summary>
    private static readonly DateTimeOffset NoDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        NewLineChars = "\n",
    };

    /// <summary>The bytes of a .kml file.</summary>
    /// <param name="layers">The layers, in the site's metres.</param>
    /// <param name="toDegrees">From those to longitude and latitude in WGS 84.</param>
    public static byte[] Write(IReadOnlyList<OutputLayer> layers, Func<Vec2, Vec2> toDegrees)
    {
        var shapes = new KmlShapeWriter(toDegrees);
        KmlRows[] all = [.. layers.Select(layer => new KmlRows(layer))];
        IEnumerable<KmlStyle> styles = all.SelectMany(rows => rows.Table.Rows.Select((_, row) => rows.Style(row)));
        XElement document = Tag(
            "Document",
            Tag("open", 1),
            all.Any(rows => rows.HasLevels) ? Legend() : null,
            styles.Distinct().Select(KmlStyles.Element),
            all.SelectMany(rows => Folders(rows, shapes))
        );

        using var content = new MemoryStream();
        using (var writer = XmlWriter.Create(content, Settings))
        {
            Tag("kml", new XAttribute(XNamespace.Xmlns + "gx", Google), document).Save(writer);
        }

        return content.ToArray();
    }

    /// <summary>The bytes of a .kmz file, which is a zip file that holds the KML.</summary>
    public static byte[] Zipped(byte[] kml)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            ZipArchiveEntry entry = zip.CreateEntry("doc.kml");
            entry.LastWriteTime = NoDate;
            using Stream stream = entry.Open();
            stream.Write(kml);
        }

        return content.ToArray();
    }

    private static XElement[] Legend()
    {
        IEnumerable<string> rows = LevelBands.All.Select(band =>
            $"<tr><td width=\"30\" bgcolor=\"{band.Colour}\"></td><td>{HtmlText(band.Label)}</td></tr>"
        );
        return
        [
            Tag("Snippet", "Click for the colors of the levels"),
            Tag("description", $"<b>Level (dBA)</b><table>{string.Concat(rows)}</table>"),
        ];
    }

    /// <summary>Of several folders for one layer, only the first is shown until another is ticked.</summary>
    private static IEnumerable<XElement> Folders(KmlRows rows, KmlShapeWriter shapes)
    {
        foreach ((int index, IGrouping<string, int> folder) in rows.Folders().Index())
        {
            XElement? hidden = index > 0 ? Tag("visibility", 0) : null;
            yield return Tag("Folder", Tag("name", XmlText(folder.Key)), hidden, folder.Select(Placemark));

            XElement Placemark(int row) =>
                Tag(
                    "Placemark",
                    Tag("name", XmlText(rows.Label(row))),
                    hidden,
                    Tag("Snippet", new XAttribute("maxLines", 0)),
                    Tag("description", Balloon(rows.Label(row), Cells(rows.Table, row))),
                    Tag("styleUrl", $"#{rows.Style(row).Id}"),
                    Tag("ExtendedData", Cells(rows.Table, row).Select(Data)),
                    shapes.Element(rows.Layer.Shapes[row], rows.Uprights(row))
                );
        }
    }

    /// <summary>Those that are not empty.</summary>
    private static IEnumerable<Cell> Cells(ResultTable table, int row) =>
        table
            .Columns.Select((column, index) => new Cell(column, column.Text(table.Rows[row][index])))
            .Where(cell => cell.Text.Length > 0);

    /// <summary>Without a schema of types, which GDAL does not find in a .kmz file.</summary>
    private static XElement Data(Cell cell) =>
        Tag("Data", new XAttribute("name", XmlText(cell.Column.Name)), Tag("value", XmlText(cell.Text)));

    /// <summary>HTML, with the columns under their names, which end in their units.</summary>
    private static string Balloon(string label, IEnumerable<Cell> cells)
    {
        IEnumerable<string> rows = cells.Select(cell =>
            $"<tr><td>{HtmlText(cell.Column.Name)}</td><td>{HtmlText(cell.Text)}</td></tr>"
        );
        return $"<b>{HtmlText(label)}</b><table>{string.Concat(rows)}</table>";
    }

    private sealed record Cell(Column Column, string Text);
}
