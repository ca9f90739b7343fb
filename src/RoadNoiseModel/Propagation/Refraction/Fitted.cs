namespace RoadNoiseModel.Propagation;

/// <summary>
/// The constants of refraction and scattering that no theory gives. They were fitted together to the tuning and far
/// sections of validation-data/weather, and then rounded. Equation numbers are those of docs/method.md.
/// </summary>
internal static class Fitted
{
    /// <summary>
    /// Equation 10: the part of the ends' mean height, and of an arc's top, at which the gradient is taken.
    /// </summary>
    public const double RayHeight = 0.5;

    /// <summary>Equation 10: the same for the height of the Fresnel zone.</summary>
    public const double ZoneHeight = 0.6;

    /// <summary>Equation 12: the same for an edge's own height, where a ray's angle at that edge is wanted.</summary>
    public const double EdgeHeight = 1.5;

    /// <summary>Equations 13 and 14: meters. A wave feels the air over this depth, and not at a point.</summary>
    public const double WaveDepth = 2;

    /// <summary>Equation 15: the factor on the energy of the arcs that bounce.</summary>
    public const double BouncingGain = 2;

    /// <summary>Equation 15: the part of the phase at an arc's end by which that phase is in doubt.</summary>
    public const double PhaseDoubt = 0.3;

    /// <summary>
    /// Equation 15: radians. At this angle an arc's end feels the ground near it and that far off alike.
    /// </summary>
    public const double FlatAngle = 0.03;

    /// <summary>Equation 17: meters. Two rays are never taken to run closer together than this.</summary>
    public const double LeastSeparation = 0.3;

    /// <summary>Equation 18: the strength of scattering.</summary>
    public const double Scattering = 0.18;

    /// <summary>Equation 18: radians. Scattering by less than this angle is no stronger.</summary>
    public const double LeastScatteringAngle = 0.03;

    /// <summary>Equation 16: how fast the shadow deepens over hard ground, where it is 1 over soft.</summary>
    public const double HardShadow = 1.3;
}
