using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>What a design must keep to. A value that makes no sense throws an ArgumentException.</summary>
public sealed record DesignOptions
{
    /// <summary>
    /// The site today, whose receivers are matched by name. Without it, nobody is impacted by a substantial increase.
    /// </summary>
    public Site? Existing { get; init; }

    /// <summary>A design is made for each of these, laid on every roadway. With none, the site keeps its own.</summary>
    public ImmutableArray<Pavement> Pavements
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Pavements));
    } = [];

    /// <summary>The most that two neighbouring segments may differ in height, where both are built.</summary>
    public Length? MaxStep
    {
        get;
        init => field = OptionGuard.NotNegative(value);
    }

    /// <summary>Longer segments are divided into equal parts, each with a height of its own.</summary>
    public Length? MaxSegmentLength
    {
        get;
        init => field = OptionGuard.Positive(value);
    }

    /// <summary>The most to spend: money, or square metres of wall where the walls have no price.</summary>
    public double? Budget
    {
        get;
        init => field = value is double amount ? Guard.NotNegative(amount, nameof(Budget)) : null;
    }

    /// <summary>Whether what is built must hide the trucks' exhaust stacks from the impacted receivers.</summary>
    public bool HidesTruckStacks { get; init; }

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
