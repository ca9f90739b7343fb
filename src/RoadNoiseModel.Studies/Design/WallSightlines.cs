using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies.Design;

/// <summary>A receiver as the elevation of a wall shows it, in metres.</summary>
/// <param name="Along">From the wall's start. It is negative, or more than the wall's length, past an end.</param>
/// <param name="Distance">From the wall's line, in plan.</param>
/// <param name="Ear">The elevation of the receiver.</param>
/// <param name="Sightline">
/// The elevation at which its highest line of sight to a truck's stack crosses the wall's line; null if it has none.
/// </param>
internal sealed record WallView(double Along, double Distance, double Ear, double? Sightline)
{
    /// <summary>Whether the wall's line lies between it and the nearest trucks, looking straight across.</summary>
    public bool IsBehind { get; init; }
}

/// <summary>Looks from receivers straight across a wall, at the trucks behind it.</summary>
internal sealed class WallSightlines
{
    /// <summary>Metres. A receiver that is nearer to the wall in plan gives no direction to look in.</summary>
    private const double LeastDistance = 0.01;

    private readonly Vec2[] wall;
    private readonly double[] stations;
    private readonly LanePath[] truckLanes;

    /// <summary>The site must have its elevations.</summary>
    public WallSightlines(Site placed, NoiseBarrier barrier)
    {
        Vec2[] points = [.. barrier.Path.Select(point => point.Plan)];
        wall = [.. Polyline.Distinct(points).Select(index => points[index])];
        stations = Polyline.Stations(wall);
        truckLanes = Array.FindAll(LanePath.Of(placed), HasTrucks);
    }

    /// <summary>The receiver must have its elevation.</summary>
    public WallView Of(Receiver receiver)
    {
        Vec2 place = receiver.Position.Plan;
        double ear = receiver.Position.Z!.Value + receiver.Height.Metres;
        int nearest = Enumerable.Range(0, wall.Length - 1).MinBy(segment => DistanceTo(segment, place));

        // The wall's line runs on past its two ends.
        double least = nearest == 0 ? double.NegativeInfinity : 0;
        double most = nearest == wall.Length - 2 ? double.PositiveInfinity : LengthOf(nearest);
        double along = Math.Clamp(Along(nearest, place), least, most);
        Vec2 toWall = PointOn(nearest, along) - place;
        Truck[] trucks = toWall.Length > LeastDistance ? [.. TrucksOn(place, toWall.Unit)] : [];
        return new WallView(stations[nearest] + along, toWall.Length, ear, HighestSightline(trucks, ear, toWall.Length))
        {
            IsBehind = trucks.OrderBy(truck => Math.Abs(truck.Distance)).FirstOrDefault().Distance > toWall.Length,
        };
    }

    private static bool HasTrucks(LanePath lane) =>
        lane
            .Road.Roadway.FlowsOf(lane.Lane)
            .Any(flow => flow is { Volume: > 0, Vehicle.Class: VehicleClass.HeavyTruck });

    private double LengthOf(int segment) => stations[segment + 1] - stations[segment];

    private Vec2 Direction(int segment) => (wall[segment + 1] - wall[segment]).Unit;

    private double Along(int segment, Vec2 place) => (place - wall[segment]).Dot(Direction(segment));

    private Vec2 PointOn(int segment, double along) => wall[segment] + (Direction(segment) * along);

    private double DistanceTo(int segment, Vec2 place) =>
        (PointOn(segment, Math.Clamp(Along(segment, place), 0, LengthOf(segment))) - place).Length;

    private static double? HighestSightline(Truck[] onLine, double ear, double wallDistance)
    {
        Truck[] trucks = Array.FindAll(onLine, truck => truck.Distance > wallDistance);
        double furthest = StackSightlines.Reach * trucks.Select(truck => truck.Distance).DefaultIfEmpty().Min();
        return trucks
            .Where(truck => truck.Distance <= furthest)
            .Max(truck => (double?)double.Lerp(ear, truck.Stack, wallDistance / truck.Distance));
    }

    /// <summary>One wherever a lane with trucks crosses a line.</summary>
    private IEnumerable<Truck> TrucksOn(Vec2 origin, Vec2 direction)
    {
        foreach (LanePath lane in truckLanes)
        {
            foreach (int segment in lane.OpenSegments)
            {
                double startSide = direction.Cross(lane.Points[segment].Plan - origin);
                double endSide = direction.Cross(lane.Points[segment + 1].Plan - origin);
                if (startSide * endSide <= 0 && startSide != endSide)
                {
                    Vec3 road = Vec3.Lerp(
                        lane.Points[segment],
                        lane.Points[segment + 1],
                        startSide / (startSide - endSide)
                    );
                    yield return new Truck(direction.Dot(road.Plan - origin), road.Z + StackSightlines.Stack);
                }
            }
        }
    }

    /// <summary>Metres from the receiver in plan, and the elevation of its stack.</summary>
    private readonly record struct Truck(double Distance, double Stack);
}
