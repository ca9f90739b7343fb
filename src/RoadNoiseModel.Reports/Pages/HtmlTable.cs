using static RoadNoiseModel.Reports.Markup;

namespace RoadNoiseModel.Reports;

/// <summary>Writes a table of a document. Each group is a body of its own, which table.js sorts apart.</summary>
internal static class HtmlTable
{
    /// <summary>A table of so few rows is not split between two printed pages.</summary>
    private const int MostRowsKeptTogether = 14;

    /// <summary>A cell with more letters than this may be broken between lines. A name or a verdict is not.</summary>
    private const int LongestUnbroken = 24;

    /// <summary>The caption is markup.</summary>
    public static string Of(DocumentTable table, string caption)
    {
        string headings = string.Concat(table.Columns.Select(Heading));
        string groups = string.Concat(table.Groups.Select(group => Group(group, table.Columns)));

        // A footer would be repeated on every printed page.
        string total = table.Total is null ? "" : $"<tbody>{Row(table.Total, table.Columns, "sum total")}</tbody>";
        string length = table.Groups.Sum(group => group.Rows.Count) <= MostRowsKeptTogether ? " short" : "";
        return $"<div class=\"table{length}\" tabindex=\"0\"><table>"
            + (caption.Length > 0 ? $"<caption>{caption}</caption>" : "")
            + $"<thead><tr>{headings}</tr></thead>\n{groups}{total}</table></div>";
    }

    /// <summary>The button sorts the table.</summary>
    private static string Heading(TableColumn column) =>
        $"<th scope=\"col\"{Classes(column, TableCell.Empty)}><button "
        + $"type=\"button\">{Escape(column.Heading)}</button></th>";

    private static string Group(RowGroup group, IReadOnlyList<TableColumn> columns)
    {
        string heading = group.Heading is null
            ? ""
            : "<tr class=\"group\"><th scope=\"rowgroup\" "
                + $"colspan=\"{columns.Count}\">{Escape(group.Heading)}</th></tr>\n";
        string rows = string.Concat(group.Rows.Select(row => Row(row, columns, kind: null)));
        string subtotal = group.Subtotal is null ? "" : Row(group.Subtotal, columns, "sum");
        return $"<tbody>{heading}{rows}{subtotal}</tbody>";
    }

    private static string Row(TableRow row, IReadOnlyList<TableColumn> columns, string? kind)
    {
        IEnumerable<string> cells = row.Cells.Zip(columns, (cell, column) =>
            $"<td{Classes(column, cell)}>{Escape(cell.Text)}</td>"
        );
        return (kind is null ? "<tr>" : $"<tr class=\"{kind}\">") + string.Concat(cells) + "</tr>\n";
    }

    private static string Classes(TableColumn column, TableCell cell)
    {
        string align = column.Numbers is null ? "" : "number";
        string tint = cell.Mark == CellMark.None ? "" : cell.Mark.ToString().ToLowerInvariant();
        string length = cell.Text.Length > LongestUnbroken ? "long" : "";
        string classes = string.Join(' ', new[] { align, tint, length }.Where(name => name.Length > 0));
        return classes.Length == 0 ? "" : $" class=\"{classes}\"";
    }
}
