using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Finds what is wrong or doubtful in a site, without predicting anything.</summary>
public static class SiteCheck
{
    /// <summary>Metres. No projected system has larger coordinates, and doubles keep micrometres up to here.</summary>
    internal const double LargestCoordinate = 1e8;

    /// <summary>Metres, for any elevation; and for any height or width.</summary>
    internal const double LargestElevation = 1e4,
        LargestSize = 1e3;

    /// <summary>Miles an hour.</summary>
    internal const double SlowestMph = 0.5,
        FastestMph = 160;

    /// <summary>Lists the errors; or, if there are none, the warnings.</summary>
    public static ImmutableArray<SiteProblem> Inspect(Site site)
    {
        ImmutableArray<SiteProblem> errors = [.. Errors(site)];
        return errors.IsEmpty ? [.. SiteWarnings.Of(site)] : errors;
    }

    internal static Site ThrowIfInvalid(Site site) =>
        Errors(site).FirstOrDefault() is { } error ? throw new ArgumentException(error.Message, nameof(site)) : site;

    internal static IEnumerable<SiteProblem> Errors(Site site) =>
        DegreesProblem(site) is { } degrees
            ? [degrees]
            : site.Objects.Select(item => RangeProblem(item) ?? ShapeProblem(item)).OfType<SiteProblem>();

    /// <summary>A road is never shorter than it is wide unless its coordinates are not lengths.</summary>
    private static SiteProblem? DegreesProblem(Site site)
    {
        Vec2[] points = [.. site.Roadways.SelectMany(roadway => roadway.Path).Select(point => point.Plan)];
        if (points.Length == 0 || !points.All(point => Math.Abs(point.X) <= 180 && Math.Abs(point.Y) <= 180))
        {
            return null;
        }

        Box bounds = Box.Around(points);
        double extent = 2 * bounds.Half.Length;
        return extent is > 1e-5 and < 0.9 && bounds.Centre.Length > 10 * extent
            ? new SiteProblem(
                ProblemKind.Degrees,
                site.Roadways[0],
                $"the coordinates of {site.Roadways[0].Label} look like degrees of longitude and latitude"
            )
            : null;
    }

    private static SiteProblem? RangeProblem(SiteObject item)
    {
        static bool Size(Quantities.Length length) => length.Metres is >= 0 and <= LargestSize;
        string? what = item switch
        {
            _ when !item.Points.All(p =>
                    Math.Abs(p.X) <= LargestCoordinate
                    && Math.Abs(p.Y) <= LargestCoordinate
                    && Math.Abs(p.Z ?? 0) <= LargestElevation
                ) => "a coordinate",
            Roadway road
                when road.Lanes.IsEmpty
                    || !road.Lanes.All(lane => Size(lane.Width) && lane.Width.Metres > 0)
                    || !Size(road.LeftShoulder)
                    || !Size(road.RightShoulder) => "a width",
            Roadway road when !road.Flows.All(flow => flow.Volume is >= 0 and < 1e9) => "a volume",
            Roadway road
                when !road.Flows.All(flow =>
                    flow.Volume == 0 || flow.Speed.MilesPerHour is >= SlowestMph and <= FastestMph
                ) => "a speed",
            Roadway road
                when !road.Flows.All(flow => Size(flow.Vehicle.TyreHeight) && Size(flow.Vehicle.UpperHeight)) =>
                "a source height",
            Roadway road
                when !road.Stretches.All(stretch =>
                    stretch.From.Metres < stretch.To.Metres
                    && stretch.Traffic.Keys.All(name => road.Lanes.Any(lane => lane.Name == name))
                ) => "a stretch",
            RaisedLine line when !line.PointHeights.Append(line.Height).All(Size) => "a height",
            RaisedLine line when !line.PointHeights.IsEmpty && line.PointHeights.Length != line.Path.Length =>
                "a count of heights",
            NoiseBarrier wall when !wall.SegmentHeights.Concat(wall.DesignHeights).All(Size) => "a height",
            NoiseBarrier wall when !wall.SegmentHeights.IsEmpty && wall.SegmentHeights.Length != wall.Path.Length - 1 =>
                "a count of heights",
            Berm berm
                when !Size(berm.TopWidth)
                    || berm is not { LeftSlope: >= 0.1 and <= 100, RightSlope: >= 0.1 and <= 100 } =>
                "a width or slope",
            BuildingRow { Coverage: not (>= 0 and <= 1) } => "a coverage",
            Building building when !Size(building.Height) => "a height",
            TreeZone trees when !Size(trees.Height) => "a height",
            Receiver receiver when !Size(receiver.Height) => "a height",
            _ => null,
        };
        return what is null
            ? null
            : new SiteProblem(ProblemKind.OutOfRange, item, $"{item.Label} has {what} that is out of range");
    }

    private static SiteProblem? ShapeProblem(SiteObject item)
    {
        Vec2[] points = [.. item.Points.Select(point => point.Plan)];
        if (item is LineObject && Polyline.Distinct(points).Count < 2)
        {
            return new SiteProblem(
                ProblemKind.Degenerate,
                item,
                $"the path of {item.Label} needs two different points"
            );
        }

        if (item is not AreaObject)
        {
            return null;
        }

        var ring = new Ring(points);
        bool isFlat =
            ring.Corners.Length < 3
            || ring.Corners.All(corner =>
                Math.Abs((ring.Corners[1] - ring.Corners[0]).Unit.Cross(corner - ring.Corners[0])) < Polyline.SamePoint
            );
        return isFlat ? new SiteProblem(ProblemKind.Degenerate, item, $"the outline of {item.Label} encloses no area")
            : ring.SelfCrossing() is { } place
                ? new SiteProblem(ProblemKind.SelfCrossing, item, $"the outline of {item.Label} crosses itself")
                {
                    Place = new SitePoint(place.X, place.Y),
                }
            : null;
    }
}
