using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// What the air does along one leg, as far as that is the same in every band. Lengths are meters, and equation numbers
/// are those of docs/method.md.
/// </summary>
internal readonly struct LegAir
{
    /// <summary>The factor in the mutual coherence of a spherical wave in Kolmogorov turbulence: 3/8 of 1.46.</summary>
    private const double CoherenceLoss = 0.546;

    /// <summary>
    /// An arc with less weight than this is not worked out. All weights are lowered by it, so none jumps.
    /// </summary>
    private const double LeastWeight = 0.004;

    /// <summary>Keeps a leg along the ground from dividing by zero.</summary>
    private const double Tiny = 1e-6;

    public readonly LegGround Ground;
    public readonly Gradients Air;

    /// <summary>Equation 10, without the part that depends on the band.</summary>
    public readonly double RayHeightSquared;

    /// <summary>Equation 16: times the curvature, the square of how many times the span passes the horizon.</summary>
    public readonly double PastHorizon;

    /// <summary>Equation 17: the exponent of the coherence, over the square of the wavenumber.</summary>
    public readonly double Decorrelation;

    /// <summary>
    /// The ray that spans the leg in one arc, and how far it takes the place of the bent ray, from 0 to 1.
    /// </summary>
    public readonly Arc Single;
    public readonly double SingleWeight;

    /// <summary>The ray of two arcs, which stands for all that bounce, and how many of those there are.</summary>
    public readonly Arc Bouncing;
    public readonly double BouncingCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LegAir(in LegGround ground, in SoundProfile profile)
    {
        Ground = ground;
        Air = Gradients.Of(profile);
        double span = ground.Span;
        (LegEnd low, LegEnd high) =
            ground.Start.Height < ground.End.Height ? (ground.Start, ground.End) : (ground.End, ground.Start);

        double ofEnds = SoundProfile.Roughness + (Fitted.RayHeight * (low.Height + high.Height) / 2);
        RayHeightSquared = (ofEnds * ofEnds) + (Fitted.RayHeight * Fitted.RayHeight * Air.LogTopSquared(span));
        double horizon = low.Height + high.Height + (2 * Math.Sqrt(low.Height * high.Height));
        PastHorizon = span * span / ((2 * horizon) + Tiny);
        if (profile.Turbulence > 0)
        {
            double separation = Fitted.LeastSeparation + (low.Height * high.Height / (low.Height + high.Height + Tiny));
            Decorrelation = CoherenceLoss * profile.Turbulence * span * MathF.Pow((float)separation, 5f / 3);
        }

        // A wave does not tell ends that are lower than its own depth from those at half of it.
        double arcsSquared = Air.ArcsSquared(span, Math.Max(high.Height, Fitted.WaveDepth / 2));
        SingleWeight = Onset(arcsSquared);
        BouncingCount = Math.Sqrt(arcsSquared) * Onset(arcsSquared / 4);
        if (SingleWeight > 0)
        {
            Single = new Arc(Air, span, low, high, ground.Softness);
        }

        if (BouncingCount > 0)
        {
            Bouncing = new Arc(Air, span / 2, low, high, ground.Softness);
        }
    }

    /// <summary>Rises smoothly from 0 to nearly 1, and is a half where an arc just reaches the higher end.</summary>
    private static double Onset(double arcsSquared) =>
        Math.Max(0, (arcsSquared * arcsSquared / (1 + (arcsSquared * arcsSquared))) - LeastWeight);
}
