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

internal static class UnitSystems
{
    public static string LengthUnit(this UnitSystem units) => units == UnitSystem.Us ? "ft" : "m";

    public static double FromMetres(this UnitSystem units, double metres) =>
        units == UnitSystem.Us ? metres / Length.MetresPerFoot : metres;
}
