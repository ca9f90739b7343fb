namespace RoadNoiseModel.Formats.Tables;

/// <summary>Collects the columns of a table, each with the way to its cell.</summary>
internal sealed class TableOf<TRow>(string name, IEnumerable<TRow> rows)
{
    private readonly List<FilledColumn> columns = [];

    public IEnumerable<TRow> Rows => rows;

    public TableOf<TRow> Add(Column column, Func<TRow, object?> cell, bool when = true)
    {
        if (when)
        {
            columns.Add(new FilledColumn(column, cell));
        }

        return this;
    }

    public TableOf<TRow> Text(string columnName, string heading, Func<TRow, object?> cell, bool when = true) =>
        Add(new Column(columnName, heading), cell, when);

    public TableOf<TRow> Level(string columnName, string heading, Func<TRow, double?> cell, bool when = true) =>
        Add(Column.Level(columnName, heading), row => cell(row), when);

    public TableOf<TRow> Number(
        string columnName,
        string heading,
        string format,
        Func<TRow, double?> cell,
        bool when = true
    ) => Add(new Column(columnName, heading, format), row => cell(row), when);

    public TableOf<TRow> Money(
        string columnName,
        string heading,
        string currency,
        Func<TRow, double?> cell,
        bool when = true
    ) => Add(Column.Money(columnName, heading, currency), row => cell(row), when);

    public ResultTable Build(string? caption = null)
    {
        Column[] headings = [.. columns.Select(filled => filled.Column)];
        return new ResultTable(name, headings, [.. rows.Select(CellsOf)]) { Caption = caption };
    }

    private object?[] CellsOf(TRow row) => [.. columns.Select(filled => filled.Cell(row))];

    private sealed record FilledColumn(Column Column, Func<TRow, object?> Cell);
}
