using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// A rough form of equations 10 to 18 of docs/method.md for guesses: one curvature for all octaves, and no phases.
/// One instance serves one thread.
/// </summary>
internal sealed class WeatherGuess(GroundGuess ground)
{
    /// <summary>Meters; that of 700 Hz, in the middle of what traffic makes.</summary>
    private const double Wavelength = 0.5;

    private readonly Eight rootWavenumbers = Octaves.Tabulate(hertz => Math.Sqrt(Wavenumber(hertz)));
    private readonly Eight cubeRootWavenumbers = Octaves.Tabulate(hertz => Math.Cbrt(Wavenumber(hertz)));
    private SoundProfile profile;
    private Gradients air;

    public void Follow(in SoundProfile path)
    {
        profile = path;
        air = Gradients.Of(path);
    }

    /// <summary>In place of <see cref="GroundGuess.Gain"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Eight Ground(double height, double otherHeight, double span, double unpaved)
    {
        double low = double.MaxNative(0, double.MinNative(height, otherHeight));
        double high = double.MaxNative(low, double.MaxNative(height, otherHeight));
        double turn = Turn(low + high, span, edge: 0);
        if (turn >= 0)
        {
            // The ray meets the ground at the lower end as a straight one would from higher up.
            double arcs = air.ArcsSquared(span, double.MaxNative(1, high));
            double secondEnd = 1 + (arcs / (4 + arcs));
            Eight raised =
                height < otherHeight
                    ? ground.Gain(height, otherHeight + (turn * span), span, unpaved)
                    : ground.Gain(height + (turn * span), otherHeight, span, unpaved);
            return raised * (float)secondEnd;
        }

        double past = -turn * span / (low + high + (2 * Math.Sqrt(low * high)) + SoundProfile.Roughness);
        double depth = -turn / 2 * Math.Sqrt(span) * past * past / (1 + (past * past));
        Eight loss = Eight.One + (rootWavenumbers * (float)depth);
        loss *= loss;
        return ground.Gain(height, otherHeight, span, unpaved) / (loss * loss);
    }

    /// <summary>Radians by which the air lessens the bend at a top, along the leg between that and an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double TurnAtTop(double endHeight, double topHeight, double span) =>
        Turn(double.MaxNative(0, endHeight + topHeight), span, edge: Fitted.EdgeHeight * topHeight);

    /// <summary>The energy re free field that is scattered round a bend of some radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Eight Scattered(double bend, double length) => cubeRootWavenumbers * Scattering.Of(bend, length, profile);

    private static double Wavenumber(double hertz) => Math.Tau * hertz / Air.Standard.SoundSpeed;

    /// <summary>Half of what a ray turns along a leg, given the sum of the heights of its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Turn(double heights, double span, double edge)
    {
        double ofEnds = SoundProfile.Roughness + (Fitted.RayHeight * heights / 2);
        double ofArc = Fitted.RayHeight * Fitted.RayHeight * air.LogTopSquared(span);
        double ofZone = Fitted.ZoneHeight * Fitted.ZoneHeight * Wavelength * Math.Abs(span) / Math.Tau;
        double height = Math.Sqrt((ofEnds * ofEnds) + ofArc + ofZone + (edge * edge));
        double rise = (air.Log + (air.Linear * height)) * span;
        return rise / (height + Math.Abs(rise)) / 2;
    }
}
