using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>Finds the first value of an object that is outside what makes sense. NaN is never in range.</summary>
internal static class RangeCheck
{
    /// <summary>Vehicles an hour. It is far beyond any road, so that traffic may be scaled freely.</summary>
    private const double VolumeLimit = 1e9;

    // A berm's slopes, as run over rise. A steeper one is a wall, and a gentler one is level ground.
    private const double SteepestSlope = 0.1;
    private const double GentlestSlope = 100;

    public static SiteProblem? Problem(SiteObject item)
    {
        if (BadValueOf(item) is not { } what)
        {
            return null;
        }

        return new SiteProblem(ProblemKind.OutOfRange, item, $"{item.Label} has {what} that is out of range");
    }

    /// <summary>Words for the value that is out of range, such as "a height"; null if none is.</summary>
    private static string? BadValueOf(SiteObject item)
    {
        if (!item.Points.All(IsOnEarth))
        {
            return "a coordinate";
        }

        return item switch
        {
            Roadway road => BadWidth(road) ?? BadTraffic(road) ?? BadStretch(road),
            NoiseBarrier wall => BadPointHeights(wall) ?? BadSegmentHeights(wall),
            Berm berm => BadPointHeights(berm) ?? BadCrossSection(berm),
            BuildingRow row => BadPointHeights(row) ?? BadCoverage(row),
            Building building => BadHeight(building.Height),
            TreeZone trees => BadHeight(trees.Height),
            Receiver receiver => BadHeight(receiver.Height),
            _ => null,
        };
    }

    private static string? BadWidth(Roadway road)
    {
        bool lanesAreFine = !road.Lanes.IsEmpty && road.Lanes.All(lane => IsSize(lane.Width) && lane.Width.Metres > 0);
        bool shouldersAreFine = IsSize(road.LeftShoulder) && IsSize(road.RightShoulder);
        return lanesAreFine && shouldersAreFine ? null : "a width";
    }

    private static string? BadTraffic(Roadway road)
    {
        if (!road.Flows.All(flow => flow.Volume is >= 0 and < VolumeLimit))
        {
            return "a volume";
        }

        if (!road.Flows.All(flow => flow.Volume == 0 || IsTrafficSpeed(flow.Speed)))
        {
            return "a speed";
        }

        if (!road.Flows.All(flow => IsSize(flow.Vehicle.TyreHeight) && IsSize(flow.Vehicle.UpperHeight)))
        {
            return "a source height";
        }

        return null;
    }

    private static string? BadStretch(Roadway road)
    {
        foreach (RoadStretch stretch in road.Stretches)
        {
            bool runsForward = stretch.From.Metres < stretch.To.Metres;
            bool namesRealLanes = stretch.Traffic.Keys.All(name => road.Lanes.Any(lane => lane.Name == name));
            if (!runsForward || !namesRealLanes)
            {
                return "a stretch";
            }
        }

        return null;
    }

    private static string? BadPointHeights(RaisedLine line) =>
        BadHeight([line.Height, .. line.PointHeights]) ?? BadCount(line.PointHeights, line.Path.Length);

    private static string? BadSegmentHeights(NoiseBarrier wall) =>
        BadHeight([.. wall.SegmentHeights, .. wall.DesignHeights])
        ?? BadCount(wall.SegmentHeights, wall.Path.Length - 1);

    private static string? BadHeight(params Length[] heights) => heights.All(IsSize) ? null : "a height";

    private static string? BadCount(ImmutableArray<Length> heights, int wanted) =>
        heights.IsEmpty || heights.Length == wanted ? null : "a count of heights";

    private static string? BadCrossSection(Berm berm) =>
        IsSize(berm.TopWidth) && IsSlope(berm.LeftSlope) && IsSlope(berm.RightSlope) ? null : "a width or slope";

    private static string? BadCoverage(BuildingRow row) => row.Coverage is >= 0 and <= 1 ? null : "a coverage";

    private static bool IsOnEarth(SitePoint point) =>
        Math.Abs(point.X) <= SiteCheck.LargestCoordinate
        && Math.Abs(point.Y) <= SiteCheck.LargestCoordinate
        && Math.Abs(point.Z ?? 0) <= SiteCheck.LargestElevation;

    private static bool IsSize(Length length) => length.Metres is >= 0 and <= SiteCheck.LargestSize;

    private static bool IsSlope(double runOverRise) => runOverRise is >= SteepestSlope and <= GentlestSlope;

    private static bool IsTrafficSpeed(Speed speed) =>
        speed.MilesPerHour is >= SiteCheck.SlowestMph and <= SiteCheck.FastestMph;
}
