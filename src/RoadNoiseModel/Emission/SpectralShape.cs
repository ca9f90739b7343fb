using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>The 14 coefficients D1, D2 ... J1, J2 that spread a REMEL over the bands; FHWA-PD-96-010, Appendix A.</summary>
public sealed class SpectralShape
{
    /// <summary>The polynomials were fitted up to this speed in mph and run away past it, so the shape is held there.</summary>
    internal const double TopSpeedMph = 80;

    /// <summary>Makes a shape from D1, D2, E1, E2 ... J1, J2, for speed in mph.</summary>
    public SpectralShape(IEnumerable<double> coefficients)
    {
        Coefficients = [.. coefficients];
        if (Coefficients.Length != Names.Length || !Coefficients.All(double.IsFinite))
        {
            throw new ArgumentException("A spectral shape has 14 finite coefficients.", nameof(coefficients));
        }
    }

    /// <summary>D1, D2, E1, E2 ... J1, J2.</summary>
    public ImmutableArray<double> Coefficients { get; }

    internal static ImmutableArray<string> Names { get; } =
    ["D1", "D2", "E1", "E2", "F1", "F2", "G1", "G2", "H1", "H2", "I1", "I2", "J1", "J2"];

    /// <summary>The A-weighted band level less Lmax, in decibels. The terms cancel heavily, so this needs doubles.</summary>
    public double RelativeLevel(double hertz, Speed speed)
    {
        double x = Math.Log10(hertz),
            mph = Math.Min(speed.MilesPerHour, TopSpeedMph),
            level = 0;
        for (int i = Coefficients.Length - 2; i >= 0; i -= 2)
        {
            level = (level * x) + Coefficients[i] + (Coefficients[i + 1] * mph);
        }

        return level;
    }
}
