using System.Globalization;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A column of results.</summary>
/// <param name="Name">Its name in CSV and JSON, which ends in its unit.</param>
/// <param name="Heading">Its heading for people; without one, it is for programs only.</param>
/// <param name="Format">The .NET format of its numbers, or null for text.</param>
internal sealed record Column(string Name, string Heading, string? Format = null)
{
    public static Column Level(string name, string heading) => new(name, heading, "0.00");

    public static Column Count(string name, string heading) => new(name, heading, "0");

    /// <summary>A cell as text. A number that does not exist is empty.</summary>
    public string Text(object? cell) =>
        cell switch
        {
            null => "",
            bool flag => flag ? "yes" : "no",
            double number when !double.IsFinite(number) => "",
            IFormattable number => Unsigned(number.ToString(Format, CultureInfo.InvariantCulture)),
            _ => cell.ToString() ?? "",
        };

    /// <summary>A cell as text or as a rounded number, for formats with types; null where it is empty.</summary>
    public object? Value(object? cell) =>
        Text(cell) is not { Length: > 0 } text ? null
        : Format is null ? text
        : double.Parse(text, CultureInfo.InvariantCulture);

    private static string Unsigned(string number) =>
        number.Trim('-', '0', '.').Length == 0 ? number.TrimStart('-') : number;
}

/// <summary>Rows of results. A cell is a string, a number, a bool or null.</summary>
internal sealed record ResultTable(string Name, IReadOnlyList<Column> Columns, IReadOnlyList<object?[]> Rows)
{
    /// <summary>A line above the table, for people.</summary>
    public string? Caption { get; init; }
}

/// <summary>Collects the columns of a table, each with the way to its cell.</summary>
internal sealed class TableOf<TRow>(string name, IEnumerable<TRow> rows)
{
    private readonly List<(Column Column, Func<TRow, object?> Cell)> columns = [];

    public TableOf<TRow> Add(Column column, Func<TRow, object?> cell, bool when = true)
    {
        if (when)
        {
            columns.Add((column, cell));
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

    public ResultTable Build(string? caption = null) =>
        new(
            name,
            [.. columns.Select(column => column.Column)],
            [.. rows.Select(row => columns.Select(column => column.Cell(row)).ToArray())]
        )
        {
            Caption = caption,
        };
}
