using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A cell of a workbook. Rows count from 1, and columns from 0.</summary>
internal readonly record struct CellAddress(string Sheet, int Row, int Column);

/// <summary>
/// Finds the cells of an .xlsx workbook that hold an error such as #REF!. ExcelDataReader gives them as empty, which
/// would read as "none".
/// </summary>
internal static class FormulaErrors
{
    private const int Letters = 26;

    /// <summary>The text of each error. An .xlsx workbook is a zip archive of XML parts.</summary>
    public static Dictionary<CellAddress, string> In(byte[] workbook)
    {
        Dictionary<CellAddress, string> errors = [];
        using var archive = new ZipArchive(new MemoryStream(workbook));
        Dictionary<string, string> partsById = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => link.Attribute("Id")!.Value, link => link.Attribute("Target")!.Value);
        foreach (XElement sheet in Elements(archive, "xl/workbook.xml", "sheet"))
        {
            string id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value ?? "";
            string part = partsById.GetValueOrDefault(id, "");
            string partPath = part.StartsWith('/') ? part[1..] : $"xl/{part}";
            if (archive.GetEntry(partPath) is { } cells)
            {
                AddErrors(sheet, cells, errors);
            }
        }

        return errors;
    }

    private static IEnumerable<XElement> Elements(ZipArchive archive, string partPath, string name)
    {
        if (archive.GetEntry(partPath) is not { } part)
        {
            return [];
        }

        return XDocument.Load(part.Open()).Descendants().Where(element => element.Name.LocalName == name);
    }

    /// <summary>Such a cell is written <c>&lt;c r="B2" t="e"&gt;&lt;v&gt;#REF!&lt;/v&gt;&lt;/c&gt;</c>.</summary>
    private static void AddErrors(XElement sheet, ZipArchiveEntry cells, Dictionary<CellAddress, string> errors)
    {
        using var reader = XmlReader.Create(cells.Open());
        while (reader.Read())
        {
            bool isErrorCell = reader.LocalName == "c" && reader.GetAttribute("t") == "e";
            if (isErrorCell && reader.GetAttribute("r") is { } reference)
            {
                CellAddress address = AddressOf(sheet.Attribute("name")!.Value, reference);
                errors[address] = ValueOfCell(reader);
            }
        }
    }

    private static string ValueOfCell(XmlReader reader)
    {
        using XmlReader cell = reader.ReadSubtree();
        XElement? value = XElement.Load(cell).Elements().LastOrDefault(child => child.Name.LocalName == "v");
        return value?.Value ?? "#ERROR";
    }

    /// <summary>In a reference such as "AB12", the letters number the columns: A is 1, Z is 26 and AA is 27.</summary>
    private static CellAddress AddressOf(string sheet, string reference)
    {
        string letters = string.Concat(reference.TakeWhile(char.IsAsciiLetter));
        int columnNumber = 0;
        foreach (char letter in letters)
        {
            columnNumber = (Letters * columnNumber) + (letter - 'A' + 1);
        }

        int row = int.Parse(reference[letters.Length..], CultureInfo.InvariantCulture);
        return new CellAddress(sheet, row, columnNumber - 1);
    }
}
