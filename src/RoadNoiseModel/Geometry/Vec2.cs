using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Geometry;

/// <summary>A point or direction in plan, in metres.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public Vec2 Unit => this * (1 / Length);

    /// <summary>Turned a right angle to the left.</summary>
    public Vec2 Left => new(-Y, X);

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec2 operator *(Vec2 a, double scale) => new(a.X * scale, a.Y * scale);

    public double Dot(Vec2 other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive where the other direction lies to the left of this one.</summary>
    public double Cross(Vec2 other) => (X * other.Y) - (Y * other.X);

    public Vec2 Turned(double radians) => (this * Math.Cos(radians)) + (Left * Math.Sin(radians));

    /// <summary>A record's own text would list <see cref="Unit"/>, and that one's, without end.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}

/// <summary>A point in plan with its elevation, in metres.</summary>
internal readonly record struct Vec3(Vec2 Plan, double Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Lerp(in Vec3 a, in Vec3 b, double t) =>
        new(a.Plan + ((b.Plan - a.Plan) * t), a.Z + ((b.Z - a.Z) * t));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredDistanceTo(in Vec3 other) =>
        (other.Plan - Plan).Dot(other.Plan - Plan) + ((other.Z - Z) * (other.Z - Z));

    public double DistanceTo(in Vec3 other) => Math.Sqrt(SquaredDistanceTo(other));

    /// <summary>The point of the segment from a to b that is nearest in plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Nearest(in Vec3 a, in Vec3 b, Vec2 to)
    {
        Vec2 along = b.Plan - a.Plan;
        return along == default ? a : Lerp(a, b, Math.Clamp((to - a.Plan).Dot(along) / along.Dot(along), 0, 1));
    }
}
