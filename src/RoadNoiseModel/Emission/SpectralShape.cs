using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>
/// The 14 coefficients D1, D2 ... J1, J2 that spread a REMEL over the bands; FHWA-PD-96-010, Appendix A.
/// </summary>
public sealed class SpectralShape
{
    /// <summary>
    /// The polynomials were fitted up to this speed in mph and run away past it, so the shape is held there.
    /// </summary>
    internal const double TopSpeedMph = 80;

    private const int HighestPower = 6;

    /// <summary>Makes a shape from D1, D2, E1, E2 ... J1, J2, for speed in mph.</summary>
    /// <exception cref="ArgumentException">There are not 14 coefficients, or one is not finite.</exception>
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

    /// <summary>
    /// The A-weighted band level less Lmax, in decibels: (D1 + D2 s) + (E1 + E2 s) x + ... + (J1 + J2 s) x^6, where s
    /// is the speed in mph and x is log f.
    /// </summary>
    public double RelativeLevel(double hertz, Speed speed)
    {
        double logHertz = Math.Log10(hertz);
        double mph = Math.Min(speed.MilesPerHour, TopSpeedMph);

        // Horner's rule, from the highest power. The terms cancel heavily, so this needs doubles.
        double level = 0;
        for (int power = HighestPower; power >= 0; power--)
        {
            double constant = Coefficients[2 * power];
            double perMph = Coefficients[(2 * power) + 1];
            level = (level * logHertz) + constant + (perMph * mph);
        }

        return level;
    }
}
