using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// What the air does along one leg, in one group of bands. Each part tends to that of still air as the gradients and
/// the turbulence do. Equation numbers are those of docs/method.md.
/// </summary>
internal struct Bending
{
    /// <summary>Equation 10: of the rays, for each meter; positive downward.</summary>
    public Floats Curvature;

    /// <summary>
    /// Equation 12: radians by which the rays lie above the straight leg at its start, and at its end.
    /// </summary>
    public Floats StartTurn;
    public Floats EndTurn;

    /// <summary>The factor on the energy of the direct and reflected rays together.</summary>
    public Floats Kept;

    /// <summary>The energy that comes besides, in phase with none of them, over that of the direct ray.</summary>
    public Floats Diffuse;

    /// <summary>Equation 17: the part of a reflected ray's pressure that stays in phase with the direct ray.</summary>
    public Floats Coherence;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(BandGroup bands, in LegAir leg)
    {
        float span = (float)leg.Ground.Span;
        Floats zoneSquared = bands.Wavelength * (float)(Fitted.ZoneHeight * Fitted.ZoneHeight * span / Math.Tau);
        Floats heightSquared = All(leg.RayHeightSquared) + zoneSquared;
        Curvature = CurvatureAt(leg, heightSquared);
        StartTurn = TurnAt(leg, leg.Ground.Start, heightSquared);
        EndTurn = TurnAt(leg, leg.Ground.End, heightSquared);

        // The first terms of the series for exp(x).
        Floats exponent = bands.Wavenumber * bands.Wavenumber * (float)leg.Decorrelation;
        Coherence = Floats.One / (Floats.One + exponent + (exponent * exponent * 0.5f));

        Kept = Vector.LessThanAny(Curvature, Floats.Zero) ? Shadow(bands, leg) : Floats.One;
        if (leg.SingleWeight > 0)
        {
            // The bent reflection is the second ray at the lower end. The arc adds the one at the higher end.
            Kept = Vector.Lerp(Kept, leg.Single.HighEndGain(bands) * leg.Single.Focus, All(leg.SingleWeight));
        }

        Diffuse = leg.BouncingCount > 0 ? Bouncing(bands, leg) : Floats.Zero;
    }

    /// <summary>No ray turns by more than a radian, however long its leg is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats CurvatureAt(in LegAir leg, Floats heightSquared)
    {
        Floats height = Vector.SquareRoot(heightSquared);
        Floats timesHeight = (height * (float)leg.Air.Linear) + All(leg.Air.Log);
        return timesHeight / (height + (Vector.Abs(timesHeight) * (float)leg.Ground.Span));
    }

    /// <summary>Only the angle at an edge matters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats TurnAt(in LegAir leg, in LegEnd end, Floats heightSquared)
    {
        double own = Fitted.EdgeHeight * end.Height;
        return end.IsEdge
            ? CurvatureAt(leg, heightSquared + All(own * own)) * (float)(leg.Ground.Span / 2)
            : Floats.Zero;
    }

    /// <summary>
    /// Equation 15: the rays of two arcs or more, each of which loses more to the ground than the one before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Floats Bouncing(BandGroup bands, in LegAir leg)
    {
        float count = (float)leg.BouncingCount;
        Floats bounce = leg.Bouncing.Bounce(bands, leg.Ground.Softness);
        Floats rays = bounce * count / (Floats.One + (Vector.MaxNative(Floats.Zero, Floats.One - bounce) * count));
        Floats ends = leg.Bouncing.LowEndGain(bands) * leg.Bouncing.HighEndGain(bands);
        return rays * ends * (float)(Fitted.BouncingGain * leg.Bouncing.Focus);
    }

    /// <summary>Equation 16: where rays bend upward, the wave that creeps past the horizon fades as it goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Floats Shadow(BandGroup bands, in LegAir leg)
    {
        float span = (float)leg.Ground.Span;
        Floats upward = Vector.MaxNative(Floats.Zero, -Curvature);
        Floats past = upward * (float)leg.PastHorizon;
        Floats shaded = past * past / (Floats.One + (past * past));
        Floats loss = Floats.One + (upward * Vector.SquareRoot(bands.Wavenumber * span) * shaded * (span / 4));
        loss *= loss;
        return Floats.One / (loss * loss);
    }
}
