using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Propagation;

/// <summary>One end of a leg, as refraction sees it.</summary>
/// <param name="Height">Meters above the mean line of the ground under the leg.</param>
/// <param name="Softness">The mean softness of the ground near it; see <see cref="LegSurveyor"/>.</param>
/// <param name="IsEdge">Whether it is an edge, and not the source or the receiver.</param>
internal readonly record struct LegEnd(double Height, double Softness, bool IsEdge);

/// <summary>The ground under a leg, taken as one plane.</summary>
/// <param name="Span">Meters in plan.</param>
/// <param name="Start">Where the leg starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Softness">The mean softness of the middle half of the ground, where arcs bounce.</param>
internal readonly record struct LegGround(double Span, LegEnd Start, LegEnd End, double Softness);

/// <summary>
/// Sums up the ground under legs. The softness of a ground is its EFR to the power -0.74, to which its admittance is
/// nearly proportional, so that kinds of ground can be averaged. One instance serves one thread.
/// </summary>
internal sealed class LegSurveyor
{
    /// <summary>Between the two exponents of docs/method.md, equation 1.</summary>
    public const double SoftnessExponent = -0.74;

    /// <summary>Meters; keeps an upright leg from dividing by zero.</summary>
    private const double LeastSpan = 1e-3;

    private readonly Buffer<KnownGround> grounds = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LegGround Of(ReadOnlySpan<ProfilePoint> points, in Node from, in Node to)
    {
        double span = Math.Max(LeastSpan, Math.Abs(to.X - from.X));
        double nearStart = Math.Min(span, ReachOf(from));
        double nearEnd = Math.Min(span, ReachOf(to));

        // Integrals along the leg: of the elevation, of its moment about the middle, and of the softness.
        double area = 0;
        double moment = 0;
        double softness = 0;
        double startSoftness = 0;
        double endSoftness = 0;
        for (int i = Math.Min(from.Index, to.Index); i < Math.Max(from.Index, to.Index); i++)
        {
            double one = Math.Abs(points[i].X - from.X);
            double other = Math.Abs(points[i + 1].X - from.X);
            double length = Math.Abs(other - one);
            double meanZ = ((points[i].Z + points[i + 1].Z) / 2) - from.Z;
            double tilt = (other - one) * (points[i + 1].Z - points[i].Z) / 12;
            area += length * meanZ;
            moment += length * ((meanZ * (one + other - span) / 2) + tilt);

            double ofPiece = SoftnessOf(points[i].Efr);
            softness += ofPiece * Overlap(one, other, span / 4, 3 * span / 4);
            startSoftness += ofPiece * Overlap(one, other, 0, nearStart);
            endSoftness += ofPiece * Overlap(one, other, span - nearEnd, span);
        }

        // The line of least squares, by its elevation at the middle and its rise from there to the end.
        double middle = area / span;
        double rise = 6 * moment / (span * span);
        return new LegGround(
            span,
            new LegEnd(Math.Max(0, rise - middle), startSoftness / nearStart, IsEdge(from, points)),
            new LegEnd(Math.Max(0, to.Z - from.Z - middle - rise), endSoftness / nearEnd, IsEdge(to, points)),
            softness / (span / 2)
        );
    }

    private static bool IsEdge(in Node node, ReadOnlySpan<ProfilePoint> points) =>
        node.Index > 0 && node.Index < points.Length - 1;

    /// <summary>
    /// Meters from an end within which a bent ray strikes the ground: five times its height, and one more.
    /// </summary>
    private static double ReachOf(in Node end) => 1 + (5 * (end.Z - end.Foot));

    /// <summary>The length of a piece, which may run either way, that lies within a range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Overlap(double one, double other, double low, double high) =>
        Math.Abs(double.ClampNative(other, low, high) - double.ClampNative(one, low, high));

    private double SoftnessOf(double efr)
    {
        foreach (ref readonly KnownGround ground in grounds.Items)
        {
            if (ground.Efr == efr)
            {
                return ground.Softness;
            }
        }

        return grounds[grounds.Add(new KnownGround(efr, Math.Pow(efr, SoftnessExponent)))].Softness;
    }

    private readonly record struct KnownGround(double Efr, double Softness);
}
