using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The ground's elevation at a place, and how well it is known.</summary>
/// <param name="Z">Metres.</param>
/// <param name="Distance">Metres to the nearest line.</param>
/// <param name="IsEnclosed">
/// Whether lines lie on opposite sides, so that the elevation is interpolated and not merely carried outward.
/// </param>
internal readonly record struct GroundSample(double Z, double Distance, bool IsEnclosed);

/// <summary>
/// The elevation between lines of known elevation. As under a sound path, the ground runs straight from one line to
/// the next; the cuts through a place in all directions are averaged, favouring the shortest.
/// </summary>
internal sealed class GroundSurface
{
    /// <summary>The number of cuts through a place, spread over half a turn.</summary>
    private const int Cuts = 16;

    /// <summary>
    /// The part of the angle between cuts by which all are turned, so that none runs exactly along a line or through
    /// its nearest corner.
    /// </summary>
    private const double CutOffset = 0.01;

    // A search for a line first reaches a few times as far as the nearest one, and some metres more. Then it grows.
    // These set its speed, not what it finds.
    private const double FirstReachFactor = 4;
    private const double FirstReachMetres = 50;
    private const double ReachGrowth = 8;

    private readonly List<Segment> segments = [];
    private readonly BoxTree tree;
    private readonly ElevationModel? grids;

    /// <param name="lines">Chains of points. A point whose elevation is unknown (NaN) breaks its chain.</param>
    /// <param name="grids">Grids of elevation, which count before the lines.</param>
    public GroundSurface(IEnumerable<Vec3[]> lines, ElevationModel? grids = null)
    {
        this.grids = grids;
        foreach (Vec3[] line in lines)
        {
            AddSegments(line);
        }

        tree = new BoxTree([.. segments.Select(segment => Box.Around(segment.Start.Plan, segment.End.Plan))]);
        Lowest = grids?.Lowest ?? double.PositiveInfinity;
        Highest = grids?.Highest ?? double.NegativeInfinity;
        foreach (Segment segment in segments)
        {
            Lowest = Math.Min(Lowest, segment.Start.Z);
            Highest = Math.Max(Highest, segment.Start.Z);
        }
    }

    /// <summary>Whether nothing defines the ground.</summary>
    public bool IsEmpty => segments.Count == 0 && grids is null;

    /// <summary>Metres.</summary>
    public double Lowest { get; }

    /// <summary>Metres.</summary>
    public double Highest { get; }

    /// <summary>Metres; 0 where nothing defines the ground.</summary>
    public double Elevation(Vec2 place)
    {
        if (IsEmpty)
        {
            return 0;
        }

        bool isLevel = Lowest == Highest;
        return isLevel ? Lowest : Sample(place).Z;
    }

    /// <summary>The nearest point of any line. Without lines, it is the place itself, on the grids or at 0.</summary>
    public Vec3 Nearest(Vec2 place)
    {
        if (segments.Count == 0)
        {
            return new Vec3(place, grids?.AtOrNearest(place) ?? 0);
        }

        int nearest = tree.Nearest(place, i => segments[i].DistanceTo(place))!.Value;
        return segments[nearest].NearestTo(place);
    }

    public GroundSample Sample(Vec2 place)
    {
        if (grids?.ElevationAt(SitePoint.InPlan(place)) is double onGrid)
        {
            return new GroundSample(onGrid, Distance: 0, IsEnclosed: true);
        }

        Vec3 nearest = Nearest(place);
        double distance = (nearest.Plan - place).Length;
        if (distance < Polyline.SamePoint)
        {
            return new GroundSample(nearest.Z, distance, IsEnclosed: true);
        }

        double? between = MeanOfCuts(place, toNearest: nearest.Plan - place);
        return new GroundSample(between ?? nearest.Z, distance, IsEnclosed: between is not null);
    }

