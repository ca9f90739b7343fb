using System.Numerics;

namespace RoadNoiseModel.Acoustics;

/// <summary>A surface, described by its effective flow resistivity (EFR).</summary>
public sealed record Ground
{
    private Ground(double efr) => Efr = efr;

    /// <summary>Dense pavement: 20,000 cgs rayls.</summary>
    public static Ground Pavement { get; } = new(20_000);

    /// <summary>Lawn: 300 cgs rayls.</summary>
    public static Ground Lawn { get; } = new(300);

    /// <summary>TNM's ground types by their scenario names. All but pavement and lawn are recalled values.</summary>
    public static ImmutableArray<(string Name, Ground Ground)> Named { get; } =
    [
        ("pavement", Pavement),
        ("water", new(20_000)),
        ("hard_soil", new(5_000)),
        ("loose_soil", new(500)),
        ("lawn", Lawn),
        ("field_grass", new(150)),
        ("granular_snow", new(40)),
        ("powder_snow", new(10)),
    ];

    /// <summary>The effective flow resistivity in cgs rayls (kPa s/m2).</summary>
    public double Efr { get; }

    /// <summary>The first name that it has, if any.</summary>
    internal string? Name => Named.FirstOrDefault(named => named.Ground == this).Name;

    /// <summary>Makes a surface from its effective flow resistivity in cgs rayls.</summary>
    public static Ground FromEfr(double cgsRayls) => new(Guard.Positive(cgsRayls));

    /// <summary>
    /// The inverse of Delany and Bazley's normalised impedance, for exp(-i w t). An infinite EFR is rigid.
    /// </summary>
    internal static Complex Admittance(double efr, double hertz)
    {
        if (double.IsPositiveInfinity(efr))
        {
            return Complex.Zero;
        }

        double resistance = 1 + (9.08 * Math.Pow(hertz / efr, -0.75));
        double reactance = 11.9 * Math.Pow(hertz / efr, -0.73);
        return 1 / new Complex(resistance, reactance);
    }
}
