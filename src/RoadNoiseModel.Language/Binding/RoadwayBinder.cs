using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>roadway NAME { ... }</c>.</summary>
internal sealed class RoadwayBinder
{
    /// <summary>The speed in mph at which each kind of control is left, unless it says otherwise; as in TNM.</summary>
    private static readonly (string, (double Mph, bool StopsAll))[] ControlKinds =
    [
        ("stop_sign", (0, true)),
        ("signal", (0, false)),
        ("toll_booth", (0, true)),
        ("on_ramp", (10, true)),
    ];

    private readonly Definitions definitions;
    private readonly UnitSystem units;
    private readonly List<Lane> lanes = [];
    private readonly List<(FlowControl Control, TextSpan Span)> controls = [];
    private WrittenPath path;
    private Roadway road;

    private RoadwayBinder(Arguments arguments, Definitions definitions)
    {
        (this.definitions, units) = (definitions, arguments.Scope.Units ?? UnitSystem.Metric);
        road = definitions.Start(arguments, "roadway", name => new Roadway { Name = name, Path = [] });
        path = WrittenPath.Of(road.Path);
        lanes.AddRange(road.Lanes.Where(lane => lane.Name.Length > 0));
    }

    public static Roadway Bind(Arguments arguments, Definitions definitions) =>
        new RoadwayBinder(arguments, definitions).Bind(arguments);

    private Roadway Bind(Arguments arguments)
    {
        Lane own = road.Lanes.FirstOrDefault(lane => lane.Name.Length == 0) ?? new Lane();
        bool keepsOwn = arguments.IsChange && road.Lanes.Any(lane => lane.Name.Length == 0);
        var traffic = new TrafficBinder(definitions);
        Block block = arguments
            .Block(road.Label)
            .Required("path", "path (0, 0), (1000, 0)", a =>
                road = road with { Path = (path = PathReader.Read(a)).Points }
            )
            .Once("pavement", a => road = road with { Pavement = definitions.ReadPavement(a) ?? road.Pavement })
            .Once("shoulders", a =>
                road = a.Sides(() => a.Length(Measure.Width)) is var (left, right)
                    ? road with
                    {
                        LeftShoulder = left ?? default,
                        RightShoulder = right ?? default,
                    }
                    : road
            )
            .Once("on_structure", _ => road = road with { OnStructure = true })
            .Many("lane", a => ReadLane(a, own))
            .Many("stretch", a => road = road with { Stretches = road.Stretches.Add(ReadStretch(a)) });
        if (arguments.IsChange)
        {
            block
                .Once("at_grade", _ => road = road with { OnStructure = false })
                .Many("remove", RemoveLane)
                .Many(TrafficScaling.Keyword, a => own = Scale(TrafficScaling.Read(a, definitions), own));
        }

        AddLaneRules(block, traffic, change => own = change(own))
            .Read("path", "width", "control", "remove", TrafficScaling.Keyword, "lane");
        if (lanes.Count > 0 && !keepsOwn)
        {
            TrafficChange.RefuseOutsideLanes(arguments, block, traffic.Keywords.Append("reverse"), road.Label);
            if (block.Seen("width") is { } width)
            {
                arguments.Report(
                    StatementErrors.NoEffect(
                        width,
                        $"{road.Label} has lanes, so this is not its whole width",
                        "it is taken as the width of each lane that gives none"
                    )
                );
            }
        }

        own = own with { Traffic = Flow.Replace(own.Traffic, traffic.Flows) };
        road = road with { Lanes = keepsOwn || lanes.Count == 0 ? [own, .. lanes] : [.. lanes] };
        foreach (
            (_, TextSpan span) in controls.Where(entry =>
                entry.Control.Affected == 0
                || !road.Flows.Any(flow => flow.Speed.MetresPerSecond > entry.Control.Speed.MetresPerSecond)
            )
        )
        {
            arguments.Report(StatementErrors.NoEffect(span, "this control slows no traffic"));
        }

        return road;
    }

