using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language;

/// <summary>What a bare number means in a scenario, and the units of its results.</summary>
public enum UnitSystem
{
    /// <summary>Metres, km/h and degrees Celsius.</summary>
    Metric,

    /// <summary>Feet, mph and degrees Fahrenheit.</summary>
    Us,
}

/// <summary>Shows lengths in a scenario's units.</summary>
public static class UnitSystems
{
    /// <summary>The symbol of the system's unit of length: "m" or "ft".</summary>
    public static string LengthUnit(this UnitSystem units) => units == UnitSystem.Us ? "ft" : "m";

    /// <summary>A length in metres, in the system's unit of length.</summary>
    public static double FromMetres(this UnitSystem units, double metres) =>
        units == UnitSystem.Us ? metres / Length.MetresPerFoot : metres;

    /// <summary>The American spelling of <see cref="FromMetres"/>.</summary>
    public static double FromMeters(this UnitSystem units, double meters) => units.FromMetres(meters);
}
