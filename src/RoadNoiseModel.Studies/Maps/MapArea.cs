using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>A rectangle in plan whose sides run north and east.</summary>
public sealed record MapArea
{
    /// <summary>Metres. A narrower rectangle is a line, but for rounding.</summary>
    private const double LeastSide = 2e-3;

    private MapArea(Box box) => Box = box;

    /// <summary>The south-west corner, without an elevation.</summary>
    public SitePoint SouthWest => SitePoint.InPlan(Box.Low);

    /// <summary>The north-east corner, without an elevation.</summary>
    public SitePoint NorthEast => SitePoint.InPlan(Box.High);

    /// <summary>Whether it is only a line or a point, which cannot be mapped.</summary>
    public bool IsEmpty => 2 * Math.Min(Box.Half.X, Box.Half.Y) <= LeastSide;

    internal Box Box { get; }

    /// <summary>The least rectangle that holds some points, such as two opposite corners.</summary>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is not finite.</exception>
    public static MapArea Around(params IEnumerable<SitePoint> points)
    {
        Vec2[] places = [.. Guard.NotNull(points).Select(point => point.FinitePlan(nameof(points)))];
        if (places.Length == 0)
        {
            throw new ArgumentException("An area needs points.", nameof(points));
        }

        return new MapArea(Box.Around(places));
    }
}
