using RoadNoiseModel.Acoustics;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.LongTerm;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>What a reader must know of how long-term levels were made.</summary>
internal static class LongTermNotes
{
    /// <summary>A record that spans fewer days lacks a season.</summary>
    private const int DaysOfAllSeasons = 330;

    public static IEnumerable<string> Notes(Scenario scenario, LongTermResult result)
    {
        WeatherRecord weather = result.Weather;
        yield return "Low and High are the hourly levels that 90 % and 10 % of the hours exceed.";
        yield return result.HasHourlyTraffic
            ? "Each hour's weather meets that hour's traffic, so the range holds the changes of both; --design-hour "
                + "shows the weather's alone. Day and night are the weather's; Ldn and Lden go by the clock."
            : "Every hour has the design hour's traffic, so the levels differ by the weather alone.";
        if (result.HasHourlyTraffic && weather.Spells.Any(spell => spell.Hour is null))
        {
            yield return "The weather has no times of day. Its day meets the traffic from 07:00 to 17:00, its night "
                + "the rest, and weather that is of neither meets all hours alike.";
        }

        if (scenario.Site.Weather is not null)
        {
            yield return "The table takes the place of the scenario's own weather.";
        }

        yield return AirNote(scenario.Site.Air, weather, scenario.Units);
        if (weather.Spells.Any(spell => spell.IsVariable))
        {
            yield return "A variable wind counts as coming from every side in turn.";
        }

        if (weather.Last - weather.First is { TotalDays: < DaysOfAllSeasons } span)
        {
            int days = (int)Math.Ceiling((span.TotalHours + 1) / 24);
            yield return $"The table spans {Words.Count(days, "day")}, so the levels are not those of a whole year.";
        }

        foreach (string note in weather.Notes)
        {
            yield return note;
        }
    }

    public static IEnumerable<string> Warnings(LongTermResult result)
    {
        List<string> warnings = [.. result.Weather.Warnings];
        if (result.Weather.Spells.Any(spell => spell.Weather is { Time: null, TemperatureGradient: null }))
        {
            warnings.Add(
                "where the weather gives no time, day or night, or gradient, only its wind counts; "
                    + "the inversions of the night, which raise distant levels, are then left out"
            );
        }

        if (result.HasHourlyTraffic && result.Levels.Any(level => level is { All: not null, Ldn: null }))
        {
            warnings.Add("some hours of the day have no weather, so their traffic is left out, and there is no Ldn");
        }

        return warnings;
    }

    private static string AirNote(Air air, WeatherRecord weather, UnitSystem units)
    {
        string Degrees(Temperature temperature) =>
            units == UnitSystem.Us
                ? Invariant($"{Math.Round(32 + (1.8 * temperature.Celsius)) + 0:0} F")
                : Invariant($"{Math.Round(temperature.Celsius) + 0:0} C");

        List<string> means = [];
        if (weather.MeanTemperature is { } mean)
        {
            means.Add(Degrees(mean));
        }

        if (weather.MeanHumidityPercent is double humidity)
        {
            means.Add(Invariant($"{humidity:0} %"));
        }

        string kept = Invariant(
            $"All hours keep the scenario's air, {Degrees(air.Temperature)} and {air.HumidityPercent:0} % humidity"
        );
        return means.Count > 0 ? $"{kept}; the table's mean is {Words.List(means)}." : $"{kept}.";
    }
}
