using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Geometry;

/// <summary>A straight line in plan between two different points.</summary>
internal readonly struct Sightline : IRegion
{
    private readonly Box bounds;

    public Sightline(Vec2 from, Vec2 to)
    {
        (Origin, Length, bounds) = (from, (to - from).Length, Box.Around(from, to));
        Direction = Length > 0 ? (to - from) * (1 / Length) : new Vec2(1, 0);
    }

    public Vec2 Origin { get; }

    public Vec2 Direction { get; }

    public double Length { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Box box) =>
        bounds.Touches(box) & Math.Abs(Direction.Cross(box.Centre - Origin)) <= box.Width(Direction);

    public bool IsLeft(Vec2 point) => Direction.Cross(point - Origin) > 0;

    /// <summary>
    /// Whether the line, extended both ways, crosses a segment; if so, how many metres from the origin and at what
    /// fraction of the segment. A vertex on the line counts as right of it, so exactly one of two joined segments is
    /// hit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Crosses(Vec2 a, Vec2 b, out double distance, out double fraction)
    {
        double sideA = Direction.Cross(a - Origin);
        double sideB = Direction.Cross(b - Origin);
        if ((sideA > 0) == (sideB > 0))
        {
            distance = fraction = 0;
            return false;
        }

        fraction = sideA / (sideA - sideB);
        distance = Direction.Dot(a - Origin) + (fraction * Direction.Dot(b - a));
        return true;
    }
}

/// <summary>The triangle between an eye and two points.</summary>
internal readonly struct Triangle : IRegion
{
    private readonly Vec2 eye;
    private readonly Vec2 right;
    private readonly Vec2 left;
    private readonly Box bounds;

    public Triangle(Vec2 eye, Vec2 a, Vec2 b)
    {
        (this.eye, bounds) = (eye, Box.Around(eye, a, b));
        (right, left) = (a - eye).Cross(b - eye) >= 0 ? (a, b) : (b, a);
    }

    public bool Touches(in Box box) =>
        bounds.Touches(box)
        && box.ReachesLeftOf(eye, right - eye)
        && box.ReachesLeftOf(left, eye - left)
        && box.ReachesLeftOf(right, left - right);
}
