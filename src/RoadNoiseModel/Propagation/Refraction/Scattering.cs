using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The sound that turbulence scatters into a shadow; docs/method.md, equation 18.</summary>
internal static class Scattering
{
    /// <summary>
    /// At a wavenumber of 1 for each meter. Past about this, sound is scattered out again as fast as in.
    /// </summary>
    private const double MostEnergy = 0.05;

    /// <summary>
    /// The energy re free field at a wavenumber of 1 for each meter. It grows by the wavenumber's cube root.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Of(PathPlan plan, int straightLeg, Run crests, in SoundProfile profile)
    {
        if (profile.Turbulence == 0)
        {
            return 0;
        }

        double length = plan.Legs[straightLeg].Length;
        double angle = UpwardTurn(Gradients.Of(profile), length);
        for (int i = crests.First; i < crests.End; i++)
        {
            ref Crest crest = ref plan.Crests[i];
            angle +=
                crest.Edge.Share * Math.Max(0, plan.Legs[crest.Source.Leg].Slope + plan.Legs[crest.Receiver.Leg].Slope);
        }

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
