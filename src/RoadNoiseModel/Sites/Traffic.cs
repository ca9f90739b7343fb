using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A stream of vehicles of one kind.</summary>
/// <param name="Vehicle">The kind.</param>
/// <param name="Volume">Vehicles an hour.</param>
/// <param name="Speed">Their mean speed where nothing hinders them.</param>
public sealed record Flow(Vehicle Vehicle, double Volume, Speed Speed)
{
    /// <summary>The hour of the day that it starts, 0 to 23; or null for the design hour, whose level is the Leq.</summary>
    public int? Hour
    {
        get;
        init => field = value is null ? null : (int)Guard.Between(value.Value, 0, 23);
    }

    /// <summary>The flows, with those of the same vehicle and hour replaced by the given ones.</summary>
    internal static ImmutableArray<Flow> Replace(ImmutableArray<Flow> flows, ImmutableArray<Flow> given) =>
        [
            .. flows.Where(flow =>
                !given.Any(other => (other.Vehicle.Name, other.Hour) == (flow.Vehicle.Name, flow.Hour))
            ),
            .. given,
        ];
}

/// <summary>A stop sign, signal, toll booth or on-ramp: vehicles leave it slowly and accelerate at full throttle.</summary>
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

/// <summary>A part of a roadway that differs from the rest. Where stretches overlap, the later one counts.</summary>
/// <param name="From">Where it starts, along the path in plan.</param>
/// <param name="To">Where it ends.</param>
public sealed record RoadStretch(Length From, Length To)
{
    /// <summary>Its pavement, if that differs.</summary>
    public Pavement? Pavement { get; init; }

    /// <summary>Whether it is on structure, if that differs.</summary>
    public bool? OnStructure { get; init; }

    /// <summary>By lane name, flows that replace the lane's flows of the same vehicle and hour.</summary>
    public ImmutableDictionary<string, ImmutableArray<Flow>> Traffic { get; init; } =
        ImmutableDictionary<string, ImmutableArray<Flow>>.Empty;
}
