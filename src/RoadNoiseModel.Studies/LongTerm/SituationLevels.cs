using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>One receiver's energy in every situation, and its statistics. Reused from receiver to receiver.</summary>
internal sealed class SituationLevels(Situations situations)
{
    /// <summary>
    /// Levels are counted in this many steps from the least to the most, which is faster than sorting.
    /// </summary>
    private const int Steps = 2000;

    /// <summary>The part of the hours that lies beyond each end of the range.</summary>
    private const double Tail = 0.1;

    /// <summary>
    /// Of the whole share; so that rounding does not decide on which side of a percentile an hour lies.
    /// </summary>
    private const double Slack = 1e-9;

    private readonly float[] levels = new float[situations.All.Length];
    private readonly double[] shareOfStep = new double[Steps + 1];

    /// <summary>For each situation.</summary>
    public double[] Energies { get; } = new double[situations.All.Length];

    /// <summary>For each hour's traffic, in still air.</summary>
    public double[] StillEnergies { get; } = new double[TrafficHours.HoursInADay];

    public LongTermLevel Summary(Receiver receiver)
    {
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = 10 * MathF.Log10((float)Energies[i]);
        }

        if (RangeOf(situations.Every) is not { } all)
        {
            return new LongTermLevel(receiver) { Reason = "no traffic in the hours of the weather" };
        }

        ReceiverLevel? daily = Daily(receiver, MeanEnergy);
        ReceiverLevel? still = Daily(receiver, hour => StillEnergies[hour]);
        return new LongTermLevel(receiver)
        {
            All = all,
            Day = RangeOf(situations.ByDay),
            Night = RangeOf(situations.ByNight),
            Ldn = daily?.Ldn,
            Lden = daily?.Lden,
            StillLdn = still?.Ldn,
            StillLden = still?.Lden,
            ChangeByDirection = ChangeByDirection(),
        };
    }

    private static double? LevelOf(double energy) => energy > 0 ? Decibels.FromEnergy(energy) : null;

    /// <summary>A day of these hourly energies, which defines Ldn and Lden just as a plain run does.</summary>
    private ReceiverLevel? Daily(Receiver receiver, Func<int, double> energyOfHour) =>
        situations.CoversTheDay
            ? new ReceiverLevel(receiver)
            {
                Hourly = Enumerable
                    .Range(0, TrafficHours.HoursInADay)
                    .ToImmutableSortedDictionary(hour => hour, hour => LevelOf(energyOfHour(hour))),
            }
            : null;

    private double MeanEnergy(int hour)
    {
        double energy = 0;
        foreach (int i in situations.Every.AsSpan(situations.InHour(hour)))
        {
            energy += situations.Shares[i] * Energies[i];
        }

        return energy;
    }

    private ImmutableArray<double?> ChangeByDirection()
    {
        var heard = new double[CompassPoints.Names.Length];
        var still = new double[CompassPoints.Names.Length];
        for (int i = 0; i < Energies.Length; i++)
        {
            if (situations.All[i] is { Point: int point, Hour: int hour })
            {
                heard[point] += situations.Shares[i] * Energies[i];
                still[point] += situations.Shares[i] * StillEnergies[hour];
            }
        }

        return [.. heard.Zip(still, (inWeather, inStill) => LevelOf(inWeather) - LevelOf(inStill))];
    }

    /// <summary>Null if these situations are none, or all silent.</summary>
    private LevelRange? RangeOf(int[] chosen)
    {
        double whole = 0;
        double silent = 0;
        double heard = 0;
        double still = 0;
        float least = float.PositiveInfinity;
        float most = float.NegativeInfinity;
        foreach (int i in chosen)
        {
            double share = situations.Shares[i];
            whole += share;
            heard += share * Energies[i];
            still += share * StillEnergies[situations.All[i].Hour];
            if (float.IsFinite(levels[i]))
            {
                least = float.MinNative(least, levels[i]);
                most = float.MaxNative(most, levels[i]);
            }
            else
            {
                silent += share;
            }
        }

        if (least > most || still == 0)
        {
            return null;
        }

        double step = CountInSteps(chosen, least, most);
        double? Under(double part) => least + (step * StepThatReaches((part * whole * (1 - Slack)) - silent));
        return new LevelRange
        {
            Leq = Decibels.FromEnergy(heard / whole),
            StillLeq = Decibels.FromEnergy(still / whole),
            Least = silent > 0 ? null : least,
            Low = Under(Tail),
            Median = Under(0.5),
            High = Under(1 - Tail),
            Most = most,
        };
    }

    /// <summary>Returns the decibels of one step.</summary>
    private double CountInSteps(int[] chosen, float least, float most)
    {
        Array.Clear(shareOfStep);
        double stepsPerDecibel = most > least ? Steps / ((double)most - least) : 0;
        foreach (int i in chosen)
        {
            if (float.IsFinite(levels[i]))
            {
                shareOfStep[(int)(0.5 + (stepsPerDecibel * (levels[i] - least)))] += situations.Shares[i];
            }
        }

        return ((double)most - least) / Steps;
    }

    /// <summary>
    /// The first step by which the shares add up to one that is wanted; null if none is needed for that.
    /// </summary>
    private int? StepThatReaches(double share)
    {
        if (share <= 0)
        {
            return null;
        }

        int step = 0;
        for (double sum = shareOfStep[0]; sum < share && step < Steps; sum += shareOfStep[step])
        {
            step++;
        }

        return step;
    }
}
