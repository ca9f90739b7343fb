namespace RoadNoiseModel.Formats.Tables;

/// <summary>Rows of results.</summary>
/// <param name="Name">Its name in JSON, and as a sheet or a layer.</param>
/// <param name="Columns">Its columns, in order.</param>
/// <param name="Rows">Each has a cell for each column: a string, a number, a bool or null.</param>
public sealed record ResultTable(string Name, IReadOnlyList<Column> Columns, IReadOnlyList<object?[]> Rows)
{
    /// <summary>A line above the table, for people.</summary>
    public string? Caption { get; init; }
}
