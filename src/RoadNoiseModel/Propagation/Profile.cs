namespace RoadNoiseModel.Propagation;

/// <summary>A corner of a profile, in metres. The EFR holds up to the next corner.</summary>
internal readonly record struct ProfilePoint(double X, double Z, double Efr);

/// <summary>
/// The surface under one path, from the source's foot at x = 0 to the receiver's foot: geometry ends here and
/// acoustics starts. X never falls; a step or a thin wall is a run of points with one x. Reused from path to path.
/// </summary>
internal sealed class Profile
{
    /// <summary>Metres. A corner that stands off a straight line by less is no corner at any audible wavelength.</summary>
    private const double Straightness = 0.003;

    private ProfilePoint[] points = new ProfilePoint[64];

    public int Count { get; private set; }

    public ReadOnlySpan<ProfilePoint> Points => points.AsSpan(0, Count);

    public void Clear() => Count = 0;

    public void Add(double x, double z, double efr)
    {
        if (Count > 1 && Math.Abs(points[Count - 1].X - x) < 1e-9 && Math.Abs(points[Count - 1].Z - z) < Straightness)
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

    private static bool Continues(ProfilePoint before, ProfilePoint last, double x, double z) =>
        before.Efr == last.Efr
        && before.X < last.X
        && last.X < x
        && Math.Abs(((last.Z - before.Z) * (x - before.X)) - ((z - before.Z) * (last.X - before.X)))
            < Straightness * (x - before.X);
}
