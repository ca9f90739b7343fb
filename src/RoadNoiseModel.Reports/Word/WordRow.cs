namespace RoadNoiseModel.Reports;

internal enum WordRowKind
{
    Headings,
    Group,
    Data,
    Subtotal,
    Total,
}

/// <summary>A cell that begins in a column, and may span those after it.</summary>
internal sealed record WordCell(TableCell Content, int Column, int Span, bool IsBold);

/// <summary>A row of a table as it is printed.</summary>
internal sealed record WordRow(WordRowKind Kind, IReadOnlyList<WordCell> Cells)
{
    public static IEnumerable<WordRow> AllOf(DocumentTable table)
    {
        yield return Of(WordRowKind.Headings, [.. table.Columns.Select(column => new TableCell(column.Heading))]);
        foreach (RowGroup group in table.Groups)
        {
            if (group.Heading is string heading)
            {
                yield return new(WordRowKind.Group, [new(new TableCell(heading), 0, table.Columns.Count, true)]);
            }

            foreach (TableRow row in group.Rows)
            {
                yield return Of(WordRowKind.Data, row.Cells);
            }

            if (group.Subtotal is TableRow subtotal)
            {
                yield return Sum(WordRowKind.Subtotal, subtotal.Cells);
            }
        }

        if (table.Total is TableRow total)
        {
            yield return Sum(WordRowKind.Total, total.Cells);
        }
    }

    private static WordRow Of(WordRowKind kind, IReadOnlyList<TableCell> cells)
    {
        bool IsBold(TableCell cell) => kind != WordRowKind.Data || cell.Mark != CellMark.None;
        return new(kind, [.. cells.Select((cell, column) => new WordCell(cell, column, Span: 1, IsBold(cell)))]);
    }

    /// <summary>The name of a sum spreads over the empty cells after it, so as not to widen its column.</summary>
    private static WordRow Sum(WordRowKind kind, IReadOnlyList<TableCell> cells)
    {
        IReadOnlyList<WordCell> all = Of(kind, cells).Cells;
        int span = cells[0].Number is null ? 1 + cells.Skip(1).TakeWhile(cell => cell.Text.Length == 0).Count() : 1;
        return new(kind, [all[0] with { Span = span }, .. all.Skip(span)]);
    }
}
