using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Finds the cells of an .xlsx workbook that hold an error such as #REF!. The library gives them as empty, which would read as "none".</summary>
internal static class FormulaErrors
{
    /// <summary>By sheet, row from 1 and column from 0.</summary>
    public static Dictionary<(string Sheet, int Row, int Column), string> In(byte[] workbook)
    {
        Dictionary<(string, int, int), string> errors = [];
        using ZipArchive? zip = workbook is [0x50, 0x4B, ..] ? new ZipArchive(new MemoryStream(workbook)) : null;
        IEnumerable<XElement> Elements(string part, string name) =>
            zip?.GetEntry(part) is { } entry
                ? XDocument.Load(entry.Open()).Descendants().Where(element => element.Name.LocalName == name)
                : [];
        Dictionary<string, string> parts = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => link.Attribute("Id")!.Value, link => link.Attribute("Target")!.Value);
        foreach (XElement sheet in Elements("xl/workbook.xml", "sheet"))
        {
            string part = parts.GetValueOrDefault(
                sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value ?? "",
                ""
            );
            using XmlReader? cells = zip!.GetEntry(part.StartsWith('/') ? part[1..] : $"xl/{part}") is { } entry
                ? XmlReader.Create(entry.Open())
                : null;
            while (cells?.Read() == true)
            {
                if (cells.LocalName == "c" && cells.GetAttribute("t") == "e" && cells.GetAttribute("r") is { } place)
                {
                    int column =
                        place
                            .TakeWhile(char.IsAsciiLetter)
                            .Aggregate(0, (sofar, letter) => (26 * sofar) + letter - 'A' + 1) - 1;
                    int row = int.Parse(
                        string.Concat(place.SkipWhile(char.IsAsciiLetter)),
                        System.Globalization.CultureInfo.InvariantCulture
                    );
                    using XmlReader cell = cells.ReadSubtree();
                    errors[(sheet.Attribute("name")!.Value, row, column)] = XElement
                        .Load(cell)
                        .Elements()
                        .LastOrDefault(child => child.Name.LocalName == "v")
                        ?.Value
                        ?? "#ERROR";
                }
            }
        }

        return errors;
    }
}
