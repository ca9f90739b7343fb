using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sampling;

namespace RoadNoiseModel.Studies.Design;

/// <summary>Finds how high each segment must be to hide the trucks' stacks. One instance serves one thread.</summary>
/// <param name="placed">The segments, with their elevations.</param>
internal sealed class StackSightlines(WallSegment[] placed)
{
    /// <summary>Metres above the pavement: a truck's exhaust stack, 11.5 ft.</summary>
    public const double Stack = 3.5052;

    /// <summary>Trucks count up to this many times the distance of the nearest.</summary>
    public const double Reach = 2;

    /// <summary>The places that are tried on each piece of lane, so that a short segment is not missed.</summary>
    private const int PlacesOnAPiece = 16;

    private readonly SegmentFinder finder = new(placed);

    /// <summary>By segment, metres above its foot; zero where no such sight line crosses it.</summary>
    public double[] HidingHeights(Transfer transfer, SiteEmission emission)
    {
        Vec3 ear = transfer.Listener.Ear;
        List<Truck> trucks = [];
        foreach (Piece piece in transfer.Pieces.Items)
        {
            SourceLane lane = transfer.Lanes[piece.Lane];
            for (int place = 0; place < PlacesOnAPiece && piece.Beam == 0; place++)
            {
                double station = double.Lerp(piece.From, piece.To, (place + 0.5) / PlacesOnAPiece);
                if (HasTrucks(emission.StretchesOf(lane.Index), station))
                {
                    trucks.Add(new Truck(lane.Path.At(station), finder.Governing(transfer, piece, station)));
                }
            }
        }

        double furthest = Reach * trucks.Select(truck => truck.Place.DistanceTo(ear)).DefaultIfEmpty().Min();
        var heights = new double[placed.Length];
        foreach (Truck truck in trucks.Where(truck => truck.Place.DistanceTo(ear) <= furthest))
        {
            if (truck.Hit is { } hit)
            {
                (Sites.NoiseBarrier wall, int index, _) = placed[hit.Segment];
                double foot = double.Lerp(wall.Path[index].Z!.Value, wall.Path[index + 1].Z!.Value, hit.Along);
                double sightline = double.Lerp(ear.Z, truck.Place.Z + Stack, hit.FromEar);
                heights[hit.Segment] = Math.Max(heights[hit.Segment], sightline - foot);
            }
        }

        return heights;
    }

    private static bool HasTrucks(EmissionStretch[] stretches, double station) =>
        stretches
            .FirstOrDefault(stretch => stretch.End > station, stretches[^1])
            .Sources.Any(source => source.Vehicle.Class == VehicleClass.HeavyTruck);

    private sealed record Truck(Vec3 Place, SegmentHit? Hit);
}
