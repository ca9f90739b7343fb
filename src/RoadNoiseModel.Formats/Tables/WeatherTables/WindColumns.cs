using System.Globalization;
using System.Text.RegularExpressions;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Finds and reads the wind's speed and direction in a table.</summary>
internal sealed partial class WindColumns
{
    /// <summary>The speed's heading in NOAA's Local Climatological Data.</summary>
    public const string NoaaSpeed = "HourlyWindSpeed";

    /// <summary>Meters a second. No hourly wind is stronger, so such a number is a mark or in another unit.</summary>
    private const double Strongest = 50;

    private const double FullCircle = 360;

    /// <summary>The Iowa Environmental Mesonet has "sknt" in knots and "sped" in miles an hour.</summary>
    private static readonly string[] SpeedNames =
    [
        "wind_speed",
        "wind_speed_10m",
        NoaaSpeed,
        "sknt",
        "sped",
        "speed",
        "speed_class",
        "wspd",
        "ws",
        "wind",
    ];

    private static readonly string[] DirectionNames =
    [
        "wind_direction",
        "wind_direction_10m",
        "HourlyWindDirection",
        "drct",
        "direction",
        "wind_from",
        "from",
        "wind_dir",
        "wdir",
        "dir",
        "wd",
        "sector",
    ];

    private readonly InputTable table;
    private readonly WeatherFileOptions options;

    public WindColumns(InputTable table, WeatherFileOptions options)
    {
        this.table = table;
        this.options = options;
        Direction = table
            .FindEnded(DirectionNames, ending => ending is "DEG" or "DEGREES" or "DEGTRUE" or "TRUE")
            ?.Index
            ?? throw table.NoSuchColumn(DirectionNames[0]);
    }

    public static IEnumerable<string> Names => [.. SpeedNames, .. DirectionNames];

    public int Direction { get; }

    /// <summary>The unit that the user gave for speeds that state none.</summary>
    public TableUnit? GivenUnit => options.WindUnit is { } name ? TableUnit.Find(name) : null;

    public static EndedColumn? FindSpeed(InputTable table) =>
        table.FindEnded(SpeedNames, ending => SpeedUnit(ending) is not null);

    public static TableUnit? SpeedUnit(string text) =>
        TableUnit.Find(text) is { Kind: UnitKind.Speed } unit ? unit : null;

    public static bool IsCalm(string cell) => InputTable.Matches(cell, "calm", "calms");

    public static bool IsVariable(string cell) => InputTable.Matches(cell, "VRB", "VAR", "variable");

    public EndedColumn RequireSpeed() => FindSpeed(table) ?? throw table.NoSuchColumn("wind_speed_mph");

    /// <summary>The unit that a column's heading states, or else the one that the user gave.</summary>
    public TableUnit? UnitOf(EndedColumn speed)
    {
        string stated = InputTable.Key(table.Columns[speed.Index]) switch
        {
            "SKNT" => "kt",
            "SPED" => "mph",
            _ => speed.Ending,
        };
        return Agreed(SpeedUnit(stated));
    }

    /// <summary>The user's unit stands in where none is stated, and must not contradict one that is.</summary>
    public TableUnit? Agreed(TableUnit? stated) =>
        stated is not null && GivenUnit is { } given && given != stated
            ? throw table.HeaderError($"its speeds are in {stated.Name}, but the unit given is {given.Name}")
            : stated ?? GivenUnit;

    public InputException NoUnit(string heading) =>
        table.HeaderError(
            $"'{heading}' has no unit; add mph, kt, m/s or km/h to the heading, or give it with --wind-unit"
        );

    /// <summary>A wind with nothing else known of the weather.</summary>
    public Weather Wind(InputRow row, double speed, TableUnit unit, double? from)
    {
        double metresPerSecond = speed * unit.Size;
        if (unit.Kind != UnitKind.Speed || metresPerSecond is not (>= 0 and <= Strongest))
        {
            string written = speed.ToString("G6", CultureInfo.InvariantCulture);
            throw table.Error(row, $"{written} {unit.Name} is not a wind from 0 to 50 m/s (112 mph)");
        }

        if (metresPerSecond > Weather.StrongestWind)
        {
            table.Doubt(Direction, $"winds over 30 m/s (67 mph), as on line {row.Line}, count as that");
        }

        return new Weather
        {
            WindSpeed = Speed.FromMetresPerSecond(Math.Min(metresPerSecond, Weather.StrongestWind)),
            WindFrom = speed > 0 ? from : null,
            WindHeight = options.WindHeight,
        };
    }

    public double? From(InputRow row) => From(table, row, Direction);

    /// <summary>
    /// Degrees from a number, a point of the compass or a sector such as "349-010"; null if it has none.
    /// </summary>
    public static double? From(InputTable table, InputRow row, int column)
    {
        string cell = table.Cell(row, column);
        if (WeatherCells.IsMissing(cell) || IsCalm(cell) || IsVariable(cell))
        {
            return null;
        }

        if (CompassPoints.Degrees(cell) is double point)
        {
            return point;
        }

        if (Sector().Match(cell) is { Success: true } sector)
        {
            double start = Checked(double.Parse(sector.Groups["start"].Value, CultureInfo.InvariantCulture));
            double end = Checked(double.Parse(sector.Groups["end"].Value, CultureInfo.InvariantCulture));
            double width = (end - start + FullCircle) % FullCircle;
            return (start + (width / 2)) % FullCircle;
        }

        bool isAngle = WrittenNumber.Read(cell) is { Unit: null or { Kind: UnitKind.Angle } };
        return Checked(isAngle ? table.Value(row, column).Value : double.NaN) % FullCircle;

        double Checked(double degrees) =>
            degrees is >= 0 and <= FullCircle
                ? degrees
                : throw table.Refusal(row, column, "degrees from 0 to 360, a compass point such as WSW, or VRB");
    }

    [GeneratedRegex(@"^(?<start>[0-9]{1,3}(\.[0-9]+)?)\s*(-|\u2013|to)\s*(?<end>[0-9]{1,3}(\.[0-9]+)?)$")]
    private static partial Regex Sector();
}
