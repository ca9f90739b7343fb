using System.Globalization;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>Sums up a record of weather, so that its reader can see that it was understood.</summary>
internal static class WeatherSummary
{
    private const string Calm = "calm";
    private const string Variable = "variable";

    // Where each class of speed starts. In mph they are Beaufort's.
    private static readonly int[] MphClasses = [0, 4, 8, 13, 19];
    private static readonly int[] MetricClasses = [0, 2, 4, 6, 8];

    public static ResultValue[] Values(WeatherRecord weather)
    {
        static string? Time(DateTime? time) => time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        int? Hours(int count) => weather.IsRose ? null : count;
        ResultValue Share(string name, string heading, Func<WeatherSpell, bool> holds) =>
            new(new Column($"{name}_percent", $"{heading} (%)", "0.0"), Percent(weather, weather.Spells.Where(holds)));

        return
        [
            new(new Column("first_hour", "First hour"), Time(weather.First)),
            new(new Column("last_hour", "Last hour"), Time(weather.Last)),
            new(Column.Count("hours", "Hours used"), Hours(weather.Spells.Length)),
            new(Column.Count("missing_hours", "Hours missing"), Hours(weather.MissingHours)),
            Share("calm", "Calm", spell => spell.IsCalm),
            Share("variable", "Variable wind", spell => spell.IsVariable),
            Share("day", "Day", spell => spell.Weather.Time == TimeOfDay.Day),
            Share("night", "Night", spell => spell.Weather.Time == TimeOfDay.Night),
        ];
    }

    public static ResultTable Rose(WeatherRecord weather, UnitSystem units)
    {
        bool isUs = units == UnitSystem.Us;
        int[] starts = isUs ? MphClasses : MetricClasses;
        int ClassOf(WeatherSpell spell)
        {
            double speed = isUs ? spell.Weather.WindSpeed.MilesPerHour : spell.Weather.WindSpeed.MetresPerSecond;
            return Array.FindLastIndex(starts, start => start <= Math.Round(speed, 3));
        }

        ILookup<string, WeatherSpell> byDirection = weather.Spells.ToLookup(DirectionOf);
        string[] directions = [.. CompassPoints.Names, Variable, Calm];
        var table = new TableOf<string>("rose", directions.Where(byDirection.Contains));
        table.Text("wind_from", "Wind from", direction => direction);
        foreach ((int index, int start) in starts.Index())
        {
            bool isLast = index == starts.Length - 1;
            string name = isLast ? $"over_{start}" : $"{start}_to_{starts[index + 1]}";
            string heading = isLast ? $"{start}+" : $"{start}-{starts[index + 1]}";
            table.Number(
                $"{name}_{(isUs ? "mph" : "mps")}_percent",
                $"{heading} {(isUs ? "mph" : "m/s")}",
                "0.0",
                direction =>
                    direction == Calm
                        ? null
                        : Percent(weather, byDirection[direction].Where(spell => ClassOf(spell) == index))
            );
        }

        return table
            .Number("share_percent", "All", "0.0", direction => Percent(weather, byDirection[direction]))
            .Build("The wind that was read (% of the time)");
    }

    private static string DirectionOf(WeatherSpell spell) =>
        spell switch
        {
            { IsCalm: true } => Calm,
            { Weather.WindFrom: double from } => CompassPoints.Names[CompassPoints.Nearest(from)],
            _ => Variable,
        };

    private static double Percent(WeatherRecord weather, IEnumerable<WeatherSpell> some) =>
        100 * some.Sum(spell => spell.Share) / weather.Spells.Sum(spell => spell.Share);
}
