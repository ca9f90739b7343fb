using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Geometry;

/// <summary>A part of the plan that a <see cref="BoxTree"/> can be searched with.</summary>
internal interface IRegion
{
    /// <summary>False only if the box lies wholly outside.</summary>
    bool Touches(in Box box);
}

/// <summary>An upright rectangle in plan.</summary>
internal readonly record struct Box(Vec2 Centre, Vec2 Half) : IRegion
{
    /// <summary>Metres added all round, so that rounding never loses what lies on the boundary.</summary>
    private const double Margin = 1e-6;

    public Vec2 Low => Centre - Half;

    public Vec2 High => Centre + Half;

    public static Box Around(params ReadOnlySpan<Vec2> points)
    {
        double left = points[0].X;
        double right = left;
        double bottom = points[0].Y;
        double top = bottom;
        foreach (Vec2 point in points[1..])
        {
            (left, right) = (double.MinNative(left, point.X), double.MaxNative(right, point.X));
            (bottom, top) = (double.MinNative(bottom, point.Y), double.MaxNative(top, point.Y));
        }

        return new Box(
            new((left + right) / 2, (bottom + top) / 2),
            new(((right - left) / 2) + Margin, ((top - bottom) / 2) + Margin)
        );
    }

    public static Box Around(Vec2 centre, double radius) => new(centre, new(radius, radius));

    public Box Union(in Box other) => Around(Low, High, other.Low, other.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Box box) =>
        Math.Abs(box.Centre.X - Centre.X) <= box.Half.X + Half.X
        & Math.Abs(box.Centre.Y - Centre.Y) <= box.Half.Y + Half.Y;

    /// <summary>Whether any of the box lies left of the line through a point in a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReachesLeftOf(Vec2 point, Vec2 direction) => direction.Cross(Centre - point) >= -Width(direction);

    /// <summary>Half the box's extent across a direction, times that direction's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Width(Vec2 direction) => (Math.Abs(direction.X) * Half.Y) + (Math.Abs(direction.Y) * Half.X);

    public double DistanceTo(Vec2 point) =>
        new Vec2(
            Math.Max(0, Math.Abs(point.X - Centre.X) - Half.X),
            Math.Max(0, Math.Abs(point.Y - Centre.Y) - Half.Y)
        ).Length;
}
