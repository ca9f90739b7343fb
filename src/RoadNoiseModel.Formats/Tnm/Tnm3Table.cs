using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>Collects the columns of one table in the TNM 3 layout, the first of which names its kind.</summary>
internal sealed class Tnm3Table<TRow>
{
    /// <summary>Six decimals, so that reading the table again changes no level.</summary>
    private const string NumberFormat = "0.######";

    /// <summary>These tables are only written as CSV, which shows no headings.</summary>
    private const string NoHeading = "";

    private readonly TableOf<TRow> table;

    public Tnm3Table(string name, TnmKind kind, IEnumerable<TRow> rows)
    {
        table = new TableOf<TRow>(name, rows);
        Text("Type", _ => kind.ToString());
    }

    public Tnm3Table<TRow> Text(string column, Func<TRow, string?> cell)
    {
        table.Text(column, NoHeading, cell);
        return this;
    }

    /// <summary>A column of "True" and "False".</summary>
    public Tnm3Table<TRow> Flag(string column, Func<TRow, bool> cell) => Text(column, row => cell(row).ToString());

    public Tnm3Table<TRow> Number(string column, Func<TRow, double?> cell)
    {
        table.Number(column, NoHeading, NumberFormat, cell);
        return this;
    }

    /// <summary>A column in feet, from lengths in metres.</summary>
    public Tnm3Table<TRow> Feet(string column, Func<TRow, double?> metres) =>
        Number(column, row => metres(row) / Length.MetresPerFoot);

    public ResultTable Build() => table.Build();
}
