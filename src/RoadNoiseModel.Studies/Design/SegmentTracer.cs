using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// Shares a receiver's energy out among the wall segments that govern its paths. One instance serves one thread.
/// </summary>
internal sealed class SegmentTracer
{
    /// <summary>Metres above the pavement: a truck's exhaust stack, 11.5 ft.</summary>
    private const double Stack = 3.5052;

    private readonly Simulation simulation;
    private readonly int count;
    private readonly ReceiverTracer tracer;
    private readonly PlanRoute route = new();
    private readonly Vec3[][] ends;

    /// <param name="simulation">Of a site whose first barriers are the segments.</param>
    /// <param name="count">How many segments there are.</param>
    public SegmentTracer(Simulation simulation, int count)
    {
        this.simulation = simulation;
        this.count = count;
        ends = [.. simulation.Site.Barriers.Take(count).Select(wall => Placement.Line(wall.Path))];

        // A piece is booked whole to one segment, so it must not reach behind two.
        tracer = simulation.NewTracer();
        tracer.CutBehind(new VertexSet([.. ends.SelectMany(Vertex.Along)]));
    }

    /// <summary>
    /// The energy by segment, with that of the paths that no segment governs last; and the height in metres at which
    /// each segment hides the stacks of the trucks that pass within twice the nearest truck's distance.
    /// </summary>
    public (double[] Energies, double[] Hiding) Trace(Receiver receiver, SiteEmission emission)
    {
        Listener listener = Listener.At(receiver);
        Transfer transfer = tracer.Trace(listener);
        double[] energies = new double[count + 1];
        double[] hiding = new double[count];
        List<(int Segment, double Height, double Distance)> trucks = [];
        ((int Lane, int Beam, double Centre)? Piece, int Segment, double Height, double Distance) latest = default;
        int SegmentOf(Piece piece, LineSource source)
        {
            if ((piece.Lane, piece.Beam, piece.Centre) != latest.Piece)
            {
                Vec3 lane = transfer.Lanes[piece.Lane].Path.At(piece.Centre);
                route.Unfold(lane with { Z = lane.Z + Stack }, transfer.Beams.Items, piece.Beam, transfer.Listener);
                (int segment, double height) = Governing(transfer.Beams[piece.Beam].Mirror?.Owner);
                latest = ((piece.Lane, piece.Beam, piece.Centre), segment, height, lane.DistanceTo(listener.Ear));
            }

            if (piece.Beam == 0 && source.Vehicle.Class == VehicleClass.HeavyTruck)
            {
                trucks.Add((latest.Segment, latest.Height, latest.Distance));
            }

            return latest.Segment;
        }

        foreach ((int segment, Spectrum part) in transfer.Split(emission, SegmentOf))
        {
            energies[segment] = part.Energy;
        }

        double reach = 2 * trucks.Select(truck => truck.Distance).DefaultIfEmpty().Min();
        foreach (
            (int segment, double height, _) in trucks.Where(truck => truck.Segment < count && truck.Distance <= reach)
        )
        {
            hiding[segment] = Math.Max(hiding[segment], height);
        }

        return (energies, hiding);
    }

    /// <summary>
    /// The segment that the route crosses last, and the sight line's height over its foot; else the one that reflects
    /// it; else none.
    /// </summary>
    private (int Segment, double Height) Governing(SiteObject? mirror)
    {
        ReadOnlySpan<Vec3> points = route.Points;
        for (int leg = points.Length - 1; leg > 0; leg--)
        {
            var line = new Sightline(points[leg].Plan, points[leg - 1].Plan);
            (int nearest, double least, double height) = (-1, line.Length, 0);
            for (int i = 0; i < count; i++)
            {
                if (
                    line.Crosses(ends[i][0].Plan, ends[i][1].Plan, out double distance, out double fraction)
                    && distance > 0
                    && distance < least
                )
                {
                    (nearest, least) = (i, distance);
                    height =
                        double.Lerp(points[leg].Z, points[leg - 1].Z, distance / line.Length)
                        - double.Lerp(ends[i][0].Z, ends[i][1].Z, fraction);
                }
            }

            if (nearest >= 0)
            {
                return (nearest, height);
            }
        }

        return (
            mirror is NoiseBarrier wall
            && simulation.Site.Barriers.IndexOf(wall, 0, count, ReferenceEqualityComparer.Instance)
                is >= 0
                    and int index
                ? index
                : count,
            0
        );
    }
}
