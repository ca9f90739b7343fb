using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>How a REMEL's curve is put through the pass-bys.</summary>
public enum RemelForm
{
    /// <summary>Linear where idling vehicles give C and the tyres drown the engine at every other speed.</summary>
    Auto,

    /// <summary>C from the idling vehicles, and A and B from a straight line in log speed through the rest.</summary>
    Linear,

    /// <summary>The whole curve through all pass-bys.</summary>
    Nonlinear,
}

/// <summary>The choices of a <see cref="RemelStudy"/>.</summary>
public sealed record RemelOptions
{
    /// <summary>How to regress. By default the data decide.</summary>
    public RemelForm Form
    {
        get;
        init => field = FieldGuard.Known(value, nameof(Form));
    }

    /// <summary>The pavement that lends what the data lack. The default is average pavement.</summary>
    public Pavement Base
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Base));
            field = value;
        }
    } = Pavement.Average;

    /// <summary>A pavement whose curves the fitted ones are tested against; null for no test.</summary>
    public Pavement? Against { get; init; }

    /// <summary>The confidence of the intervals and of the test, from 0.5 to 0.999. The default is 0.95.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public double Confidence
    {
        get;
        init => field = Guard.Between(value, 0.5, 0.999, nameof(Confidence));
    } = 0.95;
}
