using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Decides whether a receiver of a placed site stands where a level means something.</summary>
internal sealed class ReceiverCheck
{
    /// <summary>Metres. Further from all traffic, the weather decides the level, and the model has none.</summary>
    public const double Range = 5000;

    private const string NoTraffic = "no traffic";

    /// <summary>Metres above a lane that vehicles may fill.</summary>
    private const double Headroom = 5;

    /// <summary>Metres. An elevation up to this could be a receiver's height, given in the wrong place.</summary>
    private const double LikelyHeight = 10;

    private readonly List<(Vec3 A, Vec3 B, double HalfWidth, Roadway Roadway)> lanes = [];
    private readonly BoxTree laneTree;
    private readonly GroundSurface ground;
    private readonly (SiteObject Item, Box Bounds, Func<Vec2, double> Top)[] solids;
    private readonly BoxTree solidTree;

    /// <param name="site">The site.</param>
    /// <param name="busyLanes">The lanes that carry traffic in any version of it; by default, those that do in this one.</param>
    public ReceiverCheck(Site site, HashSet<(int Roadway, int Lane)>? busyLanes = null)
    {
        foreach ((int index, Roadway roadway) in site.Roadways.Index())
        {
            var road = new RoadLayout(roadway);
            for (int lane = 0; lane < roadway.Lanes.Length; lane++)
            {
                Vec3[] centre =
                    busyLanes?.Contains((index, lane))
                    ?? roadway.FlowsOf(roadway.Lanes[lane]).Any(flow => flow.Volume > 0)
                        ? road.LaneCentre(lane)
                        : [];
                for (int i = 1; i < centre.Length; i++)
                {
                    lanes.Add((centre[i - 1], centre[i], roadway.Lanes[lane].Width.Metres / 2, roadway));
                }
            }
        }

        laneTree = new BoxTree([
            .. lanes.Select(lane =>
                Box.Around(lane.A.Plan, lane.HalfWidth).Union(Box.Around(lane.B.Plan, lane.HalfWidth))
            ),
        ]);
        ground = new GroundSurface(Placement.GroundLines(site), site.Elevation);
        solids =
        [
            .. site
                .Buildings.Select(building => (building, Ring: building.Ring()))
                .Select(b =>
                    (
                        (SiteObject)b.building,
                        b.Ring.Bounds,
                        (Func<Vec2, double>)(
                            place => b.Ring.Contains(place) ? b.building.Roof : double.NegativeInfinity
                        )
                    )
                ),
            .. site
                .Berms.Select(berm => new BermShape(berm))
                .Select(shape => ((SiteObject)shape.Berm, shape.Bounds, (Func<Vec2, double>)shape.Elevation)),
        ];
        solidTree = new BoxTree(Array.ConvertAll(solids, solid => solid.Bounds));
    }

    /// <summary>Metres in plan from each receiver to the nearest lane with traffic; NaN where there is none.</summary>
    public static double[] LaneDistances(Site site)
    {
        var check = new ReceiverCheck(Placement.Place(site));
        double To(Vec2 place, int lane) =>
            (Vec3.Nearest(check.lanes[lane].A, check.lanes[lane].B, place).Plan - place).Length;
        return
        [
            .. site
                .Receivers.Select(receiver => receiver.Position.Plan)
                .Select(place =>
                    check.laneTree.IsEmpty
                        ? double.NaN
                        : To(place, check.laneTree.Nearest(place, lane => To(place, lane)).Item)
                ),
        ];
    }

    /// <summary>The buildings and berms that cover part of a lane with traffic, tried every two metres.</summary>
    public IEnumerable<(SiteObject Solid, Roadway Roadway)> SolidsOnLanes()
    {
        var found = new Buffer<int>();
        foreach ((SiteObject item, Box bounds, Func<Vec2, double> top) in solids)
        {
            bool Covers(int lane)
            {
                (Vec3 a, Vec3 b, _, _) = lanes[lane];
                int steps = (int)Math.Min(5000, a.DistanceTo(b) / 2) + 1;
                return Enumerable
                    .Range(0, steps + 1)
                    .Select(i => Vec3.Lerp(a, b, (double)i / steps))
                    .Any(p => bounds.DistanceTo(p.Plan) == 0 && top(p.Plan) > p.Z + 0.1);
            }

            laneTree.Search(bounds, found);
            foreach (int lane in found.Items.ToArray().Where(Covers).Take(1))
            {
                yield return (item, lanes[lane].Roadway);
            }
        }
    }

    /// <summary>A few words on why the receiver gets no level, or null if it gets one.</summary>
    public string? WhyNoLevel(Receiver receiver)
    {
        Vec2 place = receiver.Position.Plan;
        double ear = Ear(receiver);
        double ToLane(int i) => (Vec3.Nearest(lanes[i].A, lanes[i].B, place).Plan - place).Length;
        double OffLane(int i) =>
            ToLane(i) < lanes[i].HalfWidth
            && ear - Vec3.Nearest(lanes[i].A, lanes[i].B, place).Z is > -0.5 and < Headroom
                ? 0
                : double.PositiveInfinity;

        return laneTree.IsEmpty ? NoTraffic
            : laneTree.Nearest(place, ToLane, Range).Item < 0 ? "more than 5 km from all traffic"
            : laneTree.Nearest(place, OffLane, 1e-9).Item is >= 0 and int lane
                ? $"on a lane of {lanes[lane].Roadway.Label}"
            : solidTree.Nearest(place, i => solids[i].Top(place) > ear ? 0 : double.PositiveInfinity, 1e-9).Item
                is >= 0
                    and int solid
                ? $"inside {solids[solid].Item.Label}"
            : Depth(receiver) == Burial.Certain ? "under the ground"
            : null;
    }

    public SiteProblem? Problem(Receiver receiver)
    {
        string? reason = WhyNoLevel(receiver);
        if (reason == NoTraffic)
        {
            return null;
        }

        Burial burial = Depth(receiver);
        return burial == Burial.Certain
                ? new SiteProblem(
                    ProblemKind.Underground,
                    receiver,
                    $"{receiver.Label} lies far under the ground around it, and gets no level"
                )
            : reason is not null
                ? new SiteProblem(ProblemKind.NoLevel, receiver, $"{receiver.Label} is {reason}, and gets no level")
            : burial == Burial.Possible
                ? new SiteProblem(
                    ProblemKind.Underground,
                    receiver,
                    $"{receiver.Label} lies under the ground on either side of it; it is taken to stand in a hollow"
                )
            : null;
    }

    private static double Ear(Receiver receiver) => (receiver.Position.Z ?? 0) + receiver.Height.Metres;

    /// <summary>
    /// A receiver's foot shapes the ground, so a low one may stand in a hollow or under an embankment. It is certainly
    /// wrong when its elevation reads as a height and the ground is far above, beyond any earth slope from the nearest line.
    /// </summary>
    private Burial Depth(Receiver receiver)
    {
        double ear = Ear(receiver);
        if (ground.IsEmpty || ear >= ground.Highest)
        {
            return Burial.None;
        }

        GroundSample sample = ground.Sample(receiver.Position.Plan);
        double depth = sample.Z - ear;
        bool readsAsHeight = receiver.Position.Z is >= 0 and <= LikelyHeight && ground.Lowest - ear > LikelyHeight;
        return readsAsHeight && (sample.IsEnclosed || depth > 2 * LikelyHeight || depth > sample.Distance)
                ? Burial.Certain
            : readsAsHeight || (sample.IsEnclosed && depth > 0) ? Burial.Possible
            : Burial.None;
    }

    private enum Burial
    {
        None,
        Possible,
        Certain,
    }
}
