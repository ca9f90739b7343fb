using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The sound that turbulence scatters into a shadow; docs/method.md, equation 18.</summary>
internal static class Scattering
{
    /// <summary>Past about this, sound is scattered out again as fast as in.</summary>
    private const double MostEnergy = 0.05;

    /// <summary>The energy re free field, over the cube root of the wavenumber.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Of(PathPlan plan, int straightLeg, Run crests, in SoundProfile profile)
    {
        if (profile.Turbulence == 0)
        {
            return 0;
        }

        double bend = 0;
        for (int i = crests.First; i < crests.End; i++)
        {
            ref Crest crest = ref plan.Crests[i];
            bend +=
                crest.Edge.Share * Math.Max(0, plan.Legs[crest.Source.Leg].Slope + plan.Legs[crest.Receiver.Leg].Slope);
        }

        return Of(bend, plan.Legs[straightLeg].Length, profile);
    }

    /// <summary>The same for a path that its screens bend by some radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Of(double bend, double length, in SoundProfile profile)
    {
        double angle = bend + UpwardTurn(Gradients.Of(profile), length);
        double squared = (angle * angle) + (Fitted.LeastScatteringAngle * Fitted.LeastScatteringAngle);
        double energy = Fitted.Scattering * profile.Turbulence * length * MathF.Pow((float)squared, -5f / 6);
        return (float)(energy / (1 + (energy / MostEnergy)));
    }

    /// <summary>Radians by which the air turns a ray upward over a length; 0 if it turns it down.</summary>
    private static double UpwardTurn(Gradients air, double length)
    {
        double height = Fitted.WaveDepth + Math.Sqrt(air.LogTopSquared(length));
        return Math.Max(0, -(air.Linear + (air.Log / height)) * length);
    }
}
