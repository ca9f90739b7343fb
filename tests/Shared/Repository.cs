using System.Globalization;

namespace RoadNoiseModel.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string File(params string[] parts) => Path.GetFullPath(Path.Combine([Root, .. parts]));

    /// <summary>Other people's files, which are kept beside the repository and never in it.</summary>
    public static string OutsideInput(params string[] parts) => File(["..", "shared", "inputs", .. parts]);

    public static List<Row> Published(params string[] parts) =>
        Row.Parse(System.IO.File.ReadAllText(File(["validation-data", .. parts])));

    private static string FindRoot(string folder) =>
        System.IO.File.Exists(Path.Combine(folder, "RoadNoiseModel.sln"))
            ? folder
            : FindRoot(Directory.GetParent(folder)!.FullName);
}

/// <summary>A row of plain CSV, read without the product's own reader.</summary>
internal sealed class Row(string[] columns, string[] cells)
{
    public string[] Columns => columns;

    public double this[string column] => double.Parse(Text(column), CultureInfo.InvariantCulture);

    public static List<Row> Parse(string csv)
    {
        string[][] lines =
        [
            .. csv.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(line => line[0] != '#')
                .Select(Split),
        ];
        return [.. lines.Skip(1).Select(cells => new Row(lines[0], cells))];
    }

    public string Text(string column) => cells[Array.IndexOf(columns, column)];

    private static string[] Split(string line) =>
        [
            .. line.Split('"')
                .Select((part, i) => i % 2 == 0 ? part.Replace(',', '\u001F') : part)
                .Aggregate(string.Concat)
                .Split('\u001F'),
        ];
}
