using RoadNoiseModel.Geometry;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Emission;

/// <summary>
/// Which lane feeds which, so that slowed traffic stays slow where one roadway runs on into the next. A lane's feeder
/// is the lane that ends where it starts. Lanes are named by their indexes.
/// </summary>
internal sealed class LaneLinks
{
    /// <summary>Metres from one lane's end to the next one's start; enough where roadways meet at an angle.</summary>
    private const double WidestGap = 1.5;

    /// <summary>The cosine of the sharpest turn from one lane into the next, which is about 45 degrees.</summary>
    private const double LeastCosine = 0.7;

    private readonly int?[] feeders;

    public LaneLinks(LanePath[] lanes)
    {
        // Where nothing slows any traffic, there is nothing to hand on.
        feeders = lanes.Any(LaneDriver.Hinders) ? FindFeeders(lanes) : new int?[lanes.Length];
    }

    public int? FeederOf(int lane) => feeders[lane];

    /// <summary>The lanes in an order that puts each after its feeder; a loop is opened anywhere.</summary>
    public List<int> FeedersFirst()
    {
        List<int> order = [];
        var isListed = new bool[feeders.Length];
        Stack<int> chain = [];
        for (int last = 0; last < feeders.Length; last++)
        {
            // Walk upstream to a lane that is listed or has no feeder. The stack gives the walk back in reverse.
            int? upstream = last;
            while (upstream is int lane && !isListed[lane])
            {
                isListed[lane] = true;
                chain.Push(lane);
                upstream = feeders[lane];
            }

            order.AddRange(chain);
            chain.Clear();
        }

        return order;
    }

    private static int?[] FindFeeders(LanePath[] lanes)
    {
        LaneEnd[] exits = [.. lanes.Select(ExitOf)];
        var tree = new BoxTree([.. exits.Select(exit => Box.Around(exit.Point.Plan))]);
        return [.. Enumerable.Range(0, lanes.Length).Select(NearestFeeder)];

        int? NearestFeeder(int lane)
        {
            LaneEnd entry = EntryOf(lanes[lane]);
            return tree.Nearest(entry.Point.Plan, GapFrom, WidestGap);

            double GapFrom(int other)
            {
                bool isAligned = exits[other].Heading.Dot(entry.Heading) > LeastCosine;
                bool couldFeed = other != lane && isAligned && HasFlows(lanes[other]);
                return couldFeed ? exits[other].Point.DistanceTo(entry.Point) : double.PositiveInfinity;
            }
        }
    }

    private static bool HasFlows(LanePath lane) => lane.Road.Roadway.FlowsOf(lane.Lane).Any();

    private static LaneEnd EntryOf(LanePath lane)
    {
        Vec3 first = lane.Lane.Reverse ? lane.Points[^1] : lane.Points[0];
        Vec3 second = lane.Lane.Reverse ? lane.Points[^2] : lane.Points[1];
        return new LaneEnd(first, (second.Plan - first.Plan).Unit);
    }

    private static LaneEnd ExitOf(LanePath lane)
    {
        Vec3 last = lane.Lane.Reverse ? lane.Points[0] : lane.Points[^1];
        Vec3 beforeLast = lane.Lane.Reverse ? lane.Points[1] : lane.Points[^2];
        return new LaneEnd(last, (last.Plan - beforeLast.Plan).Unit);
    }

    /// <summary>Where traffic enters or leaves a lane, and its direction of travel there.</summary>
    private readonly record struct LaneEnd(Vec3 Point, Vec2 Heading);
}