    /// <summary>The statements of a lane, which a roadway without lanes holds itself.</summary>
    private Block AddLaneRules(Block block, TrafficBinder traffic, Action<Func<Lane, Lane>> change) =>
        traffic.AddTo(
            block
                .Once("width", a => change(lane => lane with { Width = a.Length(Measure.LaneWidth) ?? lane.Width }))
                .Once("reverse", _ => change(lane => lane with { Reverse = true }))
                .Many("control", a => change(lane => lane with { Controls = lane.Controls.Add(ReadControl(a)) }))
        );

    /// <summary>A lane starts with the width and the controls that its roadway gives.</summary>
    private void ReadLane(Arguments arguments, Lane shared)
    {
        string name = definitions.Declare(arguments, "lane", $" of {road.Label}");
        int place = lanes.FindIndex(lane => lane.Name == name);
        Lane lane =
            place >= 0
                ? lanes[place]
                : new Lane
                {
                    Name = name,
                    Width = shared.Width,
                    Controls = shared.Controls,
                };
        var traffic = new TrafficBinder(definitions);
        AddLaneRules(arguments.Block($"lane '{lane.Name}'"), traffic, change => lane = change(lane)).Read();
        lanes.RemoveAll(other => other.Name == name);
        lanes.Insert(
            place >= 0 ? place : lanes.Count,
            lane with
            {
                Traffic = Flow.Replace(lane.Traffic, traffic.Flows),
            }
        );
    }

    private void RemoveLane(Arguments arguments)
    {
        if (
            arguments.ExpectWord("lane", "write: remove lane inner")
            && arguments.Choose("lane", lanes.Select(lane => (lane.Name, lane)), out Lane removed)
        )
        {
            lanes.Remove(removed);
            road = road with
            {
                Stretches =
                [
                    .. road.Stretches.Select(stretch =>
                        stretch with
                        {
                            Traffic = stretch.Traffic.Remove(removed.Name),
                        }
                    ),
                ],
            };
        }
    }

    /// <summary>Scales the traffic that the roadway came with. Returns its unnamed lane, scaled too.</summary>
    private Lane Scale(Func<Flow, Flow> change, Lane own)
    {
        road = (road with { Lanes = [own, .. lanes] }).MapFlows(change);
        lanes.Clear();
        lanes.AddRange(road.Lanes[1..]);
        return road.Lanes[0];
    }

    private FlowControl ReadControl(Arguments arguments)
    {
        bool isKnown = arguments.Choose("control", ControlKinds, out (double Mph, bool StopsAll) kind);
        var control = new FlowControl
        {
            Speed = Speed.FromMilesPerHour(kind.Mph),
            At = arguments.TakeWord("at") ? RoadPlace.Read(arguments, path, units) : null,
        };
        void Affected(Arguments a) => control = control with { Affected = a.Value(Measure.Share) ?? 1 };
        Block block = arguments
            .Block(kind.StopsAll || !isKnown ? "a control" : "a signal")
            .Once("speed", a =>
                control = control with { Speed = Speed.FromMetresPerSecond(a.Value(Measure.AnySpeed) ?? 0) }
            );
        (
            kind.StopsAll || !isKnown
                ? block.Once("affected", Affected)
                : block.Required("affected", "control signal { affected 50 % }", Affected)
        ).Read();
        controls.Add((control, arguments.Statement.HeadSpan));
        return control;
    }

    private RoadStretch ReadStretch(Arguments arguments)
    {
        (Length from, Length to) = RoadPlace.ReadRange(arguments, path, units);
        var stretch = new RoadStretch(from, to);
        var traffic = new TrafficChange(definitions, road.Label, [.. lanes.Select(lane => lane.Name)]);
        Block block = traffic
            .AddTo(
                arguments
                    .Block("a stretch")
                    .Once("pavement", a => stretch = stretch with { Pavement = definitions.ReadPavement(a) })
                    .Once("on_structure", _ => stretch = stretch with { OnStructure = true })
                    .Once("at_grade", _ => stretch = stretch with { OnStructure = false })
            )
            .Read();
        block.Exclusive("on_structure", "at_grade");
        return stretch with { Traffic = traffic.ByLane(arguments, block) };
    }
}
