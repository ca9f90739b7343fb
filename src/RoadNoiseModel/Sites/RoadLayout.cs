using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>What a roadway is like between two of its points. Neighbours that are alike are the same object.</summary>
internal sealed record RoadSegment(Pavement Pavement, bool OnStructure, ImmutableArray<Flow>[] LaneTraffic);

/// <summary>A roadway laid out on the plan: its edges and its lanes' centre lines, with a point wherever something changes.</summary>
internal sealed class RoadLayout
{
    /// <summary>Metres. A change this close to a point of the path happens at that point.</summary>
    private const double Snap = 0.01;

    private readonly List<Vec3> centre;
    private readonly List<Vec2> leftSteps;
    private readonly List<double> stations;
    private readonly double lanesWidth;

    public RoadLayout(Roadway roadway)
    {
        Roadway = roadway;
        centre =
        [
            .. Placement.Line(
                Polyline.Distinct([.. roadway.Path.Select(point => point.Plan)]).Select(i => roadway.Path[i])
            ),
        ];
        leftSteps = [.. Polyline.LeftSteps(centre)];
        stations = [.. Polyline.Stations([.. centre.Select(point => point.Plan)])];
        lanesWidth = roadway.Lanes.Sum(lane => lane.Width.Metres);
        foreach (RoadStretch stretch in roadway.Stretches)
        {
            Insert(stretch.From.Metres);
            Insert(stretch.To.Metres);
        }

        foreach (FlowControl control in roadway.Lanes.SelectMany(lane => lane.Controls))
        {
            Insert(control.At?.Metres ?? 0);
        }

        Segments = new RoadSegment[centre.Count - 1];
        Array.Fill(
            Segments,
            new RoadSegment(roadway.Pavement, roadway.OnStructure, [.. roadway.Lanes.Select(lane => lane.Traffic)])
        );
        foreach (RoadStretch stretch in roadway.Stretches)
        {
            RoadSegment? before = null,
                after = null;
            for (int i = PointAt(stretch.From.Metres), end = PointAt(stretch.To.Metres); i < end; i++)
            {
                (before, after) = (
                    Segments[i],
                    after is not null && ReferenceEquals(before, Segments[i]) ? after : Changed(Segments[i], stretch)
                );
                Segments[i] = after;
            }
        }
    }

    public Roadway Roadway { get; }

    public RoadSegment[] Segments { get; }

    /// <summary>The rise over the run of a segment, along the path.</summary>
    public double Grade(int segment) =>
        (centre[segment + 1].Z - centre[segment].Z) / (stations[segment + 1] - stations[segment]);

    /// <summary>The point nearest to a distance in plan along the path.</summary>
    public int PointAt(double station)
    {
        int next =
            stations.BinarySearch(station) is var found && found >= 0 ? found : Math.Min(~found, stations.Count - 1);
        return next > 0 && station - stations[next - 1] < stations[next] - station ? next - 1 : next;
    }

    public Vec3[] LeftEdge() => Offset((lanesWidth / 2) + Roadway.LeftShoulder.Metres);

    public Vec3[] RightEdge() => Offset(-(lanesWidth / 2) - Roadway.RightShoulder.Metres);

    public Vec3[] LaneCentre(int lane) =>
        Offset(
            (lanesWidth / 2)
                - Roadway.Lanes.Take(lane).Sum(other => other.Width.Metres)
                - (Roadway.Lanes[lane].Width.Metres / 2)
        );

    private RoadSegment Changed(RoadSegment segment, RoadStretch stretch) =>
        new(
            stretch.Pavement ?? segment.Pavement,
            stretch.OnStructure ?? segment.OnStructure,
            [
                .. segment.LaneTraffic.Select(
                    (flows, lane) =>
                        Flow.Replace(flows, stretch.Traffic.GetValueOrDefault(Roadway.Lanes[lane].Name, []))
                ),
            ]
        );

    private void Insert(double station)
    {
        if (station > 0 && station < stations[^1] && Math.Abs(stations[PointAt(station)] - station) > Snap)
        {
            int next = ~stations.BinarySearch(station);
            double t = (station - stations[next - 1]) / (stations[next] - stations[next - 1]);
            centre.Insert(next, Vec3.Lerp(centre[next - 1], centre[next], t));
            leftSteps.Insert(next, leftSteps[next - 1] + ((leftSteps[next] - leftSteps[next - 1]) * t));
            stations.Insert(next, station);
        }
    }

    private Vec3[] Offset(double left)
    {
        var line = new Vec3[centre.Count];
        for (int i = 0; i < line.Length; i++)
        {
            line[i] = centre[i] with { Plan = centre[i].Plan + (leftSteps[i] * left) };
        }

        return line;
    }
}
