using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>One point of a TNM table, read in that table's units.</summary>
internal sealed record TnmRow(TnmTable Source, InputRow Row)
{
    private static readonly string[] Yes = ["Y", "YES", "TRUE", "1", "X"],
        No = ["", "N", "NO", "FALSE", "0"];

    public string Name => Text("Name", "ReceiverName", Source.Kind, "line");

    public SitePoint Point =>
        new(Required("X").Metres, Required("Y").Metres, Length("Z", "z_ground", "z_bottom")?.Metres);

    public string Text(params string[] columns) => Source.Table.Find(columns) is int column ? Row[column] : "";

    public double? Number(double low, double high, params string[] columns) =>
        Source.Table.OptionalNumber(Row, Source.Table.Find(columns), low, high);

    /// <summary>The column's name may end in its unit.</summary>
    public Length? Length(params string[] columns) =>
        Number(-1e9, 1e9, [.. columns.SelectMany(name => new[] { name, name + (Source.IsMetric ? "_m" : "_ft") })])
            is double value
            ? Source.IsMetric
                ? Quantities.Length.FromMetres(value)
                : Quantities.Length.FromFeet(value)
            : null;

    public Length Required(string column) => Length(column) ?? throw Error($"'{column}' is missing");

    public Speed? Speed(string column, string other = "") =>
        Number(0, 160, column + "Mph", other + "_mph") is double mph ? Quantities.Speed.FromMilesPerHour(mph)
        : Number(0, 257, column) is double own
            ? Source.IsMetric ? Quantities.Speed.FromKilometresPerHour(own)
                : Quantities.Speed.FromMilesPerHour(own)
        : null;

    public bool Flag(string column) =>
        Text(column).ToUpperInvariant() is var text
        && (
            Yes.Contains(text)
            || (No.Contains(text) ? false : throw Error($"'{column}' is '{text}', which is neither yes nor no"))
        );

    public InputException Error(string problem) => Source.Table.Error(Row, problem);
}
