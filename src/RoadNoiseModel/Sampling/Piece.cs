using System.Runtime.Intrinsics;

namespace RoadNoiseModel.Sampling;

/// <summary>A short part of a lane, heard at the receiver by one path.</summary>
internal struct Piece
{
    /// <summary>Index among the source lanes.</summary>
    public int Lane;

    /// <summary>Index of the beam in which it is seen; 0 is the direct view.</summary>
    public int Beam;

    // Stations in metres: its ends, and the point that stands for it.
    public double From;
    public double To;
    public double Centre;

    /// <summary>The integral of 1 / r^2 along it, per metre.</summary>
    public double Spreading;

    /// <summary>1, or more for a faint reflection that stands for others that were thinned out.</summary>
    public double Scale;

    /// <summary>What turns a loudness into its energy: spreading, scale, and its part of the lane's traffic.</summary>
    public double Weight;

    /// <summary>Its gains times the lane's typical strengths, summed over heights and bands.</summary>
    public double Loudness;

    /// <summary>The guess at its loudness.</summary>
    public double Estimate;

    /// <summary>The guess at its loudness behind only those screens that are known to hide all of it.</summary>
    public double Ceiling;

    /// <summary>A station at which the shadow that its centre lies in ends.</summary>
    public double? ShadowEnd;

    /// <summary>Whether a building screens its centre.</summary>
    public bool IsBehindBuilding;

    // Whether it was cut off at the edge of a shadow, at either end.
    public bool StartsAtEdge;
    public bool EndsAtEdge;

    /// <summary>Whether it is known to lie behind no corner.</summary>
    public bool IsPlain;

    /// <summary>See <see cref="Likeness"/>.</summary>
    public Vector256<float> Traits;

    /// <summary>Whether its own path has been traced. Otherwise it borrows the gains of another piece.</summary>
    public bool IsTraced;

    /// <summary>Where its gains start in <see cref="Transfer.Gains"/>.</summary>
    public int FirstGain;

    /// <summary>The factor on those gains: 1 for its own, or else the ratio of the two pieces' guesses.</summary>
    public double GainFactor;

    // The neighbouring pieces, unless the lane ends or a shadow starts between.
    public int? Before;
    public int? After;

    public readonly double Energy => Loudness * Weight;

    public readonly double EstimatedEnergy => Estimate * Weight;
}
