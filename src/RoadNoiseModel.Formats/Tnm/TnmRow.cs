using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>
/// One point of a TNM table, read in that table's units. A value is taken from the first of the named columns that the
/// table has, and is null or empty if there is none.
/// </summary>
internal sealed record TnmRow(TnmTable Source, InputRow Row)
{
    /// <summary>Feet or metres. The real limits are applied when the site is checked.</summary>
    private const double LargestLength = 1e9;

    /// <summary><see cref="SiteCheck.FastestMph"/> in whole km/h.</summary>
    private const double FastestKilometresPerHour = 257;

    private static readonly string[] WordsForYes = ["Y", "YES", "TRUE", "1", "X"];
    private static readonly string[] WordsForNo = ["", "N", "NO", "FALSE", "0"];

    /// <summary>The name of its object, which may be left out after the object's first row.</summary>
    public string Name => Text("Name", "ReceiverName", Source.Kind.ToString(), "line");

    public SitePoint Point =>
        new(
            RequiredLength("X").Metres,
            RequiredLength("Y").Metres,
            OptionalLength("Z", "z_ground", "z_bottom")?.Metres
        );

    public bool StartsTable => Row == Source.Table.Rows[0];

    public bool HasColumn(string column) => Source.Table.Find(column) is not null;

    public string Text(params string[] columns) => Source.Table.Find(columns) is int column ? Row[column] : "";

    public double? Number(string column, double low, double high) => Number([column], low, high);

    public double? Number(string[] columns, double low, double high) =>
        Source.Table.OptionalNumber(Row, Source.Table.Find(columns), low, high);

    /// <summary>A percentage, as a fraction from 0 to 1.</summary>
    public double? Share(string column) => Number(column, 0, 100) / 100;

    /// <summary>A column's name may end in the table's unit, as in "x_ft".</summary>
    public Length? OptionalLength(params string[] columns)
    {
        string suffix = Source.IsMetric ? "_m" : "_ft";
        string[] spellings = [.. columns.SelectMany(name => new[] { name, name + suffix })];
        if (Number(spellings, -LargestLength, LargestLength) is not double value)
        {
            return null;
        }

        return Source.IsMetric ? Length.FromMetres(value) : Length.FromFeet(value);
    }

    public Length RequiredLength(string column) => OptionalLength(column) ?? throw Error($"'{column}' is missing");

    /// <summary>From a column that states mph, as "AutoSpeedMph" or "autos_mph"; else in the table's unit.</summary>
    public Speed? OptionalSpeed(string column, string shortName = "")
    {
        if (Number([$"{column}Mph", $"{shortName}_mph"], 0, SiteCheck.FastestMph) is double mph)
        {
            return Speed.FromMilesPerHour(mph);
        }

        if (Number(column, 0, FastestKilometresPerHour) is not double value)
        {
            return null;
        }

        return Source.IsMetric ? Speed.FromKilometresPerHour(value) : Speed.FromMilesPerHour(value);
    }

    public bool Flag(string column)
    {
        string text = Text(column).ToUpperInvariant();
        if (!WordsForYes.Contains(text) && !WordsForNo.Contains(text))
        {
            throw Error($"'{column}' is '{text}', which is neither yes nor no");
        }

        return WordsForYes.Contains(text);
    }

    public InputException Error(string problem) => Source.Table.Error(Row, problem);
}
