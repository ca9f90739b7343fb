using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A road. Its path gives the elevation of the pavement, which is level across.</summary>
public sealed record Roadway : LineObject
{
    /// <summary>The lanes from left to right, looking along the path, and centred on it as a group.</summary>
    public ImmutableArray<Lane> Lanes { get; init; } = [new Lane()];

    /// <summary>The surface of the lanes and shoulders.</summary>
    public Pavement Pavement { get; init; } = Pavement.Average;

    /// <summary>Paved width left of the lanes.</summary>
    public Length LeftShoulder { get; init; }

    /// <summary>Paved width right of the lanes.</summary>
    public Length RightShoulder { get; init; }

    /// <summary>Whether it is a bridge or viaduct, which sound can pass under.</summary>
    public bool OnStructure { get; init; }

    /// <summary>Parts with another pavement, structure or traffic.</summary>
    public ImmutableArray<RoadStretch> Stretches { get; init; } = [];

    /// <inheritdoc/>
    public override string Kind => "roadway";

    internal IEnumerable<Flow> Flows => Lanes.SelectMany(FlowsOf);

    /// <summary>A copy with one pavement all along.</summary>
    internal Roadway Paved(Pavement pavement) =>
        this with
        {
            Pavement = pavement,
            Stretches = [.. Stretches.Select(stretch => stretch with { Pavement = null })],
        };

    internal Roadway MapFlows(Func<Flow, Flow> change) =>
        this with
        {
            Lanes = [.. Lanes.Select(lane => lane with { Traffic = [.. lane.Traffic.Select(change)] })],
            Stretches =
            [
                .. Stretches.Select(part =>
                    part with
                    {
                        Traffic = part.Traffic.ToImmutableDictionary(
                            lane => lane.Key,
                            lane => lane.Value.Select(change).ToImmutableArray()
                        ),
                    }
                ),
            ],
        };

    /// <summary>Every flow that the lane has anywhere.</summary>
    internal IEnumerable<Flow> FlowsOf(Lane lane) =>
        lane.Traffic.Concat(Stretches.SelectMany(stretch => stretch.Traffic.GetValueOrDefault(lane.Name, [])));
}

/// <summary>One lane of a roadway.</summary>
public sealed record Lane
{
    /// <summary>The name; empty for the only lane of a roadway.</summary>
    public string Name { get; init; } = "";

    /// <summary>The width; 12 ft by default.</summary>
    public Length Width { get; init; } = Length.FromFeet(12);

    /// <summary>Whether traffic runs against the direction of the path.</summary>
    public bool Reverse { get; init; }

    /// <summary>The traffic, which may be none.</summary>
    public ImmutableArray<Flow> Traffic { get; init; } = [];

    /// <summary>The places where its traffic is slowed.</summary>
    public ImmutableArray<FlowControl> Controls { get; init; } = [];
}
