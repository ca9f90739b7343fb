using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>What a validation says of one reading.</summary>
public enum Verdict
{
    /// <summary>It is not compared; its remark says why.</summary>
    LeftOut,

    /// <summary>The prediction is within the tolerance.</summary>
    Pass,

    /// <summary>The prediction is outside the tolerance.</summary>
    Fail,
}

/// <summary>One measurement beside one model's prediction.</summary>
public sealed record Reading
{
    /// <summary>A difference is judged as it is printed, to 0.01 dB.</summary>
    private const int PrintedDecimals = 2;

    internal Reading(string name, string receiver, double measured, double? predicted)
    {
        Name = name;
        Receiver = receiver;
        Measured = measured;
        Predicted = predicted;
        Neutral = predicted;
    }

    /// <summary>The name of the measurement.</summary>
    public string Name { get; }

    /// <summary>The name of the receiver at which it was taken.</summary>
    public string Receiver { get; }

    /// <summary>The measured Leq in dBA, less any background that could be taken off.</summary>
    public double Measured { get; internal init; }

    /// <summary>The model's Leq in dBA, after any calibration; null if it has none.</summary>
    public double? Predicted { get; internal init; }

    /// <summary>Predicted minus measured, in decibels.</summary>
    public double? Difference => Predicted - Measured;

    /// <summary>The weather that it was predicted in; null for still air.</summary>
    public Weather? Weather { get; internal init; }

    /// <summary>
    /// The model's Leq in still air, after any calibration. With no weather it is <see cref="Predicted"/>.
    /// </summary>
    public double? Neutral { get; internal init; }

    /// <summary>That less the measured level, in decibels.</summary>
    public double? NeutralDifference => Neutral - Measured;

    /// <summary>Whether it enters the statistics; if not, <see cref="Remark"/> says why.</summary>
    public bool IsCompared => Predicted is not null && !IsSetAside;

    /// <summary>What was done to it or is doubtful in it, if anything.</summary>
    public string? Remark { get; internal init; }

    /// <summary>Readings that were taken at the same time share a session.</summary>
    public string Session { get; internal init; } = "";

    /// <summary>The name of its group in each grouping that is known.</summary>
    public ImmutableDictionary<Grouping, string> Groups { get; internal init; } = [];

    /// <summary>The bands that were measured, if the model predicts a spectrum.</summary>
    public ImmutableArray<BandReading> Bands { get; internal init; } = [];

    /// <summary>Its distance from the nearest lane, in any one unit. It puts the distance groups in order.</summary>
    internal double DistanceOrder { get; init; }

    private bool IsSetAside { get; init; }

    /// <summary>Whether the difference, rounded to 0.01 dB, is within a tolerance in decibels.</summary>
    public Verdict VerdictAt(double tolerance)
    {
        if (!IsCompared || Difference is not double difference)
        {
            return Verdict.LeftOut;
        }

        return Math.Round(Math.Abs(difference), PrintedDecimals) <= tolerance ? Verdict.Pass : Verdict.Fail;
    }

    /// <summary>The name of its group, which is empty if that is not known.</summary>
    internal string GroupIn(Grouping grouping) => Groups.GetValueOrDefault(grouping, "");

    internal Reading WithRemark(string remark) =>
        this with
        {
            Remark = Remark is null ? remark : $"{Remark}; {remark}",
        };

    /// <summary>A copy that is left out of the statistics.</summary>
    internal Reading SetAside(string reason) => WithRemark(reason) with { IsSetAside = true };
}

/// <summary>The measured and predicted A-weighted levels in one one-third-octave band.</summary>
public sealed record BandReading
{
    internal BandReading(int hertz, double measured, double predicted)
    {
        Hertz = hertz;
        Measured = measured;
        Predicted = predicted;
    }

    /// <summary>The nominal centre frequency of the band.</summary>
    public int Hertz { get; }

    /// <summary>The measured level in dBA.</summary>
    public double Measured { get; }

    /// <summary>The predicted level in dBA, after any calibration.</summary>
    public double Predicted { get; internal init; }
}
