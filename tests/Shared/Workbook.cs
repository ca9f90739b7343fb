using System.Globalization;
using System.IO.Compression;

namespace RoadNoiseModel.Testing;

/// <summary>Writes the least that is an Excel workbook.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>Each sheet is given as plain CSV; cells that are numbers or errors are stored as such.</summary>
    public static string Write(string path, params string[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        string names = string.Concat(numbers.Select(SheetName));
        string links = string.Concat(numbers.Select(SheetLink));
        string workbook = $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{names}</sheets></workbook>";
        Add(zip, "xl/workbook.xml", workbook);
        Add(zip, "xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}'>{links}</Relationships>");
        foreach (int number in numbers)
        {
            Add(zip, $"xl/worksheets/sheet{number}.xml", Sheet(sheets[number - 1]));
        }

        return path;
    }

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(xml);
    }

    private static string SheetName(int number) => $"<sheet name='Sheet{number}' sheetId='{number}' r:id='s{number}'/>";

    private static string SheetLink(int number) =>
        $"<Relationship Id='s{number}' Type='{Relations}/worksheet' Target='worksheets/sheet{number}.xml'/>";

    private static string Sheet(string csv)
    {
        IEnumerable<string> rows = csv.Split('\n').Select((line, index) => SheetRow(line, index + 1));
        return $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>";
    }

    private static string SheetRow(string line, int number)
    {
        string[] texts = line.Split(',');
        IEnumerable<string> cells = texts.Select((text, column) => Cell(text, $"{(char)('A' + column)}{number}"));
        return $"<row r='{number}'>{string.Concat(cells)}</row>";
    }

    private static string Cell(string text, string address)
    {
        if (double.TryParse(text, CultureInfo.InvariantCulture, out _))
        {
            return $"<c r='{address}'><v>{text}</v></c>";
        }

        if (text.StartsWith('#'))
        {
            return $"<c r='{address}' t='e'><v>{text}</v></c>";
        }

        return $"<c r='{address}' t='inlineStr'><is><t>{text}</t></is></c>";
    }
}
