using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>The ring that a closed barrier draws round no road. TNM users draw buildings so.</summary>
internal sealed class Enclosure(Ring outline)
{
    private readonly Box bounds = outline.Bounds;

    /// <summary>Whether the barrier runs anticlockwise, so that its left face is the inner one.</summary>
    public required bool IsLeftInside { get; init; }

    /// <summary>To a receiver outside, it reflects as a building does. To one inside, it is walls.</summary>
    public bool IsSolidTo(Vec2 ear) => bounds.DistanceTo(ear) > 0 || !outline.Contains(ear);
}

/// <summary>Tells which barriers of a placed site are enclosures.</summary>
internal sealed class EnclosureFinder
{
    /// <summary>Metres. Outlines that are traced by hand often stop this far short of their start.</summary>
    private const double WidestGap = 2;

    /// <summary>A triangle, and its start again.</summary>
    private const int FewestPoints = 4;

    private readonly PlanSegment[] roads;
    private readonly Lazy<BoxTree> roadTree;
    private readonly Buffer<int> found = new();
    private readonly Crossings crossings = new();

    public EnclosureFinder(Site site)
    {
        roads =
        [
            .. site.Roadways.SelectMany(road =>
                road.Path.Zip(road.Path.Skip(1), (start, end) => new PlanSegment(start.Plan, end.Plan))
            ),
        ];
        roadTree = new Lazy<BoxTree>(() =>
            new BoxTree(Array.ConvertAll(roads, road => Box.Around(road.Start, road.End)))
        );
    }

    /// <summary>Null if the barrier is open, or if a road runs inside it.</summary>
    public Enclosure? Of(NoiseBarrier barrier)
    {
        Vec2[] points = [.. barrier.Path.Select(point => point.Plan)];
        if (points.Length < FewestPoints || (points[^1] - points[0]).Length > WidestGap)
        {
            return null;
        }

        var outline = new Ring(points[..^1]);
        if (outline.EnclosesNothing || HoldsRoad(outline))
        {
            return null;
        }

        double twiceArea = points.Zip(points.Skip(1), (one, next) => (one - points[0]).Cross(next - points[0])).Sum();
        return new Enclosure(outline) { IsLeftInside = twiceArea > 0 };
    }

    private bool HoldsRoad(Ring outline)
    {
        roadTree.Value.Search(outline.Bounds, found);
        foreach (int index in found.Items)
        {
            Span<double> ends = crossings.Inside(outline, new Sightline(roads[index].Start, roads[index].End));
            for (int i = 0; i + 1 < ends.Length; i += 2)
            {
                if (ends[i + 1] > ends[i])
                {
                    return true;
                }
            }
        }

        return false;
    }
}
