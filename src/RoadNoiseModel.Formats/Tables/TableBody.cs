using System.Text.RegularExpressions;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Sorts the rows under a header into data and the rest: units, repeated headings and totals.</summary>
internal static partial class TableBody
{
    private const int MostLinesListed = 5;

    /// <summary>How far down a column is searched for a number.</summary>
    private const int RowsSampled = 50;

    /// <param name="header">One of the reading's rows; or, on line 0, headings for a text that has none.</param>
    /// <param name="reading">The sheet or text.</param>
    /// <param name="isName">Whether a label such as "Total" names something; null if that is not known.</param>
    public static InputTable Under(InputRow header, TableReading reading, Func<string, bool>? isName)
    {
        InputRow[] filled = [.. reading.AllRows.Where(row => !row.IsBlank)];
        InputRow[] above = [.. filled.Where(row => row.Line < header.Line)];
        InputRow[] comments = [.. filled.Where(row => row.Line > header.Line && row.IsComment)];
        List<InputRow> rows =
        [
            .. filled.Where(row => row.Line > header.Line && !row.IsComment && !row.Repeats(header)),
        ];
        InputRow? units = rows.Count > 0 && HoldsUnits(rows[0], rows.Skip(1).Take(RowsSampled)) ? rows[0] : null;
        if (units is not null)
        {
            rows.RemoveAll(row => row.Repeats(units));
        }

        List<string> warnings = [];
        rows = TotalRows.Without(rows, header, isName, warnings);
        var table = new InputTable(reading.Place, header, [.. rows.Select(row => WithErrorsDoubted(row, header))])
        {
            Separator = reading.Separator,
            UnitsRow = units,
            Titles = above,
        };
        if (rows.Find(row => row.IsWiderThan(header)) is { } wide)
        {
            throw table.Error(
                wide,
                $"this row has more cells than the header's {header.Cells.Length}; "
                    + "a decimal comma or a missing quote may have split one"
            );
        }

        int namedWidth = Array.FindLastIndex(header.Cells, name => name.Length > 0) + 1;
        bool IsLikeData(InputRow row) => row.NumberCount > 1 && row.FilledCells.Count() >= namedWidth - 1;

        // A headerless survey file may leave out the description at the end of a line.
        bool IsShort(InputRow row) => header.Line > 0 && row.Cells.Length < namedWidth && row.NumberCount > 0;

        table.Warnings.AddRange(warnings);
        Warn(above.Where(row => !row.IsComment && IsLikeData(row)), "there are numbers above the headings", "left out");
        Warn(comments.Where(IsLikeData), "there are numbers after '# '", "left out as a comment");
        Warn(rows.Where(row => row.IsHidden), "rows are hidden or filtered out", "read all the same");
        Warn(rows.Where(IsShort), "there are fewer cells than headings", "read from the left");
        Warn(
            rows.Where(row => row.Cells.Skip(namedWidth).Any(WrittenNumber.Is)),
            "there are numbers to the right of the last heading",
            "not read"
        );
        return table;

        void Warn(IEnumerable<InputRow> found, string finding, string treatment)
        {
            if (Lines(found) is { } lines)
            {
                table.Warnings.Add($"{finding} on {lines}; they are {treatment}");
            }
        }
    }

    /// <summary>Text such as "lines 3, 4, 9"; null if there are no rows.</summary>
    public static string? Lines(IEnumerable<InputRow> rows)
    {
        int[] lines = [.. rows.Select(row => row.Line)];
        string listed = string.Join(", ", lines.Take(MostLinesListed));
        return lines.Length switch
        {
            0 => null,
            1 => $"line {listed}",
            <= MostLinesListed => $"lines {listed}",
            _ => $"lines {listed} and {lines.Length - MostLinesListed} more",
        };
    }

    /// <summary>A row of units has no number or shape. It has a unit above numbers, or only dashes.</summary>
    private static bool HoldsUnits(InputRow row, IEnumerable<InputRow> below)
    {
        bool IsUnitOfNumbers(int column) =>
            TableUnit.Stated(row[column]) is not null && below.Any(other => WrittenNumber.Is(other[column]));

        // A weather report with a date may have nothing else but "M", for missing.
        if (row.NumberCount > 0 || row.Cells.Any(StartOfPoints().IsMatch) || row.Cells.Any(StartOfDate().IsMatch))
        {
            return false;
        }

        bool isOnlyDashes = !row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit));
        return isOnlyDashes || Enumerable.Range(0, row.Cells.Length).Any(IsUnitOfNumbers);
    }

    [GeneratedRegex(@"\(\s*[-+.]*[0-9]")]
    private static partial Regex StartOfPoints();

    [GeneratedRegex("^[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]")]
    private static partial Regex StartOfDate();

    /// <summary>An error is refused where a number is wanted, but would pass for a name, or fail a filter.</summary>
    private static InputRow WithErrorsDoubted(InputRow row, InputRow header)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            if (SheetCells.IsError(row[column]))
            {
                string doubt = $"'{header[column]}' holds the spreadsheet error {row[column]} on line {row.Line}";
                row = row with { Doubts = row.Doubts.SetItem(column, doubt) };
            }
        }

        return row;
    }
}
