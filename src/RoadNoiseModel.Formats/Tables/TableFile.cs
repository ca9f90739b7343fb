using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>One way to read a file as rows: a sheet of a workbook, or a text split by one separator.</summary>
/// <param name="Place">The file's path, and a sheet's name in brackets.</param>
/// <param name="Rows">The rows that are neither blank nor comments. A text is split only as they are asked for.</param>
internal sealed record TableReading(string Place, IEnumerable<InputRow> Rows);

/// <summary>The cells of a workbook or a text file, before it is known where a table stands among them.</summary>
internal sealed record TableFile(bool IsWorkbook, IReadOnlyList<TableReading> Readings)
{
    /// <summary>Enough to drop the rounding error of multiplying a fraction by 100.</summary>
    private const int DecimalsOfPercentage = 10;

    private const char EndOfFileMark = '\u001A';
    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <summary>The start of a zip archive.</summary>
    private static ReadOnlySpan<byte> XlsxSignature => [0x50, 0x4B, 0x03, 0x04];

    /// <summary>The start of an OLE compound file.</summary>
    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>A file's content, not its extension, tells whether it is a workbook.</summary>
    public static TableFile Read(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (bytes.AsSpan().StartsWith(XlsxSignature) || bytes.AsSpan().StartsWith(XlsSignature))
        {
            return new TableFile(IsWorkbook: true, Library.Call(path, "workbook", () => Sheets(bytes, path)));
        }

        string text = InputFile.Decode(bytes, path);
        IEnumerable<TableReading> splits = Separators.Select(separator => Reading(path, Split(text, separator, path)));
        return new TableFile(IsWorkbook: false, [.. splits]);
    }

    private static TableReading Reading(string place, IEnumerable<InputRow> rows) =>
        new(place, rows.Where(row => !row.IsBlank && !row[0].StartsWith("# ", StringComparison.Ordinal)));

    private static string Clean(string cell) => cell.Trim().Trim(EndOfFileMark, ZeroWidthSpace, ByteOrderMark);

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
        int line = 1;
        while (parser.Read())
        {
            // A quote that is never closed would swallow the rows after it.
            bool spansLines = parser.RawRow > line;
            if (spansLines && int.IsOddInteger(parser.RawRecord.AsSpan().Count('"')))
            {
                throw new InputException($"{path}({line})", "a quote is never closed");
            }

            yield return new InputRow(line, Array.ConvertAll(parser.Record!, Clean));
            line = parser.RawRow + 1;
        }
    }

    private static List<TableReading> Sheets(byte[] bytes, string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Dictionary<CellAddress, string> errors = bytes.AsSpan().StartsWith(XlsxSignature)
            ? FormulaErrors.In(bytes)
            : [];
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<TableReading> sheets = [];
        do
        {
            List<InputRow> rows = RowsOfSheet(reader, errors);
            sheets.Add(Reading($"{path}[{reader.Name}]", rows));
        } while (reader.NextResult());

        return sheets;
    }

    private static List<InputRow> RowsOfSheet(IExcelDataReader reader, Dictionary<CellAddress, string> errors)
    {
        List<InputRow> rows = [];
        while (reader.Read())
        {
            int line = rows.Count + 1;
            var cells = new string[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                string? error = errors.GetValueOrDefault(new CellAddress(reader.Name, line, column));
                cells[column] = error ?? CellText(reader, column);
            }

            rows.Add(new InputRow(line, cells));
        }

        return rows;
    }

    private static string CellText(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double fraction when IsShownAsPercentage(reader, column) => Percentage(fraction),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            object value => Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static bool IsShownAsPercentage(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column)?.Contains('%', StringComparison.Ordinal) == true;

    private static string Percentage(double fraction) =>
        Math.Round(100 * fraction, DecimalsOfPercentage).ToString(CultureInfo.InvariantCulture) + "%";
}
