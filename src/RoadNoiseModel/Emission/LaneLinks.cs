using RoadNoiseModel.Geometry;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Emission;

/// <summary>Which lane feeds which, so that slowed traffic stays slow where one roadway runs on into the next.</summary>
internal static class LaneLinks
{
    /// <summary>Metres between the end of one lane and the start of the next; enough for the kink where roadways meet at an angle.</summary>
    private const double Gap = 1.5;

    /// <summary>The cosine of the sharpest turn from one lane into the next.</summary>
    private const double LeastCosine = 0.7;

    /// <summary>For each lane, the lane that ends where it starts, or -1.</summary>
    public static int[] Feeders(IReadOnlyList<LanePath> lanes)
    {
        (Vec3 At, Vec2 Heading)[] exits = [.. lanes.Select(lane => End(lane, atExit: true))];
        var tree = new BoxTree([.. exits.Select(exit => Box.Around(exit.At.Plan))]);
        return
        [
            .. lanes
                .Select(lane => End(lane, atExit: false))
                .Select(
                    (entry, self) =>
                        tree.Nearest(
                            entry.At.Plan,
                            other =>
                                other != self
                                && exits[other].Heading.Dot(entry.Heading) > LeastCosine
                                && lanes[other].Road.Roadway.FlowsOf(lanes[other].Lane).Any()
                                    ? exits[other].At.DistanceTo(entry.At)
                                    : double.PositiveInfinity,
                            Gap
                        ).Item
                ),
        ];
    }

    /// <summary>The lanes in an order that puts each after its feeder; a loop is opened anywhere.</summary>
    public static IEnumerable<int> Downstream(int[] feeders)
    {
        var isListed = new bool[feeders.Length];
        Stack<int> chain = [];
        for (int last = 0; last < feeders.Length; last++)
        {
            for (int lane = last; lane >= 0 && !isListed[lane]; lane = feeders[lane])
            {
                isListed[lane] = true;
                chain.Push(lane);
            }

            while (chain.TryPop(out int lane))
            {
                yield return lane;
            }
        }
    }

    private static (Vec3 At, Vec2 Heading) End(LanePath lane, bool atExit)
    {
        (Vec3 end, Vec3 inner) =
            atExit == lane.Lane.Reverse ? (lane.Points[0], lane.Points[1]) : (lane.Points[^1], lane.Points[^2]);
        return (end, (end.Plan - inner.Plan).Unit * (atExit ? 1 : -1));
    }
}
