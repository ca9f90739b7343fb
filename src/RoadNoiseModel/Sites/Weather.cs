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
    /// <summary>The mean speed of the wind at <see cref="WindHeight"/>.</summary>
    public Speed WindSpeed { get; init; }

    /// <summary>
    /// Where the wind comes from, in degrees clockwise from true north. With null it blows from every source toward
    /// every receiver, as no real wind does.
    /// </summary>
    public double? WindFrom { get; init; }

    /// <summary>The height at which the wind was measured; 10 m by default, as at an airport.</summary>
    public Length WindHeight { get; init; } = Length.FromMetres(10);

    /// <summary>Day or night. With neither this nor a gradient, the air has one temperature at all heights.</summary>
    public TimeOfDay? Time { get; init; }

    /// <summary>The part of the sky that is covered, from 0 to 1. It counts only with a <see cref="Time"/>.</summary>
    public double CloudCover { get; init; }

    /// <summary>
    /// The measured rise of the temperature with height, in kelvins for each meter, in place of the time and the
    /// cloud. It is positive in an inversion.
    /// </summary>
    public double? TemperatureGradient { get; init; }
}
