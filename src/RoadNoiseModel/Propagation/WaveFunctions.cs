using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// The special functions of the kernel, as polynomials and rational fits. The tests hold them to the exact functions.
/// Equation numbers are those of docs/method.md.
/// </summary>
internal static class WaveFunctions
{
    /// <summary>Radians. Under this, 1 - sin(x) / x comes from its series, which loses no digits near zero.</summary>
    private const float SeriesReach = 1.5f;

    /// <summary>The same value in every band.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats All(float value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Floats All(double value) => new((float)value);

    [MethodImpl(AggressiveInlining)]
    public static Floats Clamp(Floats value, Floats low, Floats high) =>
        Vector.MinNative(Vector.MaxNative(value, low), high);

    /// <summary>Taylor series, for angles up to a right angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Cos(Floats x)
    {
        Floats square = x * x;
        Floats sum = Step(All(-1f / 3628800), square, 1f / 40320);
        sum = Step(sum, square, -1f / 720);
        sum = Step(sum, square, 1f / 24);
        sum = Step(sum, square, -0.5f);
        return Step(sum, square, 1);
    }

    /// <summary>Taylor series, for angles up to a right angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Sin(Floats x) => x - (x * SincDeficit(x * x));

    /// <summary>exp(i phase), for any phase.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexVector Rotation(Floats phase)
    {
        Floats half = ReducedHalf(phase);
        Floats sin = Sin(half);
        return new ComplexVector(Floats.One - (2 * sin * sin), 2 * sin * Cos(half));
    }

    /// <summary>
    /// 1 - sin(x) / x (equation 9): the share of the interference between two rays that averages out over a band,
    /// where x is their phase difference at the band's edge less that at its centre.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Incoherence(Floats x)
    {
        Floats size = Vector.Abs(x);
        Floats angle = 2 * ReducedHalf(size);
        Floats folded = Vector.MaxNative(Vector.MinNative(angle, All(MathF.PI) - angle), All(-MathF.PI) - angle);
        Floats deficit = SincDeficit(folded * folded);
        Floats far = Floats.One - ((folded - (folded * deficit)) / Vector.MaxNative(size, Floats.One));
        return Vector.ConditionalSelect(Vector.LessThan(size, All(SeriesReach)), deficit, far);
    }

    /// <summary>
    /// The loss factor F = 1 + i sqrt(pi) w W(w) of equation 2, given t = -i w; W is Faddeeva's function.
    /// A rational fit, within 0.1 % for -9 to 46 degrees of w: all that Delany-Bazley ground reaches.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexVector BoundaryLoss(ComplexVector t)
    {
        // Real coefficients allow Knuth's recurrence on 2 Re t and |t|^2, at half the cost of Horner's rule.
        Floats r = t.Real + t.Real;
        Floats s = -t.Energy;
        Floats a = All(0.01585471f);
        Floats b = All(0.11521359f);
        Reduce(ref a, ref b, r, s, 0.43433497f);
        Reduce(ref a, ref b, r, s, 0.89500208f);
        Reduce(ref a, ref b, r, s, 1);
        var numerator = new ComplexVector((a * t.Real) + b, a * t.Imaginary);
        a = All(0.031686685f);
        b = All(0.23074632f);
        Reduce(ref a, ref b, r, s, 0.9132065f);
        Reduce(ref a, ref b, r, s, 2.1546468f);
        Reduce(ref a, ref b, r, s, 3.1644136f);
        Reduce(ref a, ref b, r, s, 2.6661416f);
        Reduce(ref a, ref b, r, s, 1);
        return numerator / new ComplexVector((a * t.Real) + b, a * t.Imaginary);
    }

    /// <summary>
    /// W(sqrt(i) y) of equation 4, for y of 0 or more: twice the field in the shadow of a half-plane.
    /// A rational fit, within 0.1 %.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexVector Fresnel(Floats y)
    {
        Floats real = Step(All(0.41502565f), y, 0.45833658f);
        real = Step(real, y, 1.1707194f);
        real = Step(real, y, 1);

        Floats imaginary = Step(All(0.41481804f), y, 0.4624765f);
        imaginary = Step(imaginary, y, 0.81210863f) * y;

        Floats denominator = Step(All(1.0391486f), y, 1.1993033f);
        denominator = Step(denominator, y, 2.1377794f);
        denominator = Step(denominator, y, 1.9529799f);
        denominator = Step(denominator, y, 1);
        return new ComplexVector(real, imaginary) * (Floats.One / denominator);
    }

    /// <summary>One step of Horner's rule.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Floats Step(Floats sum, Floats x, float coefficient) =>
        Vector.MultiplyAddEstimate(sum, x, new Floats(coefficient));

    /// <summary>One step of Knuth's recurrence, after which the polynomial so far is a t + b.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Reduce(ref Floats a, ref Floats b, Floats r, Floats s, float coefficient)
    {
        Floats nextA = Vector.MultiplyAddEstimate(r, a, b);
        b = Step(a, s, coefficient);
        a = nextA;
    }

    /// <summary>Half the angle, brought within a right angle of zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Floats ReducedHalf(Floats angle)
    {
        Floats turns = angle * (0.5f / MathF.PI);
        return (turns - Vector.Floor(turns + All(0.5f))) * MathF.PI;
    }

    /// <summary>1 - sin(x) / x, given x squared.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Floats SincDeficit(Floats square)
    {
        Floats sum = Step(All(-1f / 362880), square, 1f / 5040);
        sum = Step(sum, square, -1f / 120);
        return square * Step(sum, square, 1f / 6);
    }
}
