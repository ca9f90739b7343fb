using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>roadway NAME { ... }</c>.</summary>
internal sealed class RoadwayBinder
{
    /// <summary>The speed at which traffic enters an on-ramp, as in TNM. Other controls are left from rest.</summary>
    private const double OnRampMph = 10;

    private readonly Definitions definitions;
    private readonly UnitSystem units;
    private readonly List<WrittenControl> controls = [];

    /// <summary>The lanes that have names.</summary>
    private readonly List<Lane> lanes;

    /// <summary>The unnamed lane, which the roadway's own statements describe. Named lanes take its place.</summary>
    private readonly LaneBinder own;

    private WrittenPath path;
    private Roadway road;

    private RoadwayBinder(Arguments arguments, Definitions definitions)
    {
        this.definitions = definitions;
        units = arguments.Scope.Units ?? UnitSystem.Metric;
        road = definitions.Start(arguments, "roadway", name => new Roadway { Name = name, Path = [] });
        path = WrittenPath.Of(road.Path);
        lanes = [.. road.Lanes.Where(lane => !IsUnnamed(lane))];
        own = new LaneBinder(road.Lanes.FirstOrDefault(IsUnnamed) ?? new Lane(), definitions, ReadControl);
    }

    public static Roadway Bind(Arguments arguments, Definitions definitions) =>
        new RoadwayBinder(arguments, definitions).Bind(arguments);

    private static bool IsUnnamed(Lane lane) => lane.Name.Length == 0;

    private Roadway Bind(Arguments arguments)
    {
        // A case that adds a lane to a roadway of one unnamed lane keeps that lane too.
        bool cameWithOwnLane = arguments.IsChange && road.Lanes.Any(IsUnnamed);
        Block block = ReadBlock(arguments);
        if (cameWithOwnLane || lanes.Count == 0)
        {
            road = road with { Lanes = [own.Finish(), .. lanes] };
        }
        else
        {
            ReportStatementsOutsideLanes(arguments, block);
            road = road with { Lanes = [.. lanes] };
        }

        if (block.Has("hold_speed"))
        {
            road = road with { Lanes = [.. road.Lanes.Select(lane => lane with { HoldsSpeed = true })] };
        }

        ReportIdleControls(arguments);
        return road;
    }

    private Block ReadBlock(Arguments arguments)
    {
        Block block = own.AddTo(arguments.Block(road.Label))
            .On("path", ReadPath)
            .On("along", a => SetPath(AlongReader.Line(a, definitions, keepsLevel: true)))
            .On("start_station", ReadStartStation)
            .On("pavement", a => road = road with { Pavement = definitions.ReadPavement(a) ?? road.Pavement })
            .On("shoulders", ReadShoulders)
            .On("on_structure", _ => road = road with { OnStructure = true, InTunnel = false })
            .On("tunnel", _ => road = road with { OnStructure = false, InTunnel = true })
            .On("lane", ReadLane)
            .On("stretch", a => road = road with { Stretches = road.Stretches.Add(ReadStretch(a)) });
        if (arguments.IsChange)
        {
            block
                .On("at_grade", _ => road = road with { OnStructure = false, InTunnel = false })
                .On("remove", RemoveLane)
                .On(TrafficScaling.Keyword, ScaleTraffic);
        }

        return block.Read();
    }

    private void ReadPath(Arguments arguments)
    {
        var imported = arguments.Peek as ImportedShape;
        SetPath(PathReader.Read(arguments));
        if (imported?.Curves is { } curves)
        {
            road = road with { Curves = curves, StartStation = imported.StartStation };
        }
    }

    private void SetPath(WrittenPath written)
    {
        path = written;
        road = road with { Path = path.Points, Curves = path.Curves, PlacedAlong = path.Along };
    }

    /// <summary>Stations that start elsewhere than an alignment's leave its equations behind.</summary>
    private void ReadStartStation(Arguments arguments)
    {
        var start = Length.FromMetres(arguments.Station() ?? 0);
        bool isMoved = Math.Abs(start.Metres - (road.StartStation?.Metres ?? 0)) > Baseline.Overshoot;
        PathCurves? curves = isMoved && road.Curves is { } known ? known with { Equations = [] } : road.Curves;
        road = road with { StartStation = start, Curves = curves };
    }

