using System.Runtime.CompilerServices;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Paths;

/// <summary>Metres along the route, and of elevation.</summary>
internal readonly record struct RoutePoint(double X, double Z)
{
    public double To(RoutePoint other) => FastMath.Hypot(other.X - X, other.Z - Z);

    public bool IsAbove(RoutePoint from, RoutePoint to) =>
        (Z - from.Z) * (to.X - from.X) > (to.Z - from.Z) * (X - from.X);
}

/// <summary>The shortest way from a source to the ear over two tops at most, which may be the same.</summary>
internal readonly record struct TautWay(
    RoutePoint Source,
    RoutePoint First,
    RoutePoint Last,
    RoutePoint Ear,
    bool IsBent
)
{
    /// <summary>Metres along the route within which two tops are one.</summary>
    private const double SameTop = 0.1;

    public static TautWay Straight(RoutePoint source, RoutePoint ear) => new(source, ear, ear, ear, IsBent: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TautWay Over(RoutePoint source, RoutePoint first, RoutePoint last, RoutePoint ear)
    {
        // The tops were chosen for one height, and a higher source may clear either.
        if (last.X < first.X + SameTop || !first.IsAbove(source, last))
        {
            first = last;
        }
        else if (!last.IsAbove(first, ear))
        {
            last = first;
        }

        return first.IsAbove(source, ear) ? new TautWay(source, first, last, ear, IsBent: true) : Straight(source, ear);
    }

    /// <summary>Metres of detour over the main top, and then over the other on the way to it; after Deygout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Detours Detours()
    {
        double direct = Source.To(Ear);
        double toFirst = Source.To(First);
        double fromLast = Last.To(Ear);
        double whole = toFirst + fromLast - direct;
        if (First.X == Last.X)
        {
            return new Detours(double.MaxNative(0, whole), 0);
        }

        whole += First.To(Last);
        double main = double.MaxNative(toFirst + First.To(Ear), Source.To(Last) + fromLast) - direct;
        return new Detours(double.MaxNative(0, main), double.MaxNative(0, whole - main));
    }

    public double ZAt(double x)
    {
        if (x <= First.X)
        {
            return Between(Source, First, x);
        }

        return x >= Last.X ? Between(Last, Ear, x) : Between(First, Last, x);
    }

    private static double Between(RoutePoint from, RoutePoint to, double x) =>
        to.X > from.X ? from.Z + ((to.Z - from.Z) * (x - from.X) / (to.X - from.X)) : from.Z;
}

/// <summary>In metres.</summary>
internal readonly record struct Detours(double Main, double Other);
