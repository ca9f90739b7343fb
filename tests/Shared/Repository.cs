using System.Globalization;
using System.Text;

namespace RoadNoiseModel.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(params string[] parts) => Path.GetFullPath(Path.Combine([Root, .. parts]));

    /// <summary>Other people's files, which are kept beside the repository and never in it.</summary>
    public static string OutsideInput(params string[] parts) => File(["..", "shared", "inputs", .. parts]);

    /// <summary>A scenario that is kept with those files.</summary>
    public static string OutsideScene(string name) => File("..", "shared", "scenes", name);

    /// <summary>A table in validation-data. An empty one is refused, as any check of all its rows would pass.</summary>
    public static List<Row> Published(params string[] parts)
    {
        string path = File(["validation-data", .. parts]);
        List<Row> rows = Row.Parse(System.IO.File.ReadAllText(path));
        if (rows.Count == 0)
        {
            throw new InvalidDataException($"{path} has no rows.");
        }

        return rows;
    }

    private static string FindRoot()
    {
        string folder = AppContext.BaseDirectory;
        while (!System.IO.File.Exists(Path.Combine(folder, "RoadNoiseModel.sln")))
        {
            folder = Directory.GetParent(folder)!.FullName;
        }

        return folder;
    }
}

/// <summary>A row of plain CSV, read without the product's own reader.</summary>
internal sealed class Row(string[] columns, string[] cells)
{
    public string[] Columns => columns;

    public double this[string column] => double.Parse(Text(column), CultureInfo.InvariantCulture);

    /// <summary>The rows under the heading. Blank lines, and those that start with '#', are skipped.</summary>
    public static List<Row> Parse(string csv)
    {
        string[] allLines = csv.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] lines = [.. allLines.Where(line => !line.StartsWith('#'))];
        if (lines.Length == 0)
        {
            return [];
        }

        string[] columns = Split(lines[0]);
        return [.. lines.Skip(1).Select(line => new Row(columns, Split(line)))];
    }

    public string Text(string column)
    {
        int index = Array.IndexOf(columns, column);
        if (index < 0)
        {
            throw new KeyNotFoundException($"There is no column '{column}' in: {string.Join(", ", columns)}");
        }

        return cells[index];
    }

    /// <summary>Splits at the commas outside quotes, and drops the quotes.</summary>
    private static string[] Split(string line)
    {
        List<string> cells = [];
        var cell = new StringBuilder();
        bool isQuoted = false;
        foreach (char character in line)
        {
            if (character == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (character == ',' && !isQuoted)
            {
                cells.Add(cell.ToString());
                cell.Clear();
            }
            else
            {
                cell.Append(character);
            }
        }

        cells.Add(cell.ToString());
        return [.. cells];
    }
}
