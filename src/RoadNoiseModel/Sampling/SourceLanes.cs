using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sampling;

/// <summary>The lanes that carry traffic, with an index of their segments.</summary>
internal sealed class SourceLanes
{
    /// <summary>Metres.</summary>
    private const double LongestPart = 500;

    private readonly Lazy<BoxTree> tree;

    public SourceLanes(SourceLane[] lanes)
    {
        All = lanes;
        Segments =
        [
            .. lanes.SelectMany(
                (lane, index) => Enumerable.Range(0, lane.Path.Points.Length - 1).Select(segment => (index, segment))
            ),
        ];
        Parts = [.. lanes.SelectMany((lane, index) => PartsOf(lane.Path, index))];
        PartTree = new BoxTree(Array.ConvertAll(Parts, part => part.Bounds));
        tree = new(() =>
            new BoxTree(
                Array.ConvertAll(Segments, s =>
                    Box.Around(lanes[s.Lane].Path.Points[s.Segment].Plan, lanes[s.Lane].Path.Points[s.Segment + 1].Plan)
                )
            )
        );
    }

    public SourceLane[] All { get; }

    /// <summary>In order of lane, and along each lane.</summary>
    public (int Lane, int Segment)[] Segments { get; }

    /// <summary>Built on first use; only reflections need it.</summary>
    public BoxTree Tree => tree.Value;

    /// <summary>The lanes in parts that are kept or left out whole, in order.</summary>
    public (LaneRange Range, Box Bounds)[] Parts { get; }

    public BoxTree PartTree { get; }

    private static IEnumerable<(LaneRange, Box)> PartsOf(Tracing.LanePath path, int lane)
    {
        int count = (int)Math.Min(10_000, Math.Ceiling(path.Length / LongestPart));
        double Station(int i) => i == count ? path.Length : path.Length * i / count;
        return Enumerable
            .Range(0, count)
            .Select(i => new LaneRange(lane, Station(i), Station(i + 1)))
            .Select(part =>
                (
                    part,
                    Box.Around([
                        path.At(part.From).Plan,
                        path.At(part.To).Plan,
                        .. path.Points[(path.SegmentAt(part.From) + 1)..(path.SegmentAt(part.To) + 1)]
                            .Select(point => point.Plan),
                    ])
                )
            );
    }
}
