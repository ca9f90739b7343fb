using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// One edge between two legs, in one group of bands. Rays bend by the Fresnel-Kirchhoff solution; the ground's image
/// rays make that a wedge, and a further term for vertical faces makes it Sommerfeld's rigid half-plane.
/// Equation numbers are those of docs/method.md.
/// </summary>
internal readonly struct Diffraction
{
    /// <summary>Radians. Half-angles stay just short of a right angle, where the formulas divide by zero.</summary>
    private const float NearlyRight = 1.5f;

    /// <summary>The secant of the tilt grows without bound for rays along a face; this cosine caps it.</summary>
    private const float LeastTiltCosine = 0.3f;

    private readonly Floats wavenumber;
    private readonly Floats spread;
    private readonly Floats faceStrength;
    private readonly float slopeIn;
    private readonly float slopeOut;
    private readonly float lengthIn;
    private readonly float lengthOut;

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
        wavenumber = bands.Wavenumber;
        spread = bands.Spread;
        this.slopeIn = (float)slopeIn;
        this.slopeOut = (float)slopeOut;
        this.lengthIn = (float)lengthIn;
        this.lengthOut = (float)lengthOut;

        // The part of equation 5 that is the same for every ray.
        Floats faces = Face(wavenumber * (float)edge.DropBefore) + Face(wavenumber * (float)edge.DropAfter);
        Floats decay = Vector.SquareRoot(
            (wavenumber * (float)(2 * Math.PI * Reduced(lengthIn, lengthOut))) + Floats.One
        );
        faceStrength = faces * (0.25f / MathF.Sqrt(2)) / decay;
    }

    /// <summary>
    /// The mean complex height above an edge at which the diffracted wave crosses it (equation 6): a Fresnel radius at
    /// grazing, shrinking as the bend grows. Over soft ground the field there is much stronger than at the edge itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ComplexVector Lift(BandGroup bands, double bend, double lengthIn, double lengthOut)
    {
        Floats grazing = Vector.SquareRoot(bands.Wavenumber * (float)(Math.PI / 4 / Reduced(lengthIn, lengthOut)));
        Floats bending = bands.Wavenumber * (float)Math.Max(0, bend);
        return ComplexVector.One / new ComplexVector(grazing, -grazing - bending);
    }

    /// <summary>About the size of the shadow field relative to that at grazing, from 1 down to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Grazing(BandGroup bands, double bend, double lengthIn, double lengthOut)
    {
        Floats depth = bands.Wavenumber * (float)(2 * Math.PI * Reduced(lengthIn, lengthOut) * bend * bend);
        return Floats.One / Vector.SquareRoot(Floats.One + depth);
    }

    /// <summary>A ray after it has passed the edge. The pressure of the ray that it leaves as is not in it.</summary>
    /// <param name="incoming">The ray that comes in.</param>
    /// <param name="turnOut">Radians by which the leaving ray lies under its leg.</param>
    /// <param name="delayOut">Metres by which the leaving ray is longer than its leg.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Ray Bend(in Ray incoming, Floats turnOut, Floats delayOut)
    {
        Floats angleIn = All(slopeIn) + incoming.Arrival;
        Floats angleOut = All(slopeOut) + turnOut;
        Floats halfBend = Clamp((angleIn + angleOut) * 0.5f, All(-NearlyRight), All(MathF.PI / 2));
        Floats sin = Sin(halfBend);
        Floats cos = Cos(halfBend);

        // Equation 4. The excess is the square of the way over the edge, less the square of the straight way.
        Floats before = All(lengthIn) + Vector.MaxNative(Floats.Zero, incoming.Delay);
        Floats after = All(lengthOut) + Vector.MaxNative(Floats.Zero, delayOut);
        Floats overEdge = before + after;
        Floats excess = 4 * before * after * sin * sin;
        ComplexVector edgeWave = Fresnel(Vector.SquareRoot(wavenumber * excess / (overEdge + overEdge))) * (cos * 0.5f);

        // Equation 5, tan(bend / 4) + sec(tilt): what Sommerfeld's far-field coefficient adds to Kirchhoff's.
        Floats tilt = Clamp((angleIn - angleOut) * 0.5f, All(-NearlyRight), All(NearlyRight));
        Floats tiltCosine = Vector.MaxNative(All(LeastTiltCosine), Cos(tilt));
        Floats face = faceStrength * ((sin * tiltCosine) + Floats.One + cos) / ((Floats.One + cos) * tiltCosine);
        var faceWave = new ComplexVector(face, face);

        ComplexVector field = edgeWave + faceWave;
        Floats delay = incoming.Delay + delayOut;
        Vector<int> clearsEdge = Vector.LessThan(halfBend, Floats.Zero);
        if (clearsEdge != Vector<int>.Zero)
        {
            // The ray passes above the edge, by a shorter way; the edge's wave ripples it.
            Floats straight = Vector.SquareRoot((overEdge * overEdge) - excess);
            Floats shortcut = excess / (overEdge + straight);
            ComplexVector direct = Rotation(-wavenumber * shortcut) * (overEdge / straight);
            ComplexVector ripple = (faceWave - edgeWave) * (Floats.One - Incoherence(spread * shortcut));
            field = ComplexVector.Select(clearsEdge, direct + ripple, field);
            delay -= Vector.ConditionalSelect(clearsEdge, shortcut, Floats.Zero);
        }

        return new Ray(incoming.Pressure * field, delay, Departure: default, Arrival: default);
    }

    /// <summary>The length L of docs/method.md, in metres.</summary>
    private static double Reduced(double lengthIn, double lengthOut) => lengthIn * lengthOut / (lengthIn + lengthOut);

    /// <summary>A face reflects once it is higher than about a sixth of a wavelength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Face(Floats phase) => phase * phase / (Floats.One + (phase * phase));
}
