using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads every table that the product takes, from text or Excel, as people save them.</summary>
internal static class TableReader
{
    private const int MostTitleRows = 30;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <summary>
    /// The header is the early row that has most of the expected column names, whichever separator or sheet that takes.
    /// What stands above it is a title.
    /// </summary>
    public static InputTable Read(string path, params string[] expected)
    {
        HashSet<string> keys = [.. expected.Select(InputTable.Key)];
        (int Known, int Filled) Score(InputRow row) =>
            (row.Cells.Count(cell => keys.Contains(InputTable.Key(cell))), row.Cells.Count(cell => cell.Length > 0));

        (bool isWorkbook, List<(string Place, IEnumerable<InputRow> Rows)> readings) = Readings(path);
        (string Place, IEnumerable<InputRow> Rows, InputRow Header)[] candidates =
        [
            .. readings
                .Select(reading =>
                    (reading.Place, reading.Rows, Header: reading.Rows.Take(MostTitleRows).MaxBy(Score)!)
                )
                .Where(candidate => candidate.Header is not null)
                .OrderByDescending(candidate => Score(candidate.Header)),
        ];
        if (candidates.Length == 0)
        {
            throw new InputException(path, "the file is empty");
        }

        (string place, IEnumerable<InputRow> all, InputRow header) = candidates[0];
        if (
            isWorkbook
            && candidates.Length > 1
            && Score(header).Known > 0
            && Score(candidates[1].Header).Known == Score(header).Known
        )
        {
            throw new InputException(
                path,
                $"both {place[path.Length..]} and {candidates[1].Place[path.Length..]} hold such a table; keep one sheet in the workbook"
            );
        }

        InputRow[] rows = [.. all.Where(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Cells))];
        var table = new InputTable(place, header, rows);
        return rows.FirstOrDefault(row => row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0)) is { } wide
            ? throw table.Error(
                wide,
                $"this row has more cells than the header's {header.Cells.Length}; a decimal comma or a missing quote may have split one"
            )
            : table;
    }

    /// <summary>The rows of each sheet of a workbook, or of a text by each separator.</summary>
    public static (bool IsWorkbook, List<(string Place, IEnumerable<InputRow> Rows)> Readings) Readings(string path) =>
        InputFile.ReadBytes(path) is var bytes && bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
            ? (true, Library.Call(path, "workbook", () => Sheets(bytes, path)))
            : (false, Splits(InputFile.Decode(bytes, path), path));

    private static List<(string, IEnumerable<InputRow>)> Splits(string text, string path) =>
        [.. Separators.Select(separator => (path, Useful(Split(text, separator, path))))];

    private static IEnumerable<InputRow> Useful(IEnumerable<InputRow> rows) =>
        rows.Where(row => !row.IsBlank && !row[0].StartsWith("# ", StringComparison.Ordinal));

    private static string Clean(string cell) => cell.Trim().Trim('\u001A', '\u200B', '\uFEFF');

    private static IEnumerable<InputRow> Split(string text, string separator, string path)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // A quote that is never closed would swallow the rows after it.
            bool swallows = parser.RawRow > line && parser.RawRecord.Count(c => c == '"') % 2 == 1;
            yield return swallows
                ? throw new InputException($"{path}({line})", "a quote is never closed")
                : new InputRow(line, Array.ConvertAll(parser.Record!, Clean));
        }
    }

    private static List<(string, IEnumerable<InputRow>)> Sheets(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<(string, IEnumerable<InputRow>)> sheets = [];
        Dictionary<(string, int, int), string> errors = FormulaErrors.In(bytes);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        do
        {
            List<InputRow> rows = [];
            while (reader.Read())
            {
                rows.Add(
                    new InputRow(
                        rows.Count + 1,
                        [
                            .. Enumerable
                                .Range(0, reader.FieldCount)
                                .Select(column =>
                                    errors.GetValueOrDefault((reader.Name, rows.Count + 1, column))
                                    ?? CellText(reader, column)
                                ),
                        ]
                    )
                );
            }

            sheets.Add(($"{path}[{reader.Name}]", Useful(rows)));
        } while (reader.NextResult());

        return sheets;
    }

    /// <summary>A number shown as a percentage is given as shown.</summary>
    private static string CellText(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number when reader.GetNumberFormatString(column)?.Contains('%', StringComparison.Ordinal) == true =>
                Math.Round(100 * number, 10).ToString(CultureInfo.InvariantCulture) + "%",
            DateTime time => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            object value => Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}
