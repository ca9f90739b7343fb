using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Reports;

/// <summary>Says which weather some results are in. Results with no weather say nothing of it.</summary>
internal static class WeatherNotes
{
    public static string Describe(Weather? weather, UnitSystem units) =>
        weather is null ? "still air" : WeatherText.Describe(weather, units);

    public static void AddWeather(this Results results, Scenario scenario, string heading = "Weather")
    {
        if (scenario.Site.Weather is { } weather)
        {
            results.Values.Add(new ResultValue(new Column("weather", heading), Describe(weather, scenario.Units)));
        }
    }

    /// <summary>For a study that is judged in still air unless it is told otherwise.</summary>
    public static IEnumerable<string> Of(JudgedWeather weather, UnitSystem units)
    {
        if (weather.IsLeftOut)
        {
            yield return $"{JudgedWeather.LeftOut} --weather judges in it.";
        }

        if (weather.IsUsed)
        {
            IEnumerable<string> kinds = weather.Judged.Distinct().Select(one => Describe(one, units));
            yield return $"Levels are judged in: {string.Join("; or in: ", kinds)}.";
        }
    }

    public static IEnumerable<string> OfCases(IEnumerable<ISiteCase> cases, UnitSystem units) =>
        cases.Any(one => one.Site.Weather is not null)
            ? cases.Select(one => $"The case '{one.Name}' is in: {Describe(one.Site.Weather, units)}.")
            : [];
}
