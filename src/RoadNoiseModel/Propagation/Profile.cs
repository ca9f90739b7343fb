using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Propagation;

/// <summary>A corner of a profile, in metres. The EFR holds up to the next corner.</summary>
internal readonly record struct ProfilePoint(double X, double Z, double Efr);

/// <summary>
/// The surface under one path, from the source's foot at x = 0 to the receiver's foot: geometry ends here and
/// acoustics starts. X never falls; a step or a thin wall is a run of points with one x. Reused from path to path.
/// </summary>
internal sealed class Profile
{
    /// <summary>
    /// Metres. A corner that stands off a straight line by less is no corner at any audible wavelength.
    /// </summary>
    private const double Straightness = 0.003;

    /// <summary>Metres. Points nearer than this in x stand above one another.</summary>
    private const double SameX = 1e-9;

    private ProfilePoint[] points = new ProfilePoint[64];

    public int Count { get; private set; }

    public ReadOnlySpan<ProfilePoint> Points => points.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>Adds a point, and drops the one before if that is no corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double x, double z, double efr)
    {
        if (Count > 1 && Math.Abs(points[Count - 1].X - x) < SameX && Math.Abs(points[Count - 1].Z - z) < Straightness)
        {
            points[Count - 1] = points[Count - 1] with { Efr = efr };
            return;
        }

        if (Count > 1 && Continues(points[Count - 2], points[Count - 1], x, z))
        {
            Count--;
        }

        if (Count == points.Length)
        {
            Array.Resize(ref points, 2 * Count);
        }

        points[Count++] = new ProfilePoint(x, z, efr);
    }

    /// <summary>Whether the last point lies on the way from the one before to a new one, on the same ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Continues(ProfilePoint before, ProfilePoint last, double x, double z)
    {
        if (before.Efr != last.Efr || before.X >= last.X || last.X >= x)
        {
            return false;
        }

        double run = x - before.X;
        double offsetTimesRun = ((last.Z - before.Z) * run) - ((z - before.Z) * (last.X - before.X));
        return Math.Abs(offsetTimesRun) < Straightness * run;
    }
}
