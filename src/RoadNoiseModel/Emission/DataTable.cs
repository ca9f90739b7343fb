using System.Globalization;

namespace RoadNoiseModel.Emission;

/// <summary>One of the embedded tables of published figures. Its first line cites the source, and its second names the columns.</summary>
internal sealed class DataTable
{
    public DataTable(string resource)
    {
        using var reader = new StreamReader(typeof(DataTable).Assembly.GetManifestResourceStream(resource)!);
        string[][] lines = Array.ConvertAll(
            reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            line => line.Split(',')
        );
        (Columns, Rows) = (lines[1], lines[2..]);
    }

    public string[] Columns { get; }

    public string[][] Rows { get; }

    public static double[] Numbers(string[] cells) =>
        Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));

    /// <summary>The numbers that follow the given leading cells of a row.</summary>
    public double[] Find(params string[] key) => Numbers(Rows.First(row => row.AsSpan().StartsWith(key))[key.Length..]);
}
