using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>How the air is layered, by the sky that layers it. How strongly depends on the wind too.</summary>
public enum Stability
{
    /// <summary>The air has one temperature at all heights.</summary>
    Neutral,

    /// <summary>The sun warms the ground, so the air is unstable and sound bends upward.</summary>
    ClearDay,

    /// <summary>An overcast day, which is slightly unstable.</summary>
    CloudyDay,

    /// <summary>An overcast night, which is slightly stable.</summary>
    CloudyNight,

    /// <summary>The ground cools the air into an inversion, and sound bends downward.</summary>
    ClearNight,
}

/// <summary>The words for each <see cref="Stability"/>.</summary>
public static class StabilityNames
{
    /// <summary>The name by which tables and flags know it, such as "clear_night".</summary>
    public static string Name(this Stability stability) =>
        stability switch
        {
            Stability.ClearDay => "clear_day",
            Stability.CloudyDay => "cloudy_day",
            Stability.CloudyNight => "cloudy_night",
            Stability.ClearNight => "clear_night",
            _ => "neutral",
        };
}

/// <summary>Where a wind comes from.</summary>
/// <param name="Degrees">Clockwise from true north; null for <see cref="Downwind"/>.</param>
public readonly record struct WindDirection(double? Degrees)
{
    /// <summary>From every source toward every receiver, as no real wind blows.</summary>
    public static WindDirection Downwind => new(null);
}

/// <summary>The weather to predict in. What is null here is as the site states it.</summary>
public sealed record WeatherChoice
{
    private const double Clear = 0;
    private const double Overcast = 1;

    /// <summary>Each site's own weather, with nothing changed.</summary>
    public static WeatherChoice AsStated { get; } = new();

    /// <summary>The speed of the wind, at the site's <see cref="Weather.WindHeight"/>.</summary>
    public Speed? WindSpeed { get; init; }

    /// <summary>The direction of the wind.</summary>
    public WindDirection? WindFrom { get; init; }

    /// <summary>It takes the place of the site's time, cloud and gradient.</summary>
    public Stability? Stability { get; init; }

    /// <summary>In kelvins for each meter of height, in place of a <see cref="Stability"/>.</summary>
    public double? TemperatureGradient { get; init; }

    /// <summary>The site in this weather. It is the same object if nothing changes.</summary>
    /// <exception cref="ArgumentException">
    /// Both a stability and a gradient are set, or a value is out of range.
    /// </exception>
    /// <exception cref="StudyException">Neither this nor the site gives a wind its direction, or its speed.</exception>
    public Site ApplyTo(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        if (this == AsStated)
        {
            return site;
        }

        Weather weather = WithLayering(WithWind(site.Weather ?? new Weather()));
        bool isStill = !HasWind(weather) && weather is { Time: null, TemperatureGradient: null };
        return site.InWeather(isStill ? null : weather);
    }

    internal static bool HasWind(Weather? weather) => weather?.WindSpeed.MetresPerSecond > 0;

    private Weather WithWind(Weather stated)
    {
        if (WindSpeed is null && WindFrom is not null && !HasWind(stated))
        {
            throw new StudyException(
                "the wind has a direction but no speed; add --wind, or a wind in the scenario's 'weather'"
            );
        }

        Speed speed = WindSpeed ?? stated.WindSpeed;
        if (Guard.NotNegative(speed.MetresPerSecond, nameof(WindSpeed)) == 0)
        {
            // A calm has no direction, so that all calms share a tracing.
            return stated with { WindSpeed = speed, WindFrom = null };
        }

        if (WindFrom is null && stated.WindFrom is null && !HasWind(stated))
        {
            throw new StudyException(
                "the wind has no direction; add --wind-from with degrees, a compass point or 'downwind', "
                    + "or a wind in the scenario's 'weather'"
            );
        }

        return stated with
        {
            WindSpeed = speed,
            WindFrom = WindFrom is { } chosen ? chosen.Degrees : stated.WindFrom,
        };
    }

    private Weather WithLayering(Weather stated)
    {
        if (Stability is not null && TemperatureGradient is not null)
        {
            throw new ArgumentException("A temperature gradient takes the place of a stability; set only one.");
        }

        Weather neutral = stated with { Time = null, CloudCover = Clear, TemperatureGradient = null };
        return Stability switch
        {
            null when TemperatureGradient is null => stated,
            null => neutral with { TemperatureGradient = TemperatureGradient },
            Studies.Stability.Neutral => neutral,
            Studies.Stability.ClearDay => neutral with { Time = TimeOfDay.Day },
            Studies.Stability.CloudyDay => neutral with { Time = TimeOfDay.Day, CloudCover = Overcast },
            Studies.Stability.CloudyNight => neutral with { Time = TimeOfDay.Night, CloudCover = Overcast },
            Studies.Stability.ClearNight => neutral with { Time = TimeOfDay.Night },
            _ => throw new ArgumentException($"{Stability} is not a known stability."),
        };
    }
}
