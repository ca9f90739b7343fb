using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A site as tables in the TNM 3 CSV layout, in feet and mph. Each lane and each shoulder is a roadway, as TNM's guidance has it.</summary>
internal sealed class Tnm3Writer(Site given, int? epsg)
{
    private const string Exact = "0.######";

    private readonly Site site = Placement.Place(given);

    /// <summary>What TNM cannot hold.</summary>
    public IEnumerable<string> Losses =>
        new[]
        {
            site
                .Roadways.SelectMany(road => road.Stretches.Select(part => part.Pavement).Append(road.Pavement))
                .Where(pavement => pavement is not null && pavement != PavementCatalogue.Find(pavement.National))
                .Select(pavement => $"Pavement '{pavement!.Name}' becomes '{pavement.National}'."),
            site
                .Roadways.SelectMany(road => road.Flows)
                .Where(flow => !Vehicle.BuiltIn.Contains(flow.Vehicle))
                .Select(flow => $"Vehicle '{flow.Vehicle.Name}' becomes the standard {flow.Vehicle.Class.Name()}."),
            site
                .Roadways.SelectMany(road => road.Flows)
                .Where(flow => flow.Hour is not null)
                .Select(_ => "Only the design hour's traffic is written."),
            site
                .Barriers.SelectMany(wall => new[] { wall.LeftFace, wall.RightFace })
                .Concat(site.Buildings.Select(building => building.Facade))
                .Where(face => face != Absorption.FromNrc(face[0]))
                .Select(_ => "Absorption by band becomes an NRC."),
            site
                .Berms.Where(berm => berm.Ground is not null)
                .Select(berm => $"The ground of {berm.Label} is left out."),
            site.Buildings.Select(_ => "TNM has no buildings; enter each as a closed barrier."),
            site.Elevation is null
                ? []
                : ["The elevation grid is left out; only the points of the objects keep their elevations."],
        }
            .SelectMany(losses => losses)
            .Distinct();

    /// <summary>Every table, even with no rows, so that it replaces one from an earlier export.</summary>
    public List<ResultTable> Tables() =>
        [
            Roadways(),
            new TableOf<Receiver>("receivers", site.Receivers)
                .Text("Type", "", _ => "Receiver")
                .Text("ReceiverName", "", one => one.Name)
                .Number("X", "", Exact, one => Feet(one.Position.X))
                .Number("Y", "", Exact, one => Feet(one.Position.Y))
                .Number("Z", "", Exact, one => Feet(one.Position.Z))
                .Number("Height", "", Exact, one => one.Height.Feet)
                .Number("DwellingUnits", "", Exact, one => one.Dwellings)
                .Number("ExistingLevel", "", Exact, _ => 0)
                .Number("NoiseReductionGoal", "", Exact, _ => 0)
                .Number("AbsoluteCriterion", "", Exact, one => one.Category switch
                    {
                        ActivityCategory.A => 57,
                        ActivityCategory.B or ActivityCategory.C => 67,
                        ActivityCategory.E => 72,
                        _ => 0,
                    })
                .Number("RelativeCriterion", "", Exact, _ => 0)
                .Build(),
            Raised("barriers", "Barrier", site.Barriers.SelectMany(Parts))
                .Text("OnStructure", "", row => row.Item.OnStructure.ToString())
                .Number("LeftNrc", "", Exact, row => Nrc(row.Item.LeftFace))
                .Number("RightNrc", "", Exact, row => Nrc(row.Item.RightFace))
                .Build(),
            Raised("berms", "Berm", site.Berms)
                .Number("TopWidth", "", Exact, row => row.Item.TopWidth.Feet)
                .Number("Slope", "", Exact, row => row.Item.LeftSlope)
                .Number("RightSlope", "", Exact, row => row.Item.RightSlope)
                .Build(),
            Raised("building_rows", "BuildingRow", site.BuildingRows)
                .Number("Coverage", "", Exact, row => 100 * row.Item.Coverage)
                .Build(),
            Points("buildings", "Building", site.Buildings)
                .Number("Height", "", Exact, row => row.Item.Height.Feet)
                .Number("LeftNrc", "", Exact, row => Nrc(row.Item.Facade))
                .Build(),
            Points("terrain_lines", "TerrainLine", site.TerrainLines).Build(),
            Points("ground_zones", "GroundZone", site.Zones)
                .Number("FlowResistivity", "", Exact, row => row.Item.Ground.Efr)
                .Build(),
            Points("tree_zones", "TreeZone", site.TreeZones)
                .Number("Height", "", Exact, row => row.Item.Height.Feet)
                .Build(),
            new TableOf<Site>("settings", [site])
                .Text("Type", "", _ => "Settings")
                .Number("DefaultGround", "", Exact, _ => site.Ground.Efr)
                .Number("TemperatureF", "", Exact, _ => site.Air.Temperature.Fahrenheit)
                .Number("Humidity", "", Exact, _ => site.Air.HumidityPercent)
                .Number("AttenuationLimit", "", Exact, _ => site.Propagation.AttenuationLimit)
                .Number("Reflections", "", Exact, _ => site.Propagation.Reflections)
                .Number("Epsg", "", "0", _ => epsg)
                .Build(),
        ];

    private static double? Feet(double? metres) => metres / Length.MetresPerFoot;

    private static double Nrc(Absorption face) =>
        Bands.Centres.Index().Where(band => band.Item is 250 or 500 or 1000 or 2000).Average(band => face[band.Index]);

    private static IEnumerable<NoiseBarrier> Parts(NoiseBarrier wall) =>
        wall.Unstepped().Select((part, i) => i == 0 ? part : part with { Name = $"{wall.Name} ({i + 1})" });

