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

    /// <summary>Whether it runs in a tunnel, from which nothing is heard. Portals are not modelled.</summary>
    public bool InTunnel { get; init; }

    /// <summary>Parts with another pavement, structure or traffic.</summary>
    public ImmutableArray<RoadStretch> Stretches { get; init; } = [];

    /// <summary>
    /// The station of the path's first point; null if the plans give none. See <see cref="Baseline"/>.
    /// </summary>
    public Length? StartStation { get; init; }

    /// <inheritdoc/>
    public override string Kind => "roadway";

    /// <summary>Null where the path is no more than its points.</summary>
    internal PathCurves? Curves { get; init; }

    /// <summary>Whether any part of it is in a tunnel.</summary>
    internal bool HasTunnel => InTunnel || Stretches.Any(stretch => stretch.InTunnel == true);

    /// <summary>Whether any part of it is on structure or in a tunnel.</summary>
    internal bool LeavesTheGround => HasTunnel || OnStructure || Stretches.Any(stretch => stretch.OnStructure == true);

    /// <summary>Every flow that any lane has anywhere.</summary>
    internal IEnumerable<Flow> Flows => Lanes.SelectMany(FlowsOf);

    /// <summary>A copy with one pavement all along.</summary>
    internal Roadway Paved(Pavement pavement) =>
        this with
        {
            Pavement = pavement,
            Stretches = [.. Stretches.Select(stretch => stretch with { Pavement = null })],
        };

    /// <summary>A copy with each flow changed, on its lanes and in its stretches.</summary>
    internal Roadway MapFlows(Func<Flow, Flow> change) =>
        this with
        {
            Lanes = [.. Lanes.Select(lane => lane with { Traffic = [.. lane.Traffic.Select(change)] })],
            Stretches = [.. Stretches.Select(stretch => stretch.MapFlows(change))],
        };

    /// <summary>A copy whose design hour has the traffic of an hour of the day, on each lane that states it.</summary>
    internal Roadway InHour(int hour)
    {
        HashSet<string> stating =
        [
            .. Lanes.Where(lane => FlowsOf(lane).Any(flow => flow.Hour == hour)).Select(lane => lane.Name),
        ];
        ImmutableArray<Flow> Changed(string lane, ImmutableArray<Flow> flows)
        {
            IEnumerable<Flow> asDesignHour = flows
                .Where(flow => flow.Hour == hour)
                .Select(flow => flow with { Hour = null });
            return stating.Contains(lane) ? [.. asDesignHour, .. flows.Where(flow => flow.Hour is not null)] : flows;
        }

        RoadStretch InStretch(RoadStretch stretch) =>
            stretch with
            {
                Traffic = stretch.Traffic.ToImmutableDictionary(
                    lane => lane.Key,
                    lane => Changed(lane.Key, lane.Value)
                ),
            };

        return this with
        {
            Lanes = [.. Lanes.Select(lane => lane with { Traffic = Changed(lane.Name, lane.Traffic) })],
            Stretches = [.. Stretches.Select(InStretch)],
        };
    }

    /// <summary>Every flow that the lane has anywhere.</summary>
    internal IEnumerable<Flow> FlowsOf(Lane lane) =>
        lane.Traffic.Concat(Stretches.SelectMany(stretch => stretch.FlowsOf(lane)));

    /// <summary>Whether any vehicle uses the lane, anywhere and at any hour.</summary>
    internal bool HasTrafficOn(Lane lane) => FlowsOf(lane).Any(flow => flow.Volume > 0);
}
