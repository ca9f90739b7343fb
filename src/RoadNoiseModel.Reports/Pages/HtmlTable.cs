using RoadNoiseModel.Formats.Tables;
using static RoadNoiseModel.Reports.Markup;

namespace RoadNoiseModel.Reports;

/// <summary>A table of results as a page shows it: only the columns that have a heading and some content.</summary>
internal sealed class HtmlTable
{
    /// <summary>More rows would make the page large and slow.</summary>
    private const int MostRows = 5000;

    private readonly ResultTable table;
    private readonly int[] shownColumns;

    public HtmlTable(ResultTable table)
    {
        this.table = table;
        shownColumns = [.. Enumerable.Range(0, table.Columns.Count).Where(IsShown)];
    }

    public bool IsEmpty => shownColumns.Length == 0;

    public string Html()
    {
        string caption = table.Caption is null ? "" : $"<caption>{Escape(table.Caption)}</caption>";
        string headings = string.Concat(shownColumns.Select(index => Heading(table.Columns[index])));
        string rows = string.Concat(Enumerable.Range(0, table.Rows.Count).Take(MostRows).Select(Row));
        return "<div class=\"scroll\" tabindex=\"0\">"
            + $"<table>{caption}<thead><tr>{headings}</tr></thead><tbody>\n{rows}</tbody></table>"
            + "</div>";
    }

    /// <summary>What is said under the table.</summary>
    public IEnumerable<string> Notes()
    {
        if (table.Rows.Count > MostRows)
        {
            yield return $"The first {MostRows} of {table.Rows.Count} rows are shown; CSV output has them all.";
        }
    }

    private bool IsShown(int index)
    {
        Column column = table.Columns[index];
        return column.Heading.Length > 0 && table.Rows.Any(row => column.Text(row[index]).Length > 0);
    }

    /// <summary>The button sorts the table; see table.js.</summary>
    private static string Heading(Column column)
    {
        string text = column
            .Heading.Replace("ft2", "ft²", StringComparison.Ordinal)
            .Replace("(m2)", "(m²)", StringComparison.Ordinal);
        return $"<th scope=\"col\"{ClassOf(column)}><button type=\"button\">{Escape(text)}</button></th>";
    }

    private string Row(int row)
    {
        IEnumerable<string> cells = shownColumns.Select(index => Cell(table.Columns[index], table.Rows[row][index]));
        return $"<tr>{string.Concat(cells)}</tr>\n";
    }

    private static string Cell(Column column, object? value) =>
        $"<td{ClassOf(column)}>{Escape(column.Text(value))}</td>";

    private static string ClassOf(Column column) => column.Format is null ? "" : " class=\"number\"";
}
