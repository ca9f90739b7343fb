using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// What a map shows: the levels of a site, the change from another, or the effect of its walls or weather.
/// </summary>
public sealed class MapSubject
{
    private MapSubject(Site site, Site? minus)
    {
        if (!site.Roadways.Any(road => road.Flows.Any(flow => flow.Volume > 0)))
        {
            throw new StudyException("there is no traffic to map");
        }

        Site = site;
        Minus = minus;
    }

    /// <summary>Whether the map's values are differences in dB, rather than levels in dBA.</summary>
    public bool IsDifference => Minus is not null;

    /// <summary>The weather of the site that is mapped; null for still air.</summary>
    public Weather? Weather => Site.Weather;

    internal Site Site { get; }

    /// <summary>The site whose level is taken from that of <see cref="Site"/>, if any.</summary>
    internal Site? Minus { get; }

    internal IEnumerable<Site> Sites => Minus is null ? [Site] : [Site, Minus];

    /// <summary>The Leq of the design hour, in dBA.</summary>
    /// <exception cref="ArgumentException">The site is not valid.</exception>
    /// <exception cref="StudyException">The site has no traffic.</exception>
    public static MapSubject Levels(Site site) => new(Valid(site), minus: null);

    /// <summary>The level of one site less that of another, in dB.</summary>
    /// <exception cref="ArgumentException">A site is not valid.</exception>
    /// <exception cref="StudyException">The first site has no traffic.</exception>
    public static MapSubject Difference(Site site, Site minus) => new(Valid(site), Valid(minus));

    /// <summary>The level with every barrier taken down less the level with them, in dB. Berms stay.</summary>
    /// <exception cref="ArgumentException">The site is not valid.</exception>
    /// <exception cref="StudyException">The site has no barrier, or no traffic.</exception>
    public static MapSubject InsertionLoss(Site site)
    {
        if (Valid(site).Barriers.IsEmpty)
        {
            throw new StudyException("there is no barrier, so there is no insertion loss");
        }

        // A wall's foot shapes the ground, so it is lowered and not removed.
        Site lowered = site with { Barriers = [.. site.Barriers.Select(wall => wall.Level(Length.FromMetres(0)))] };
        return new MapSubject(lowered, site);
    }

    /// <summary>The level in the site's weather less the level in still air, in dB.</summary>
    /// <exception cref="ArgumentException">The site is not valid.</exception>
    /// <exception cref="StudyException">The site has no weather, or no traffic.</exception>
    public static MapSubject WeatherEffect(Site site)
    {
        if (Valid(site).Weather is null)
        {
            throw new StudyException("the air is still, so the weather has no effect to map");
        }

        return new MapSubject(site, site.InWeather(null));
    }

    private static Site Valid(Site site) => SiteCheck.ThrowIfInvalid(Guard.NotNull(site));
}
