using System.IO.Compression;

namespace RoadNoiseModel.Testing;

/// <summary>Writes the least that is an Excel workbook.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Each sheet is given as plain CSV; cells that are numbers or errors are stored as such.</summary>
    public static string Write(string path, params string[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        static string Cell(string text, int column, int row) =>
            double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out _)
                ? $"<c r='{(char)('A' + column)}{row}'><v>{text}</v></c>"
            : text.StartsWith('#') ? $"<c r='{(char)('A' + column)}{row}' t='e'><v>{text}</v></c>"
            : $"<c r='{(char)('A' + column)}{row}' t='inlineStr'><is><t>{text}</t></is></c>";
        Add(
            "xl/workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{Each(i => $"<sheet name='Sheet{i}' sheetId='{i}' r:id='s{i}'/>")}</sheets></workbook>"
        );
        Add(
            "xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(i => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>")
                + "</Relationships>"
        );
        foreach ((int index, string csv) in sheets.Index())
        {
            IEnumerable<string> rows = csv.Split('\n')
                .Select(
                    (line, row) =>
                        $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select((text, column) => Cell(text, column, row + 1)))}</row>"
                );
            Add(
                $"xl/worksheets/sheet{index + 1}.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>"
            );
        }

        return path;
    }
}
