using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RoadNoiseModel.Geometry;

/// <summary>The endless line through a point in a direction.</summary>
internal readonly record struct DirectedLine(Vec2 Point, Vec2 Direction);

/// <summary>What lies left of each of three lines. They are tested together, in one vector.</summary>
internal readonly struct HalfPlanes : IRegion
{
    /// <summary>Distances are taken from here, so that large coordinates lose no digits.</summary>
    private readonly Vec2 origin;
    private readonly Vector256<double> normalX;
    private readonly Vector256<double> normalY;
    private readonly Vector256<double> offset;

    public HalfPlanes(DirectedLine first, DirectedLine second, DirectedLine third)
    {
        origin = first.Point;
        normalX = -Vector256.Create(first.Direction.Y, second.Direction.Y, third.Direction.Y, 0);
        normalY = Vector256.Create(first.Direction.X, second.Direction.X, third.Direction.X, 0);
        offset = Vector256.Create(
            0,
            second.Direction.Cross(second.Point - origin),
            third.Direction.Cross(third.Point - origin),
            0
        );
    }

    /// <summary>Of each line, pointing to its left. Its length is that of the line's direction.</summary>
    public Vector128<float> NormalX => Narrow(normalX);

    /// <inheritdoc cref="NormalX"/>
    public Vector128<float> NormalY => Narrow(normalY);

    /// <summary>How far left of each line a point lies, times the length of its normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Depths(Vec2 point) =>
        Narrow((normalX * (point.X - origin.X)) + (normalY * (point.Y - origin.Y)) - offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Box box)
    {
        Vector256<double> toCentre = (normalX * (box.Centre.X - origin.X)) + (normalY * (box.Centre.Y - origin.Y));
        Vector256<double> reach = (Vector256.Abs(normalX) * box.Half.X) + (Vector256.Abs(normalY) * box.Half.Y);
        return Vector256.GreaterThanOrEqualAll(toCentre + reach, offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Narrow(Vector256<double> values) => Vector256.Narrow(values, values).GetLower();
}
