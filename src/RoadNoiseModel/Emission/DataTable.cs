using System.Globalization;

namespace RoadNoiseModel.Emission;

/// <summary>
/// One of the embedded tables of published figures. Its first line cites the source, and its second names the columns.
/// </summary>
internal sealed class DataTable
{
    public DataTable(string resource)
    {
        using var reader = new StreamReader(typeof(DataTable).Assembly.GetManifestResourceStream(resource)!);
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[] lines = reader.ReadToEnd().Split('\n', Tidy);
        Columns = lines[1].Split(',');
        Rows = Array.ConvertAll(lines[2..], line => new DataRow(Columns, line.Split(',')));
    }

    public string[] Columns { get; }

    public DataRow[] Rows { get; }

    /// <summary>The row that starts with these cells.</summary>
    public DataRow Find(params string[] key) => Rows.First(row => row.StartsWith(key));
}

/// <summary>A row of a <see cref="DataTable"/>, read by the names of its columns.</summary>
internal sealed class DataRow(string[] columns, string[] cells)
{
    /// <summary>The number in a column.</summary>
    public double this[string column] => double.Parse(Text(column), CultureInfo.InvariantCulture);

    public string Text(string column) => cells[Array.IndexOf(columns, column)];

    public bool StartsWith(string[] key) => cells.AsSpan().StartsWith(key);
}