    /// <summary>
    /// How steeply the ground rises from a point on the gentler of two sides: toward the nearest line, and away from
    /// it. Null where one side has no line. On a grid or a line, it is infinite under the ground.
    /// </summary>
    public double? RiseOnBothSides(Vec3 point)
    {
        GroundSample sample = Sample(point.Plan);
        if (sample.Distance < Polyline.SamePoint)
        {
            return sample.Z > point.Z ? double.PositiveInfinity : null;
        }

        Vec3 nearest = Nearest(point.Plan);
        Vec2 away = (point.Plan - nearest.Plan).Unit;
        double reach = (FirstReachFactor * sample.Distance) + FirstReachMetres;
        if (FirstLine(point.Plan, away, reach, new Buffer<int>()) is not Hit opposite)
        {
            return null;
        }

        return Math.Min((nearest.Z - point.Z) / sample.Distance, (opposite.Z - point.Z) / opposite.Distance);
    }

    /// <summary>Starts a segment at each known point. One with no known point after it has no length.</summary>
    private void AddSegments(Vec3[] line)
    {
        for (int i = 0; i < line.Length; i++)
        {
            if (!double.IsNaN(line[i].Z))
            {
                bool continues = i + 1 < line.Length && !double.IsNaN(line[i + 1].Z);
                segments.Add(new Segment(line[i], continues ? line[i + 1] : line[i]));
            }
        }
    }

    /// <summary>The weighted mean elevation of the cuts that meet a line on both sides; null if none does.</summary>
    private double? MeanOfCuts(Vec2 place, Vec2 toNearest)
    {
        var candidates = new Buffer<int>();
        double firstReach = (FirstReachFactor * toNearest.Length) + FirstReachMetres;
        double weights = 0;
        double sum = 0;
        for (int cut = 0; cut < Cuts; cut++)
        {
            // The directions start from the nearest line, so that turning the site changes nothing.
            Vec2 direction = toNearest.Unit.Turned(Math.PI * (cut + CutOffset) / Cuts);
            if (
                FirstLine(place, direction, firstReach, candidates) is Hit ahead
                && FirstLine(place, direction * -1, firstReach, candidates) is Hit behind
            )
            {
                double weight = 1 / (ahead.Distance * ahead.Distance * behind.Distance * behind.Distance);
                double span = ahead.Distance + behind.Distance;
                weights += weight;
                sum += weight * ((ahead.Z * behind.Distance) + (behind.Z * ahead.Distance)) / span;
            }
        }

        return weights > 0 ? sum / weights : null;
    }

    /// <summary>Where a ray from a place first meets a line, if it does.</summary>
    private Hit? FirstLine(Vec2 place, Vec2 direction, double firstReach, Buffer<int> candidates)
    {
        double furthest = (tree.Bounds.Centre - place).Length + tree.Bounds.Half.Length;
        double reach = firstReach;
        while (true)
        {
            Hit? hit = FirstLineWithin(place, direction, reach, candidates);
            if (hit is not null || reach > furthest)
            {
                return hit;
            }

            reach *= ReachGrowth;
        }
    }

    private Hit? FirstLineWithin(Vec2 place, Vec2 direction, double reach, Buffer<int> candidates)
    {
        var ray = new Sightline(place, place + (direction * reach));
        tree.Search(ray, candidates);
        Hit? first = null;
        foreach (int candidate in candidates.Items)
        {
            Segment segment = segments[candidate];
            bool crosses = ray.Crosses(segment.Start.Plan, segment.End.Plan, out double distance, out double fraction);
            if (crosses && distance > 0 && distance < (first?.Distance ?? reach))
            {
                first = new Hit(distance, Vec3.Lerp(segment.Start, segment.End, fraction).Z);
            }
        }

        return first;
    }

    private readonly record struct Segment(Vec3 Start, Vec3 End)
    {
        public Vec3 NearestTo(Vec2 place) => Vec3.Nearest(Start, End, place);

        public double DistanceTo(Vec2 place) => (NearestTo(place).Plan - place).Length;
    }

    /// <summary>The metres along a ray to a line, and the line's elevation there.</summary>
    private readonly record struct Hit(double Distance, double Z);
}
