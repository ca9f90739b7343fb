using RoadNoiseModel.Acoustics;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>The levels at a site's receivers over a long record of weather.</summary>
public sealed record LongTermResult
{
    internal LongTermResult(WeatherRecord weather, ImmutableArray<LongTermLevel> levels)
    {
        Weather = weather;
        Levels = levels;
    }

    /// <summary>The weather.</summary>
    public WeatherRecord Weather { get; }

    /// <summary>Those of each receiver, in the site's order.</summary>
    public ImmutableArray<LongTermLevel> Levels { get; }

    /// <summary>
    /// Whether each hour's weather met that hour's traffic; each hour of the day then has the same weight. Otherwise
    /// every hour had the design hour's traffic.
    /// </summary>
    public bool HasHourlyTraffic { get; internal init; }

    /// <summary>The profiles that were traced, still air among them. Each costs about one run.</summary>
    public ImmutableArray<SoundProfile> Classes { get; internal init; } = [];
}

/// <summary>One receiver's levels over the record, in dBA.</summary>
public sealed record LongTermLevel
{
    internal LongTermLevel(Receiver receiver) => Receiver = receiver;

    /// <summary>The receiver, with its elevation filled in.</summary>
    public Receiver Receiver { get; }

    /// <summary>Why there is no level; otherwise null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>Over all hours; null where <see cref="Reason"/> says why there is no level.</summary>
    public LevelRange? All { get; internal init; }

    /// <summary>Over the hours whose weather is that of the day, if there are any.</summary>
    public LevelRange? Day { get; internal init; }

    /// <summary>Over those of the night.</summary>
    public LevelRange? Night { get; internal init; }

    /// <summary>The long-term day-night level; null unless both traffic and weather cover all 24 hours.</summary>
    public double? Ldn { get; internal init; }

    /// <summary>The long-term day-evening-night level.</summary>
    public double? Lden { get; internal init; }

    /// <summary>The day-night level in still air.</summary>
    public double? StillLdn { get; internal init; }

    /// <summary>The day-evening-night level in still air.</summary>
    public double? StillLden { get; internal init; }

    /// <summary>
    /// The decibels that the weather adds while the wind is from each of the 16 points of the compass, clockwise from
    /// north; null for a point that it never blows from.
    /// </summary>
    public ImmutableArray<double?> ChangeByDirection { get; internal init; } = [];
}

/// <summary>
/// The mean and the spread of some hours' Leq, in dBA. A level is null where its hour has no traffic.
/// </summary>
public sealed record LevelRange
{
    internal LevelRange() { }

    /// <summary>The energy mean.</summary>
    public double Leq { get; internal init; }

    /// <summary>The energy mean of the same hours' traffic in still air.</summary>
    public double StillLeq { get; internal init; }

    /// <summary>The decibels that the weather adds to the mean.</summary>
    public double Change => Leq - StillLeq;

    /// <summary>The quietest hour's.</summary>
    public double? Least { get; internal init; }

    /// <summary>The level that 90 % of the hours exceed.</summary>
    public double? Low { get; internal init; }

    /// <summary>The level that half of the hours exceed.</summary>
    public double? Median { get; internal init; }

    /// <summary>The level that 10 % of the hours exceed.</summary>
    public double? High { get; internal init; }

    /// <summary>The loudest hour's.</summary>
    public double Most { get; internal init; }
}
