using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>
/// A stop sign, signal, toll booth or on-ramp: vehicles leave it slowly and accelerate at full throttle.
/// </summary>
public sealed record FlowControl
{
    /// <summary>How far along the roadway's path it stands; null for where the lane's traffic enters.</summary>
    public Length? At { get; init; }

    /// <summary>The speed at which vehicles leave it.</summary>
    public Speed Speed { get; init; }

    /// <summary>The part of the vehicles that it slows, from 0 to 1.</summary>
    public double Affected
    {
        get;
        init => field = Guard.Between(value, 0, 1);
    } = 1;
}
