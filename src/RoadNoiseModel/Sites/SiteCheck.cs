using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Finds what is wrong or doubtful in a site, without predicting anything.</summary>
public static class SiteCheck
{
    /// <summary>Metres. No projected system has larger coordinates, and doubles keep micrometres up to here.</summary>
    internal const double LargestCoordinate = 1e8;

    /// <summary>Metres. No ground is higher.</summary>
    internal const double LargestElevation = 1e4;

    /// <summary>Metres, for any height or width.</summary>
    internal const double LargestSize = 1e3;

    /// <summary>Miles an hour. The hourly level of a flow grows without bound as its speed nears zero.</summary>
    internal const double SlowestMph = 0.5;

    /// <summary>Miles an hour; twice the top speed of the emission data.</summary>
    internal const double FastestMph = 160;

    /// <summary>No longitude or latitude is larger.</summary>
    private const double MostDegrees = 180;

    /// <summary>Roads that span less than this are a mere point, even in degrees: about a metre.</summary>
    private const double LeastSpanInDegrees = 1e-5;

    /// <summary>Roads that span less than this are too short to be in metres. In degrees it is about 100 km.</summary>
    private const double MostSpanInDegrees = 0.9;

    /// <summary>A short test road is drawn near the origin. Roads in degrees lie over this many spans away.</summary>
    private const double LeastSpansFromOrigin = 10;

    /// <summary>Lists the errors; or, if there are none, the warnings.</summary>
    public static ImmutableArray<SiteProblem> Inspect(Site site)
    {
        ImmutableArray<SiteProblem> errors = [.. Errors(site)];
        return errors.IsEmpty ? [.. SiteWarnings.Of(site)] : errors;
    }

    /// <summary>Returns the site, if it has no errors.</summary>
    internal static Site ThrowIfInvalid(Site site)
    {
        if (Errors(site).FirstOrDefault() is { } error)
        {
            throw new ArgumentException(error.Message, nameof(site));
        }

        return site;
    }

    /// <summary>The first error of each object. Coordinates in degrees are reported alone, as the cause.</summary>
    internal static IEnumerable<SiteProblem> Errors(Site site)
    {
        if (LooksLikeDegrees(site.Roadways))
        {
            Roadway first = site.Roadways[0];
            string message = $"the coordinates of {first.Label} look like degrees of longitude and latitude";
            return [new SiteProblem(ProblemKind.Degrees, first, message)];
        }

        return site.Objects.Select(item => RangeCheck.Problem(item) ?? ShapeProblem(item)).OfType<SiteProblem>();
    }

    /// <summary>A road is never shorter than it is wide unless its coordinates are not lengths.</summary>
    private static bool LooksLikeDegrees(ImmutableArray<Roadway> roadways)
    {
        Vec2[] points = [.. roadways.SelectMany(roadway => roadway.Path).Select(point => point.Plan)];
        bool couldBeDegrees = points.All(point => Math.Abs(point.X) <= MostDegrees && Math.Abs(point.Y) <= MostDegrees);
        if (points.Length == 0 || !couldBeDegrees)
        {
            return false;
        }

        Box bounds = Box.Around(points);
        double span = 2 * bounds.Half.Length;
        bool isFarFromOrigin = bounds.Centre.Length > LeastSpansFromOrigin * span;
        return span is > LeastSpanInDegrees and < MostSpanInDegrees && isFarFromOrigin;
    }

    private static SiteProblem? ShapeProblem(SiteObject item) =>
        item switch
        {
            LineObject line => PathProblem(line),
            AreaObject area => OutlineProblem(area),
            _ => null,
        };

    private static SiteProblem? PathProblem(LineObject line)
    {
        int differentPoints = Polyline.Distinct([.. line.Path.Select(point => point.Plan)]).Count;
        if (differentPoints < 2)
        {
            string message = $"the path of {line.Label} needs two different points";
            return new SiteProblem(ProblemKind.Degenerate, line, message);
        }

        return null;
    }

    private static SiteProblem? OutlineProblem(AreaObject area)
    {
        Ring ring = area.Ring();
        if (ring.EnclosesNothing)
        {
            return new SiteProblem(ProblemKind.Degenerate, area, $"the outline of {area.Label} encloses no area");
        }

        if (ring.SelfCrossing() is { } place)
        {
            string message = $"the outline of {area.Label} crosses itself";
            return new SiteProblem(ProblemKind.SelfCrossing, area, message) { Place = SitePoint.InPlan(place) };
        }

        return null;
    }
}
