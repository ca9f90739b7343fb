using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace RoadNoiseModel.Reports;

/// <summary>
/// A table as a sheet that can be sorted and read by programs. Its headings are the first row, and its groups the first
/// column. Its sums and notes come after an empty row, outside the filter.
/// </summary>
internal sealed class TableSheet
{
    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;

    /// <summary>A column's width is counted in digits, each of which is this many ems wide in Arial.</summary>
    private const double DigitEms = 0.556;

    /// <summary>Digits. Longer text is wrapped.</summary>
    private const double WidestText = 60;

    /// <summary>Digits of room beside the text.</summary>
    private const double Padding = 3;

    /// <summary>Points, for a line of a heading.</summary>
    private const double LineHeight = 13.5;

    /// <summary>A column is made wide enough for its heading to take about this many lines.</summary>
    private const int HeadingLines = 2;

    private readonly DocumentTable table;
    private readonly List<TableColumn> columns;
    private readonly List<TableCell[]> data = [];
    private readonly List<TableCell[]> sums = [];

    public TableSheet(DocumentTable table)
    {
        this.table = table;
        bool hasAreas = table.Groups.Any(group => group.Heading is not null);
        TableCell[] Cells(string? area, TableRow row) => hasAreas ? [new(area ?? ""), .. row.Cells] : [.. row.Cells];

        columns = hasAreas ? [new TableColumn(table.GroupName), .. table.Columns] : [.. table.Columns];
        foreach (RowGroup group in table.Groups)
        {
            data.AddRange(group.Rows.Select(row => Cells(group.Heading, row)));
            if (group.Subtotal is TableRow subtotal)
            {
                sums.Add(Cells(group.Heading, subtotal));
            }
        }

        if (table.Total is TableRow total)
        {
            sums.Add(Cells(null, total));
        }
    }

    public bool FitsExcel
    {
        get
        {
            // The headings, and an empty row before both the sums and the notes.
            const int OtherRows = 3;
            IEnumerable<string> cells = data.Concat(sums).SelectMany(row => row).Select(cell => cell.Text);
            IEnumerable<string> texts = cells.Concat(columns.Select(column => column.Heading)).Concat(table.Notes);
            return data.Count + sums.Count + table.Notes.Count + OtherRows <= MostRows
                && columns.Count <= MostColumns
                && texts.All(SheetCells.Holds);
        }
    }

    public async Task WriteAsync(Spreadsheet book, SheetCells cells, string name)
    {
        StyledCell[] Row(TableCell[] row, bool isSum) =>
            [.. row.Zip(columns, (cell, column) => cells.Of(cell, column, isSum))];

        await book.StartWorksheetAsync(name, Options()).ConfigureAwait(false);

        // The headings have a line to spare, for the filter's buttons.
        StyledCell[] headings =
        [
            .. columns.Select(column => cells.Heading(column.Heading, column.Numbers is not null)),
        ];
        var height = new RowOptions { Height = (HeadingLines + 1) * LineHeight };
        await book.AddRowAsync(headings, height).ConfigureAwait(false);

        List<StyledCell[]> rows = [.. data.Select(row => Row(row, isSum: false))];
        if (sums.Count > 0)
        {
            rows.Add([]);
            rows.AddRange(sums.Select(row => Row(row, isSum: true)));
        }

        if (table.Notes.Count > 0)
        {
            rows.Add([]);
            rows.AddRange(table.Notes.Select(note => new[] { cells.Text(note, new CellLook()) }));
        }

        foreach (StyledCell[] row in rows)
        {
            await book.AddRowAsync(row).ConfigureAwait(false);
        }
    }

    private static double Digits(string text) => TextWidth.Of(text, size: 1, isBold: true) / DigitEms;

    private WorksheetOptions Options()
    {
        string lastCell = $"{SpreadsheetUtility.GetColumnName(columns.Count)}{data.Count + 1}";
        var options = new WorksheetOptions { FrozenRows = 1, AutoFilter = new AutoFilterOptions($"A1:{lastCell}") };
        foreach ((int index, TableColumn column) in columns.Index())
        {
            double heading = Math.Max(column.Heading.Split(' ').Max(Digits), Digits(column.Heading) / HeadingLines);
            double widest = data.Concat(sums).Select(row => Digits(row[index].Text)).Append(heading).Max();
            options.Column(index + 1).Width = Math.Ceiling(Math.Min(widest, WidestText) + Padding);
        }

        return options;
    }
}