    private static TableOf<(T Item, int Index)> Points<T>(string name, string type, IEnumerable<T> items)
        where T : SiteObject =>
        new TableOf<(T Item, int Index)>(name, items.SelectMany(item => item.Points.Select((_, i) => (item, i))))
            .Text("Type", "", _ => type)
            .Text("Name", "", row => row.Item.Name)
            .Number("X", "", Exact, row => Feet(row.Item.Points[row.Index].X))
            .Number("Y", "", Exact, row => Feet(row.Item.Points[row.Index].Y))
            .Number("Z", "", Exact, row => Feet(row.Item.Points[row.Index].Z));

    private static TableOf<(T Item, int Index)> Raised<T>(string name, string type, IEnumerable<T> items)
        where T : RaisedLine =>
        Points(name, type, items).Number("Height", "", Exact, row => Feet(row.Item.MetresAt(row.Index)));

    /// <summary>A strip's points in the direction of its traffic, each with the segment that starts there.</summary>
    private static IEnumerable<RoadPoint> Strip(
        string name,
        RoadLayout road,
        Vec3[] line,
        Length width,
        LanePath? lane,
        int busiest
    )
    {
        bool isReversed = lane?.Lane.Reverse == true;
        foreach (int i in Enumerable.Range(0, line.Length).Select(i => isReversed ? line.Length - 1 - i : i))
        {
            RoadSegment segment = road.Segments[Math.Clamp(isReversed ? i - 1 : i, 0, line.Length - 2)];
            FlowControl? control = lane?.Lane.Controls.FirstOrDefault(one =>
                i
                == (
                    one.At is { } at ? road.PointAt(at.Metres)
                    : isReversed ? line.Length - 1
                    : 0
                )
            );
            yield return new RoadPoint(
                name,
                line[i],
                width,
                segment,
                lane is null
                    ? []
                    : [.. segment.LaneTraffic[lane.LaneIndex].Where(flow => flow.Hour == lane.DesignHour(busiest))],
                control
            );
        }
    }

    private ResultTable Roadways()
    {
        int busiest = new TrafficHours(site).Busiest;
        IEnumerable<RoadPoint> Shoulder(
            RoadLayout road,
            string side,
            Length width,
            Vec3[] edge,
            Vec3[] lane,
            Length laneWidth
        ) =>
            width.Metres == 0
                ? []
                : Strip(
                    $"{road.Roadway.Name} {side} shoulder",
                    road,
                    [
                        .. edge.Zip(lane, (a, b) =>
                            Vec3.Lerp(a, b, width.Metres / ((2 * width.Metres) + laneWidth.Metres))
                        ),
                    ],
                    width,
                    null,
                    busiest
                );
        IEnumerable<RoadPoint> rows = LanePath
            .Of(site)
            .GroupBy(lane => lane.Road)
            .SelectMany(lanes =>
                lanes
                    .SelectMany(lane =>
                        Strip(
                            $"{lanes.Key.Roadway.Name} {lane.Lane.Name}".Trim(),
                            lanes.Key,
                            lane.Points,
                            lane.Lane.Width,
                            lane,
                            busiest
                        )
                    )
                    .Concat(
                        Shoulder(
                            lanes.Key,
                            "left",
                            lanes.Key.Roadway.LeftShoulder,
                            lanes.Key.LeftEdge(),
                            lanes.First().Points,
                            lanes.First().Lane.Width
                        )
                    )
                    .Concat(
                        Shoulder(
                            lanes.Key,
                            "right",
                            lanes.Key.Roadway.RightShoulder,
                            lanes.Key.RightEdge(),
                            lanes.Last().Points,
                            lanes.Last().Lane.Width
                        )
                    )
            );
        TableOf<RoadPoint> table = new TableOf<RoadPoint>("roadways", rows)
            .Text("Type", "", _ => "Roadway")
            .Text("Name", "", row => row.Name)
            .Number("X", "", Exact, row => Feet(row.At.Plan.X))
            .Number("Y", "", Exact, row => Feet(row.At.Plan.Y))
            .Number("Z", "", Exact, row => Feet(row.At.Z))
            .Number("Width", "", Exact, row => row.Width.Feet)
            .Text("PavementType", "", row =>
                row.Segment.Pavement.National is var name && name == Pavement.Average.Name
                    ? "Average"
                    : name.ToUpperInvariant()
            )
            .Text("OnStructure", "", row => row.Segment.OnStructure.ToString());
        foreach ((int index, string vehicle) in TnmTables.Vehicles.Index())
        {
            Flow[] Of(RoadPoint row) =>
                [.. row.Flows.Where(flow => (int)flow.Vehicle.Class == index && flow.Volume > 0)];
            table
                .Number($"{vehicle}Volume", "", Exact, row => Of(row).Sum(flow => flow.Volume))
                .Number($"{vehicle}SpeedMph", "", Exact, row =>
                    Of(row).Sum(flow => flow.Speed.MilesPerHour * flow.Volume / Of(row).Sum(other => other.Volume))
                );
        }

        return table
            .Text("ControlDevice", "", row => row.Control is not { } control ? null
                : control.Affected < 1 ? "Signal"
                : control.Speed.MetresPerSecond > 0 ? "Onramp"
                : "Stop")
            .Number("AffectedVehicles", "", Exact, row => 100 * (row.Control?.Affected ?? 1))
            .Number("ConstraintSpeedMph", "", Exact, row => row.Control?.Speed.MilesPerHour ?? 0)
            .Build();
    }

    private sealed record RoadPoint(
        string Name,
        Vec3 At,
        Length Width,
        RoadSegment Segment,
        Flow[] Flows,
        FlowControl? Control
    );
}
