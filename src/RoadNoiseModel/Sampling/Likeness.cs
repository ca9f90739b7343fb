using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Eight traits of a path. Paths whose traits are close are taken to be alike, so that their guesses are off by about
/// the same factor. The scales of the traits only set which differences count first.
/// </summary>
internal static class Likeness
{
    /// <summary>Radians. A smaller bend counts as this.</summary>
    private const double LeastBend = 0.004;

    /// <summary>Metres. A smaller gap between the two tops counts as this.</summary>
    private const double LeastGap = 4;

    /// <summary>A screened path differs from a clear one by this much, besides its bends.</summary>
    private const float Screened = 4;

    /// <summary>A reflected path differs from a direct one by this much.</summary>
    private const float Reflected = 1.5f;

    // What a change by the factor e counts for.
    private const float GainScale = 1.5f;
    private const float LengthScale = 2;
    private const float BendScale = 1;
    private const float GapScale = 0.7f;

    /// <summary>
    /// The logarithms of the guessed gain, the length, the bends at the two tops and the gap between them; whether the
    /// path is reflected; and the direction that it arrives from.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Eight Of(PlanRoute route, in Screens screens, double gain)
    {
        double sourceBend = 0;
        double earBend = 0;
        double gap = 0;
        bool isScreened = screens.FromSource.Exists && screens.FromEar.Exists;
        if (isScreened)
        {
            sourceBend = Math.Abs(screens.FromSource.Slope);
            earBend = Math.Abs(screens.FromEar.Slope);
            gap = Math.Abs(route.Length - screens.FromSource.Distance - screens.FromEar.Distance);
        }

        Eight sizes = Vector256.Create(
            (float)gain + float.Epsilon,
            (float)route.Length + 1,
            (float)(sourceBend + LeastBend),
            (float)(earBend + LeastBend),
            (float)(gap + LeastGap),
            1,
            1,
            1
        );
        Eight scales = Vector256.Create(GainScale, LengthScale, BendScale, BendScale, GapScale, 0, 0, 0);

        ReadOnlySpan<Vec3> points = route.Points;
        Vec2 arrival = points[^2].Plan - points[^1].Plan;
        arrival *= arrival.Length > 0 ? 1 / arrival.Length : 0;
        float reflected = route.Bounces.Length > 0 ? Reflected : 0;
        Eight others = Vector256.Create(
            0,
            0,
            0,
            0,
            isScreened ? Screened : 0,
            reflected,
            (float)arrival.X,
            (float)arrival.Y
        );
        return (Vector256.Log(sizes) * scales) + others;
    }
}
