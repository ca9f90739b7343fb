using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Prediction;

/// <summary>The prediction for one receiver.</summary>
public sealed record ReceiverLevel
{
    private const int HoursInADay = 24;

    // Decibels added to the hours of the evening and the night.
    private const double EveningPenalty = 5;
    private const double NightPenalty = 10;

    internal ReceiverLevel(Receiver receiver) => Receiver = receiver;

    /// <summary>The receiver, with its elevation filled in.</summary>
    public Receiver Receiver { get; }

    /// <summary>The A-weighted hourly Leq in dBA, or null where <see cref="Reason"/> says why there is none.</summary>
    public double? Leq => Spectrum?.Level;

    /// <summary>The A-weighted hourly Leq in each band.</summary>
    public Spectrum? Spectrum { get; internal init; }

    /// <summary>
    /// The Leq in dBA of each hour of the day, from 0 to 23, for which all lanes state their traffic. A silent hour is
    /// null.
    /// </summary>
    public ImmutableSortedDictionary<int, double?> Hourly { get; internal init; } =
        ImmutableSortedDictionary<int, double?>.Empty;

    /// <summary>
    /// The day-night level in dBA, with 10 dB added from 22:00 to 07:00; null unless all 24 hours are known.
    /// </summary>
    public double? Ldn => DailyLevel(eveningPenalty: 0);

    /// <summary>The day-evening-night level in dBA, with 5 dB added from 19:00 to 22:00 too.</summary>
    public double? Lden => DailyLevel(EveningPenalty);

    /// <summary>Why there is no level, such as "on a lane of roadway 'Main St'"; otherwise null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>
    /// Each roadway's and vehicle's part, if <see cref="PredictionOptions.Contributions"/> asked for them.
    /// </summary>
    public ImmutableArray<Contribution> Contributions { get; internal init; } = [];

    private double? DailyLevel(double eveningPenalty)
    {
        double energy = 0;
        foreach ((int hour, double? level) in Hourly)
        {
            double penalty = hour switch
            {
                < TrafficHours.Day or >= TrafficHours.Night => NightPenalty,
                >= TrafficHours.Evening => eveningPenalty,
                _ => 0,
            };
            energy += level is double leq ? Decibels.ToEnergy(leq + penalty) : 0;
        }

        return Hourly.Count == HoursInADay && energy > 0 ? Decibels.FromEnergy(energy / HoursInADay) : null;
    }
}

/// <summary>The part of a level that one kind of vehicle on one roadway makes.</summary>
/// <param name="Roadway">The roadway.</param>
/// <param name="Vehicle">The kind of vehicle.</param>
/// <param name="Spectrum">Its A-weighted hourly Leq in each band.</param>
public sealed record Contribution(Roadway Roadway, Vehicle Vehicle, Spectrum Spectrum);
