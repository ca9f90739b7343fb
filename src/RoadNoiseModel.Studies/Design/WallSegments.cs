using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// What a design must keep to. Lengths are in metres; the budget is money, or square metres where walls have no price.
/// </summary>
internal sealed record DesignLimits(
    double? Step = null,
    double? Budget = null,
    bool HidesStacks = false,
    double? LongestSegment = null
);

/// <summary>One straight piece of a wall, and the heights in metres that it may have, rising from zero.</summary>
internal sealed record WallSegment(NoiseBarrier Wall, int Index, double[] Heights)
{
    public double Length { get; } = (Wall.Path[Index + 1].Plan - Wall.Path[Index].Plan).Length;

    public double Area(int choice) => Length * Heights[choice];

    public double Cost(int choice) => Area(choice) * (Wall.PricePerSquareMetre ?? 1);
}

/// <summary>
/// The segments of a site's barriers that have a list of heights. A design is the index of a height for each.
/// </summary>
internal sealed class WallSegments
{
    private const int MostSegments = 2000;

    private readonly Site site;

    public WallSegments(Site given, double? longest)
    {
        site = given with
        {
            Barriers =
            [
                .. given.Barriers.Select(wall =>
                    wall.DesignHeights.IsEmpty ? wall : Divided(wall.Level(default), longest)
                ),
            ],
        };
        All =
        [
            .. site
                .Barriers.Where(wall => !wall.DesignHeights.IsEmpty)
                .SelectMany(wall =>
                    Enumerable
                        .Range(0, wall.Path.Length - 1)
                        .Select(index => new WallSegment(
                            wall,
                            index,
                            [.. wall.DesignHeights.Select(height => height.Metres).Append(0).Distinct().Order()]
                        ))
                ),
        ];
        IsPriced = All.Any(segment => segment.Wall.PricePerSquareMetre is not null);
        string? problem =
            All.Length == 0 ? "no barrier has heights to choose from; add to one: heights 8 ft to 24 ft step 2 ft"
            : All.Length > MostSegments
                ? $"the walls have {All.Length} segments, which is past the limit of {MostSegments}"
            : IsPriced && All.FirstOrDefault(segment => segment.Wall.PricePerSquareMetre is null) is { } free
                ? $"{free.Wall.Label} has no 'cost', but another wall has"
            : null;
        if (problem is not null)
        {
            throw new StudyException(problem);
        }
    }

    public WallSegment[] All { get; }

    public bool IsPriced { get; }

    /// <summary>The site with the walls of a design.</summary>
    public Site Built(IReadOnlyList<int> design)
    {
        ILookup<string, Length> heights = All.Index()
            .ToLookup(
                entry => entry.Item.Wall.Name,
                entry => Length.FromMetres(entry.Item.Heights[design[entry.Index]])
            );
        return site with
        {
            Barriers =
            [
                .. site.Barriers.Select(wall =>
                    wall.DesignHeights.IsEmpty ? wall : wall.Stepped([.. heights[wall.Name]])
                ),
            ],
        };
    }

    /// <summary>
    /// The site with every segment as a barrier of its own, listed first, at one of its heights; so lanes are cut
    /// behind each joint.
    /// </summary>
    public Site Apart(int choice) =>
        site with
        {
            Barriers =
            [
                .. All.Select(segment =>
                    segment.Wall with
                    {
                        Path = segment.Wall.Path.Slice(segment.Index, 2),
                        Height = Length.FromMetres(segment.Heights[Math.Min(choice, segment.Heights.Length - 1)]),
                    }
                ),
                .. site.Barriers.Where(wall => wall.DesignHeights.IsEmpty),
            ],
        };

    /// <summary>Without repeated points, and with long segments cut into equal parts.</summary>
    private static NoiseBarrier Divided(NoiseBarrier wall, double? longest)
    {
        List<SitePoint> path = [wall.Path[0]];
        foreach (SitePoint end in wall.Path.Where(point => (point.Plan - path[^1].Plan).Length > Polyline.SamePoint))
        {
            SitePoint start = path[^1];
            int parts = (int)
                Math.Clamp(Math.Ceiling(((end.Plan - start.Plan).Length / longest ?? 1) - 1e-6), 1, MostSegments + 1);
            path.AddRange(
                Enumerable
                    .Range(1, parts - 1)
                    .Select(i => (double)i / parts)
                    .Select(t => new SitePoint(
                        double.Lerp(start.X, end.X, t),
                        double.Lerp(start.Y, end.Y, t),
                        start.Z + ((end.Z - start.Z) * t)
                    ))
                    .Append(end)
            );
        }

        return wall with
        {
            Path = [.. path],
        };
    }
}