    private void ReadShoulders(Arguments arguments)
    {
        Sides widths = arguments.Sides(() => arguments.Value());
        road = road with
        {
            LeftShoulder = Length.FromMetres(widths.Left ?? 0),
            RightShoulder = Length.FromMetres(widths.Right ?? 0),
        };
    }

    /// <summary>A new lane goes on the right, and starts with the width and the controls of its roadway.</summary>
    private void ReadLane(Arguments arguments)
    {
        string name = definitions.Declare(arguments, "lane", $" of {road.Label}");
        if (!lanes.Exists(lane => lane.Name == name))
        {
            lanes.Add(
                new Lane
                {
                    Name = name,
                    Width = own.Lane.Width,
                    Controls = own.Lane.Controls,
                }
            );
        }

        int place = lanes.FindIndex(lane => lane.Name == name);
        var binder = new LaneBinder(lanes[place], definitions, ReadControl);
        binder.AddTo(arguments.Block($"lane '{name}'")).Read();
        lanes[place] = binder.Finish();
    }

    private void RemoveLane(Arguments arguments)
    {
        if (
            !arguments.ExpectWord("lane", "write: remove lane inner")
            || arguments.Refer(lanes, lane => lane.Name) is not { } removed
        )
        {
            return;
        }

        RoadStretch WithoutLane(RoadStretch stretch) => stretch with { Traffic = stretch.Traffic.Remove(removed.Name) };

        lanes.Remove(removed);
        road = road with { Stretches = [.. road.Stretches.Select(WithoutLane)] };
    }

    /// <summary>Scales the traffic that the roadway came with, in its lanes and its stretches.</summary>
    private void ScaleTraffic(Arguments arguments)
    {
        Func<Flow, Flow> scale = TrafficScaling.Read(arguments, definitions);
        road = (road with { Lanes = [own.Lane, .. lanes] }).MapFlows(scale);
        own.Lane = road.Lanes.First(IsUnnamed);
        lanes.Clear();
        lanes.AddRange(road.Lanes.Where(lane => !IsUnnamed(lane)));
    }

    private FlowControl ReadControl(Arguments arguments)
    {
        ChoiceSchema? kind = arguments.Choice();
        var control = new FlowControl
        {
            Speed = Speed.FromMilesPerHour(kind?.Word == "on_ramp" ? OnRampMph : 0),
            At = arguments.TakeWord("at") ? RoadPlace.Read(arguments, road, path, units) : null,
        };
        arguments
            .Block(chosen: kind?.Block)
            .On("speed", a => control = control with { Speed = Speed.FromMetresPerSecond(a.Value() ?? 0) })
            .On("affected", a => control = control with { Affected = a.Value() ?? 1 })
            .Read();
        controls.Add(new WrittenControl(control, arguments.Statement.HeadSpan));
        return control;
    }

    private RoadStretch ReadStretch(Arguments arguments)
    {
        RoadRange range = RoadPlace.ReadRange(arguments, road, path, units);
        var stretch = new RoadStretch(range.From, range.To);
        var traffic = new StretchTraffic(definitions, road.Label, [.. lanes.Select(lane => lane.Name)]);
        Block block = traffic
            .AddTo(arguments.Block())
            .On("pavement", a => stretch = stretch with { Pavement = definitions.ReadPavement(a) })
            .On("on_structure", _ => stretch = stretch with { OnStructure = true, InTunnel = false })
            .On("tunnel", _ => stretch = stretch with { OnStructure = false, InTunnel = true })
            .On("at_grade", _ => stretch = stretch with { OnStructure = false, InTunnel = false })
            .Read();
        return stretch with { Traffic = traffic.ByLane(arguments, block) };
    }

    private void ReportStatementsOutsideLanes(Arguments arguments, Block block)
    {
        TrafficBinder.RefuseOutsideLanes(arguments, block, own.Traffic.Keywords.Append("reverse"), road.Label);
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

    private void ReportIdleControls(Arguments arguments)
    {
        foreach ((FlowControl control, TextSpan span) in controls)
        {
            bool anyIsFaster = road.Flows.Any(flow => flow.Speed.MetresPerSecond > control.Speed.MetresPerSecond);
            if (control.Affected == 0 || !anyIsFaster)
            {
                arguments.Report(StatementErrors.NoEffect(span, "this control slows no traffic"));
            }
        }
    }

    private sealed record WrittenControl(FlowControl Control, TextSpan Span);
}
