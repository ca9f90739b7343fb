using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>Answers the page's questions about the ground. Threads may share it.</summary>
internal sealed class GroundView(Scenario scenario, Site placed, Stationing stationing, PageFrame frame)
{
    /// <summary>Points along each side of the ground in the 3-D view.</summary>
    private const int SurfacePoints = 45;

    private readonly Lazy<Func<Vec2, double>> withBerms = new(() => Placement.Surface(scenario.Site));
    private readonly Lazy<Func<Vec2, double>> withoutBerms = new(() => Placement.BareSurface(scenario.Site));
    private readonly Lazy<Scene> scene = new(() => new Scene(placed));

    /// <summary>That which a receiver with no elevation would get there, in meters.</summary>
    public double ElevationAt(Vec2 place) => withBerms.Value(place);

    /// <summary>
    /// Where no roadway has stations, they are counted from the start of the nearest, as <c>along</c> would.
    /// </summary>
    public PagePoint Point(Vec2 place)
    {
        Stationing any = stationing.IsEmpty ? new Stationing(WithStationsOnEveryRoad()) : stationing;
        string? station = any.At(SitePoint.InPlan(place)) is { } found
            ? StationText.Statement(found, scenario.Units)
            : null;
        return new PagePoint(WrittenPoints.Rounded(scenario, new Vec3(place, ElevationAt(place))), station);
    }

    /// <summary>
    /// The surface that sound would pass over between two places, as pairs of distance and elevation.
    /// </summary>
    public double[][] Section(Vec2 from, Vec2 to)
    {
        var start = new Vec3(from, ElevationAt(from));
        var end = new Vec3(to, ElevationAt(to));
        var ends = new PathEnds(start.Z, SourceOnStructure: false, end.Z, end.Z);
        return
        [
            .. new ProfileTracer(scene.Value)
                .Trace([start, end], ends)
                .Points.ToArray()
                .Select(point => new[] { frame.Length(point.X), frame.Length(point.Z) }),
        ];
    }

    /// <summary>The ground between two corners, without the berms, which are drawn as objects.</summary>
    public PageSurface Surface(Vec2 low, Vec2 high)
    {
        Func<Vec2, double> bare = withoutBerms.Value;
        double[] Steps(double from, double to) =>
            [.. Enumerable.Range(0, SurfacePoints).Select(step => double.Lerp(from, to, step / (SurfacePoints - 1.0)))];

        double[] xs = Steps(low.X, high.X);
        double[] ys = Steps(low.Y, high.Y);
        return new PageSurface(
            Array.ConvertAll(xs, x => frame.Length(x - frame.Origin.X)),
            Array.ConvertAll(ys, y => frame.Length(y - frame.Origin.Y)),
            Array.ConvertAll(ys, y => Array.ConvertAll(xs, x => frame.Length(bare(new Vec2(x, y)))))
        );
    }

    private Site WithStationsOnEveryRoad() =>
        scenario.Site with
        {
            Roadways = [.. scenario.Site.Roadways.Select(road => road with { StartStation = new() })],
        };
}
