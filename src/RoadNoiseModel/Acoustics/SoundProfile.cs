namespace RoadNoiseModel.Acoustics;

/// <summary>
/// The air along one path. The effective speed of sound at a height z is c + B ln(1 + z / 0.1 m) + A z, so positive
/// gradients bend sound downward. The default is still air.
/// </summary>
/// <param name="LogGradient">B, in meters a second.</param>
/// <param name="LinearGradient">A, in meters a second for each meter.</param>
/// <param name="Turbulence">The structure parameter of the refractive index, in m^(-2/3).</param>
public readonly record struct SoundProfile(double LogGradient, double LinearGradient, double Turbulence)
{
    /// <summary>Meters; the roughness length in the logarithm.</summary>
    internal const double Roughness = 0.1;

    /// <summary>The largest size of B that a cross-section takes: that of a wind of 46 m/s at 10 m.</summary>
    public static double MostLogGradient => 10;

    /// <summary>The same for A: that of air that warms by 3 K for each meter.</summary>
    public static double MostLinearGradient => 2;

    /// <summary>The most turbulence that it takes, which is far above any that is measured.</summary>
    public static double MostTurbulence => 1e-3;

    internal bool IsStill => this == default;
}
