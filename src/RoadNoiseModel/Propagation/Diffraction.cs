using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// One edge between two legs, in one group of bands. Rays bend by the Fresnel-Kirchhoff solution; the ground's image
/// rays make that a wedge, and a further term for vertical faces makes it Sommerfeld's rigid half-plane.
/// </summary>
internal readonly struct Diffraction
{
    private readonly Floats wavenumber,
        spread,
        faceStrength;
    private readonly float slopeIn,
        slopeOut,
        lengthIn,
        lengthOut;

    /// <summary>Slopes are radians above the horizontal, both toward the edge; lengths are metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Diffraction(
        BandGroup bands,
        in Edge edge,
        double slopeIn,
        double lengthIn,
        double slopeOut,
        double lengthOut
    )
    {
        (wavenumber, spread) = (bands.Wavenumber, bands.Spread);
        (this.slopeIn, this.slopeOut) = ((float)slopeIn, (float)slopeOut);
        (this.lengthIn, this.lengthOut) = ((float)lengthIn, (float)lengthOut);
        Floats faces = Face(wavenumber * (float)edge.DropBefore) + Face(wavenumber * (float)edge.DropAfter);
        faceStrength =
            faces
            * (0.25f / MathF.Sqrt(2))
            / Vector.SquareRoot((wavenumber * (float)(2 * Math.PI * Reduced(lengthIn, lengthOut))) + Floats.One);
    }

    /// <summary>
    /// The mean complex height above an edge at which the diffracted wave crosses it: a Fresnel radius at grazing,
    /// shrinking as the bend grows. Over soft ground the field there is much stronger than at the edge itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ComplexVector Lift(BandGroup bands, double bend, double lengthIn, double lengthOut)
    {
        Floats grazing = Vector.SquareRoot(bands.Wavenumber * (float)(Math.PI / 4 / Reduced(lengthIn, lengthOut)));
        return ComplexVector.One / new ComplexVector(grazing, -grazing - (bands.Wavenumber * (float)Math.Max(0, bend)));
    }

    /// <summary>About the size of the shadow field relative to that at grazing, from 1 down to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Grazing(BandGroup bands, double bend, double lengthIn, double lengthOut) =>
        Floats.One
        / Vector.SquareRoot(
            Floats.One + (bands.Wavenumber * (float)(2 * Math.PI * Reduced(lengthIn, lengthOut) * bend * bend))
        );

    /// <summary>The ray that comes in as <paramref name="incoming"/> and leaves at this turn and delay, without the leaving ray's pressure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Ray Bend(in Ray incoming, Floats turnOut, Floats delayOut)
    {
        Floats angleIn = All(slopeIn) + incoming.Arrival,
            angleOut = All(slopeOut) + turnOut;
        Floats halfBend = Clamp((angleIn + angleOut) * 0.5f, All(-1.5f), All(MathF.PI / 2));
        Floats sin = Sin(halfBend),
            cos = Cos(halfBend);
        Floats r1 = All(lengthIn) + Vector.MaxNative(Floats.Zero, incoming.Delay),
            r2 = All(lengthOut) + Vector.MaxNative(Floats.Zero, delayOut);
        Floats via = r1 + r2,
            excess = 4 * r1 * r2 * sin * sin;
        ComplexVector edgeWave = Fresnel(Vector.SquareRoot(wavenumber * excess / (via + via))) * (cos * 0.5f);

        // tan(bend / 4) + sec(tilt): what Sommerfeld's far-field coefficient adds to Kirchhoff's.
        Floats tilt = Vector.MaxNative(All(0.3f), Cos(Clamp((angleIn - angleOut) * 0.5f, All(-1.5f), All(1.5f))));
        Floats face = faceStrength * ((sin * tilt) + Floats.One + cos) / ((Floats.One + cos) * tilt);
        var faceWave = new ComplexVector(face, face);
        ComplexVector field = edgeWave + faceWave;
        Floats delay = incoming.Delay + delayOut;
        Vector<int> lit = Vector.LessThan(halfBend, Floats.Zero);
        if (lit != Vector<int>.Zero)
        {
            // The ray passes above the edge, by a shorter way; the edge's wave ripples it.
            Floats straight = Vector.SquareRoot((via * via) - excess),
                shortcut = excess / (via + straight);
            ComplexVector ripple = (faceWave - edgeWave) * (Floats.One - Incoherence(spread * shortcut));
            field = ComplexVector.Select(lit, (Rotation(-wavenumber * shortcut) * (via / straight)) + ripple, field);
            delay -= Vector.ConditionalSelect(lit, shortcut, Floats.Zero);
        }

        return new Ray(incoming.Pressure * field, delay, default, default);
    }

    private static double Reduced(double a, double b) => a * b / (a + b);

    /// <summary>A face reflects once it is higher than about a sixth of a wavelength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Face(Floats phase) => phase * phase / (Floats.One + (phase * phase));
}
