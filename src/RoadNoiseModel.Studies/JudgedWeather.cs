using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>
/// The weather in which a study under 23 CFR 772 was made. Federal practice is still air, so the weather that its sites
/// state is left out unless it is asked for.
/// </summary>
/// <param name="Judged">That of each site that was judged; null for still air.</param>
/// <param name="Today">That of the existing site, if its roads were predicted; otherwise empty.</param>
/// <param name="IsLeftOut">Whether some site states weather that was not used.</param>
internal sealed record JudgedWeather(ImmutableArray<Weather?> Judged, ImmutableArray<Weather?> Today, bool IsLeftOut)
{
    public const string LeftOut =
        "The stated weather is left out: levels are judged in still air, as Federal practice requires.";

    public static JudgedWeather None { get; } = new([], [], IsLeftOut: false);

    public bool IsUsed => Judged.Concat(Today).Any(weather => weather is not null);

    public IEnumerable<string> Warnings
    {
        get
        {
            if (IsUsed)
            {
                yield return "Levels are judged in weather. That is not Federal practice, which takes the air to be "
                    + "still.";
            }

            if (Today is [var today] && Judged.Any(weather => weather != today))
            {
                yield return "The existing levels are in other weather, so an increase counts the change of weather "
                    + "too.";
            }
        }
    }

    /// <summary>Takes the sites as they are stated.</summary>
    public static JudgedWeather Of(IReadOnlyList<Site> judged, Site? existing, WeatherChoice? choice)
    {
        Site[] today = existing is { Roadways.IsEmpty: false } ? [existing] : [];
        return new JudgedWeather(
            [.. judged.Select(site => site.AsJudged(choice).Weather)],
            [.. today.Select(site => site.AsJudged(choice).Weather)],
            IsLeftOut: choice is null && judged.Concat(today).Any(site => site.Weather is not null)
        );
    }
}

internal static class SiteWeather
{
    /// <summary>The same object if it has that weather already, since studies know a site by its identity.</summary>
    public static Site InWeather(this Site site, Weather? weather) =>
        site.Weather == weather ? site : site with { Weather = weather };

    /// <summary>In the chosen weather; or in still air if none is chosen, or there is no road to hear.</summary>
    public static Site AsJudged(this Site site, WeatherChoice? choice) =>
        choice is null || site.Roadways.IsEmpty ? site.InWeather(null) : choice.ApplyTo(site);
}
