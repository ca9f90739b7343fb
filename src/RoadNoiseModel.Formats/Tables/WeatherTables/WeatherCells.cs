using System.Text.RegularExpressions;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>What the columns of a table of weather have in common.</summary>
internal static partial class WeatherCells
{
    /// <summary>Whether a cell holds a mark for no value, or a value that NOAA marks as suspect with an "s".</summary>
    public static bool IsMissing(string cell) => NoValue().IsMatch(cell);

    /// <summary>A cell's number, or null if the column is absent or the value missing.</summary>
    public static CellValue? Measured(this InputTable table, InputRow row, int? column) =>
        column is int index && !IsMissing(row[index]) ? table.Value(row, index) : null;

    /// <summary>The first column that has one of these names, followed by anything.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">The names, best first.</param>
    /// <param name="canFollow">Whether the letters and digits after the name are a unit of that column.</param>
    public static EndedColumn? FindEnded(this InputTable table, string[] names, Func<string, bool> canFollow)
    {
        foreach (string name in names.Select(InputTable.Key))
        {
            foreach ((int column, string key) in table.Columns.Select(InputTable.Key).Index())
            {
                if (key.StartsWith(name, StringComparison.Ordinal) && (key == name || canFollow(key[name.Length..])))
                {
                    string below = table.UnitsRow is { } units ? InputTable.Key(units[column]) : "";
                    return new EndedColumn(table.Found(column), key == name ? below : key[name.Length..]);
                }
            }
        }

        return null;
    }

    public static InputException Refusal(this InputTable table, InputRow row, int column, string wanted) =>
        table.Error(row, $"'{table.Columns[column]}' is '{row[column]}', but must be {wanted}");

    [GeneratedRegex(
        @"^(|M|MM|NA|N/A|#N/A!?|NaN|null|missing|[-*/]+|[-+]?9{3,}([.,][09]*)?|-99([.,][09]*)?|(?-i:-?[0-9.]+s))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoValue();
}

/// <summary>A column, and the letters and digits of its unit in capitals, which may be none.</summary>
internal readonly record struct EndedColumn(int Index, string Ending);
