using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Propagation;

/// <summary>Stand-ins for library functions that are too slow for the inner loops.</summary>
internal static class FastMath
{
    /// <summary>Keeps 0 / 0 from being NaN.</summary>
    private const double Tiny = 1e-300;

    /// <summary>
    /// The angle of a point that is not under the x axis, within 1e-7 rad, at a tenth of the library's cost.
    /// Abramowitz and Stegun, formula 4.4.49.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Angle(double y, double x)
    {
        double run = Math.Abs(x);
        double tangent = double.MinNative(y, run) / (double.MaxNative(y, run) + Tiny);
        double square = tangent * tangent;
        double fourth = square * square;
        double lowTerms = 1 - (0.3333314528 * square) + (fourth * (0.1999355085 - (0.1420889944 * square)));
        double lastTerms = 0.0429096138 - (0.0161657367 * square) + (0.0028662257 * fourth);
        double highTerms = 0.1065626393 - (0.0752896400 * square) + (fourth * lastTerms);
        double upTo45Degrees = tangent * (lowTerms + (fourth * fourth * highTerms));
        double acute = y > run ? (Math.PI / 2) - upTo45Degrees : upTo45Degrees;
        return x < 0 ? Math.PI - acute : acute;
    }

    /// <summary>Without the library's guard against overflow, which lengths in metres never need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Hypot(double x, double y) => Math.Sqrt((x * x) + (y * y));
}
