using System.Globalization;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>The cells of one line of a file, trimmed, and the line's number from 1.</summary>
internal sealed record InputRow(int Line, string[] Cells)
{
    public bool IsBlank => Cells.All(cell => cell.Length == 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>A table that a user saved. Columns are found by name, in any letter case and with any punctuation.</summary>
internal sealed class InputTable(string path, InputRow header, IReadOnlyList<InputRow> rows)
{
    private readonly string[] keys = Array.ConvertAll(header.Cells, Key);
    private readonly HashSet<int> found = [];
    private bool? decimalCommas;

    public IReadOnlyList<string> Columns => header.Cells;

    public IReadOnlyList<InputRow> Rows => rows;

    /// <summary>The named columns that nothing has looked for so far.</summary>
    public IEnumerable<string> UnreadColumns =>
        Columns.Where((name, column) => name.Length > 0 && !found.Contains(column));

    /// <summary>A name with only its letters and digits, so that "Speed (mph)" is "speed_mph".</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>The column that has the first of these names that occurs, or null.</summary>
    public int? Find(params string[] names)
    {
        foreach (string name in names)
        {
            string key = Key(name);
            if (Array.IndexOf(keys, key) is >= 0 and int column)
            {
                found.Add(column);
                return Array.LastIndexOf(keys, key) == column
                    ? column
                    : throw Error(header, $"the column '{name}' appears twice");
            }
        }

        return null;
    }

    /// <summary>The column named after a thing, or after several of them.</summary>
    public int? FindOneOrMany(string noun) => Find(noun, noun + (noun.EndsWith('s') ? "es" : "s"));

    public int Require(params string[] names) =>
        Find(names)
        ?? throw Error(
            header,
            $"there is no column '{names[0]}'{Spelling.Hint(names[0], Columns)} (the columns are {Spelling.List(Columns.Where(name => name.Length > 0))})"
        );

    public string Text(InputRow row, int column) =>
        row[column].Length > 0 ? row[column] : throw Error(row, $"'{Columns[column]}' is empty");

    public double Number(InputRow row, int column) =>
        OptionalNumber(row, column) ?? throw Error(row, $"'{Columns[column]}' is empty");

    public double Number(InputRow row, int column, double low, double high) =>
        OptionalNumber(row, column, low, high) ?? throw Error(row, $"'{Columns[column]}' is empty");

    public double? OptionalNumber(InputRow row, int? column, double low, double high) =>
        OptionalNumber(row, column) is not double value ? null
        : value >= low && value <= high ? value
        : throw Error(
            row,
            string.Create(
                CultureInfo.InvariantCulture,
                $"'{Columns[column!.Value]}' is {row[column.Value]}, but must be from {low} to {high}"
            )
        );

    /// <summary>Null where the column is absent or the cell empty.</summary>
    public double? OptionalNumber(InputRow row, int? column)
    {
        if (column is not int index || row[index].Length == 0)
        {
            return null;
        }

        string text = row[index].Replace('\u2212', '-');
        text =
            keys[index].Contains("HUMIDITY", StringComparison.Ordinal)
            || keys[index].Contains("PERCENT", StringComparison.Ordinal)
                ? text.TrimEnd('%', ' ')
                : text;
        if (text.Contains(',', StringComparison.Ordinal))
        {
            text =
                HasDecimalCommas() && !text.Contains('.', StringComparison.Ordinal)
                    ? text.Replace(',', '.')
                    : throw Error(
                        row,
                        $"'{Columns[index]}' is {row[index]}, where the comma could mark decimals or thousands; write it with a decimal point and no separator"
                    );
        }

        return
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : throw Error(row, $"'{Columns[index]}' is '{row[index]}', which is not a number");
    }

    public InputException Error(InputRow row, string problem) => new(Place(row), problem);

    /// <summary>The file, with the row's line or feature number.</summary>
    public string Place(InputRow row) => row.Line > 0 ? $"{path}({row.Line})" : path;

    public InputTable WithRows(IReadOnlyList<InputRow> chosen) =>
        new(path, header, chosen) { decimalCommas = HasDecimalCommas() };

    /// <summary>True if some number in the table has a comma that cannot be a thousands separator.</summary>
    private bool HasDecimalCommas()
    {
        static bool IsDecimal(string cell) =>
            cell.TrimStart('-', '+').Split(',') is [{ Length: > 0 } whole, { Length: > 0 } fraction]
            && (whole + fraction).All(char.IsAsciiDigit)
            && (fraction.Length != 3 || whole.Length > 3 || whole[0] == '0');
        return decimalCommas ??= rows.Any(row => row.Cells.Any(IsDecimal));
    }
}
