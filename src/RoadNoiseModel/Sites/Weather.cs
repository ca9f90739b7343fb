using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>Whether the sun warms the ground, or the ground cools the air.</summary>
public enum TimeOfDay
{
    /// <summary>The air is warmest at the ground, which bends sound upward.</summary>
    Day,

    /// <summary>The air is coldest at the ground, which bends sound downward.</summary>
    Night,
}

/// <summary>
/// The weather as an airport reports it. With nothing set it is calm, and levels are those of still air.
/// </summary>
public sealed record Weather
{
    /// <summary>Meters a second; a storm, in which nobody hears a road.</summary>
    internal const double StrongestWind = 30;

    // Meters; from an anemometer in the hand to one on a tower.
    internal const double LowestAnemometer = 0.5;
    internal const double HighestAnemometer = 100;

    // Kelvins for each meter. They are 2.4 K down and 4 K up between the thermometers: extremes of desert and snow.
    internal const double SteepestLapse = -0.3;
    internal const double SteepestInversion = 0.5;

    private const double FullCircle = 360;

    /// <summary>The mean speed of the wind at <see cref="WindHeight"/>, up to 30 m/s.</summary>
    public Speed WindSpeed
    {
        get;
        init =>
            field = Speed.FromMetresPerSecond(
                Guard.Between(value.MetresPerSecond, 0, StrongestWind, nameof(WindSpeed))
            );
    }

    /// <summary>
    /// Where the wind comes from, in degrees clockwise from true north. With null it blows from every source toward
    /// every receiver, as no real wind does. An angle outside 0 to 360 is brought into that range.
    /// </summary>
    public double? WindFrom
    {
        get;
        init => field = value is double degrees ? OnCompass(Guard.Finite(degrees, nameof(WindFrom))) : null;
    }

    /// <summary>The height at which the wind was measured, from 0.5 to 100 m; by default an airport's 10 m.</summary>
    public Length WindHeight
    {
        get;
        init =>
            field = Length.FromMetres(
                Guard.Between(value.Metres, LowestAnemometer, HighestAnemometer, nameof(WindHeight))
            );
    } = Length.FromMetres(10);

    /// <summary>Day or night. With neither this nor a gradient, the air has one temperature at all heights.</summary>
    public TimeOfDay? Time
    {
        get;
        init =>
            field = value is null or TimeOfDay.Day or TimeOfDay.Night
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Time), value, "Must be day or night.");
    }

    /// <summary>The part of the sky that is covered, from 0 to 1. It counts only with a <see cref="Time"/>.</summary>
    public double CloudCover
    {
        get;
        init => field = Guard.Between(value, 0, 1, nameof(CloudCover));
    }

    /// <summary>
    /// The measured rise of the temperature between 2 and 10 m, in kelvins for each meter, from -0.3 to 0.5. It is
    /// positive in an inversion. With it, the time and the cloud do not count.
    /// </summary>
    public double? TemperatureGradient
    {
        get;
        init =>
            field = value is double gradient
                ? Guard.Between(gradient, SteepestLapse, SteepestInversion, nameof(TemperatureGradient))
                : null;
    }

    /// <summary>The profile that this weather gives a path straight downwind, in some air.</summary>
    /// <exception cref="ArgumentNullException">The air is null.</exception>
    public SoundProfile Downwind(Air air) => SurfaceLayer.Of(this, Guard.NotNull(air)).At(following: 1);

    /// <summary>The profile that this weather gives a path straight upwind, in some air.</summary>
    /// <exception cref="ArgumentNullException">The air is null.</exception>
    public SoundProfile Upwind(Air air) => SurfaceLayer.Of(this, Guard.NotNull(air)).At(following: -1);

    private static double OnCompass(double degrees) => degrees - (FullCircle * Math.Floor(degrees / FullCircle));
}
