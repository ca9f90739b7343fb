using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>One complex number for each of the bands that fit a hardware vector.</summary>
internal readonly struct ComplexVector(Floats real, Floats imaginary)
{
    public readonly Floats Real = real;
    public readonly Floats Imaginary = imaginary;

    public static ComplexVector One => new(Floats.One, Floats.Zero);

    public Floats Energy
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.MultiplyAddEstimate(Real, Real, Imaginary * Imaginary);
    }

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector operator +(ComplexVector a, ComplexVector b) =>
        new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector operator -(ComplexVector a, ComplexVector b) =>
        new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector operator *(ComplexVector a, Floats b) => new(a.Real * b, a.Imaginary * b);

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector operator *(ComplexVector a, ComplexVector b) =>
        new(
            Vector.MultiplyAddEstimate(a.Real, b.Real, -(a.Imaginary * b.Imaginary)),
            Vector.MultiplyAddEstimate(a.Real, b.Imaginary, a.Imaginary * b.Real)
        );

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector operator /(ComplexVector a, ComplexVector b) =>
        a * new ComplexVector(b.Real, -b.Imaginary) * (Floats.One / b.Energy);

    [MethodImpl(AggressiveInlining)]
    public static ComplexVector Select(Vector<int> mask, ComplexVector a, ComplexVector b) =>
        new(Vector.ConditionalSelect(mask, a.Real, b.Real), Vector.ConditionalSelect(mask, a.Imaginary, b.Imaginary));
}
