using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>A straight piece of a line in plan, and the metres that it stands above the ground.</summary>
internal readonly record struct PlanLine(Vec2 From, Vec2 To, double Height)
{
    public double DistanceTo(Vec2 place) =>
        (Vec3.Nearest(new Vec3(From, 0), new Vec3(To, 0), place).Plan - place).Length;
}

/// <summary>Lines across which the level may jump. A search uses the caller's scratch buffer.</summary>
internal sealed class PlanLines
{
    private readonly PlanLine[] lines;
    private readonly BoxTree tree;

    public PlanLines(IEnumerable<PlanLine> lines)
    {
        this.lines = [.. lines];
        tree = new BoxTree(Array.ConvertAll(this.lines, line => Box.Around(line.From, line.To)));
    }

    public int Count => lines.Length;

    /// <summary>The walls, berms, rows and sides of buildings of a site, without those of no height.</summary>
    public static IEnumerable<PlanLine> ScreensOf(Site site) =>
        site.Objects.SelectMany(Screens).Where(screen => screen.Height > 0);

    public static IEnumerable<PlanLine> Along(Vec2[] points, Func<int, double> heightOfPiece) =>
        Enumerable.Range(0, points.Length - 1).Select(i => new PlanLine(points[i], points[i + 1], heightOfPiece(i)));

    /// <summary>Metres to the nearest line; infinite if there is none.</summary>
    public double DistanceFrom(Vec2 place) =>
        tree.Nearest(place, index => lines[index].DistanceTo(place)) is int nearest
            ? lines[nearest].DistanceTo(place)
            : double.PositiveInfinity;

    /// <summary>Whether one of the lines runs between two places.</summary>
    public bool Divide(Vec2 one, Vec2 other, Buffer<int> scratch)
    {
        var sight = new Sightline(one, other);
        tree.Search(sight, scratch);
        foreach (int index in scratch.Items)
        {
            bool crosses = sight.Crosses(lines[index].From, lines[index].To, out double distance, out _);
            if (crosses && distance > 0 && distance < sight.Length)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether one of the lines enters a box.</summary>
    public bool Enter(Box box, Buffer<int> scratch)
    {
        tree.Search(box, scratch);
        foreach (int index in scratch.Items)
        {
            if (new Sightline(lines[index].From, lines[index].To).Touches(box))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<PlanLine> Screens(SiteObject item)
    {
        Vec2[] points = [.. item.Points.Select(point => point.Plan)];
        return item switch
        {
            NoiseBarrier wall => Along(points, wall.MeanMetresOf),
            RaisedLine line => Along(points, i => Math.Max(line.MetresAt(i), line.MetresAt(i + 1))),
            Building building => Along([.. points, points[0]], _ => building.Height.Metres),
            _ => [],
        };
    }
}
