using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// A ray that the air bends back to the ground. Each end of a leg meets it twice: directly, and off the ground near by.
/// Equation numbers are those of docs/method.md.
/// </summary>
internal readonly struct Arc
{
    /// <summary>Rays would have no bound at a caustic; a wave is about this much stronger there.</summary>
    private const double MostFocus = 2;

    /// <summary>Square radians; keeps an arc of no height from dividing by zero.</summary>
    private const double Tiny = 1e-12;

    private readonly float angle;
    private readonly ArcEnd low;
    private readonly ArcEnd high;

    /// <summary>The arc of a span in meters, between the lower and the higher end of a leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Arc(Gradients air, double span, in LegEnd lowEnd, in LegEnd highEnd, double middleSoftness)
    {
        double top = air.Top(span);
        double atGround = AngleAt(air, top, height: 0);
        double atLow = AngleAt(air, top, lowEnd.Height);
        double atHigh = AngleAt(air, top, highEnd.Height);
        angle = (float)atGround;

        // The flatter a wave runs, the further from an end it feels the ground.
        double steepness = atGround * atGround / (Fitted.FlatAngle * Fitted.FlatAngle);
        double fromMiddle = 1 / (1 + (steepness * steepness));
        low = new ArcEnd(
            (float)double.Lerp(lowEnd.Softness, middleSoftness, fromMiddle),
            (float)(lowEnd.Height * (atGround + atLow))
        );
        high = new ArcEnd(
            (float)double.Lerp(highEnd.Softness, middleSoftness, fromMiddle),
            (float)(highEnd.Height * (atGround + atHigh))
        );
        Focus = (float)Math.Clamp((air.Log + (2 * air.Linear * top)) / (atLow * atHigh), 0, MostFocus);
    }

    /// <summary>Equation 14: its energy over that of a straight ray of the same length.</summary>
    public float Focus { get; }

    public Floats LowEndGain(BandGroup bands) => Gain(bands, low);

    public Floats HighEndGain(BandGroup bands) => Gain(bands, high);

    /// <summary>The energy that is left after it bounces on ground of some softness.</summary>
    public Floats Bounce(BandGroup bands, double softness) => bands.PlaneWave(angle, (float)softness).Energy;

    /// <summary>Equation 14, by Snell's law. Unlike a ray, a wave keeps some angle at its top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AngleAt(Gradients air, double top, double height)
    {
        double atTop = Math.Max(0, air.Log + (air.Linear * top));
        double slower = 0;
        if (height < top)
        {
            double logarithm = MathF.Log((float)((top + Fitted.WaveDepth) / (height + Fitted.WaveDepth)));
            slower = (air.Log * logarithm) + (air.Linear * (top - height));
        }

        return Math.Sqrt((2 * Math.Max(0, slower)) + atTop + Tiny);
    }

    /// <summary>Equation 15: the energy of the two rays at one end, over that of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Gain(BandGroup bands, ArcEnd end)
    {
        ComplexVector factor = bands.PlaneWave(angle, end.Softness);
        Floats phase = bands.Wavenumber * end.Delay;
        Floats doubt = phase * (float)Fitted.PhaseDoubt;
        Floats interference = (factor * Rotation(phase)).Real / (Floats.One + (doubt * doubt));
        return Vector.MaxNative(Floats.Zero, Floats.One + factor.Energy + (2 * interference));
    }

    /// <summary>
    /// The softness of the ground there, and the meters by which the ray off it is longer than the other.
    /// </summary>
    private readonly record struct ArcEnd(float Softness, float Delay);
}
