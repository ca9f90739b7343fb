using RoadNoiseModel.Emission;

namespace RoadNoiseModel.FieldData;

/// <summary>
/// The regression through one class of vehicle's pass-bys at one site, as ISO 11819-1 reports it:
/// Lmax in dBA at 7.5 m = intercept + slope x log10(speed in km/h).
/// </summary>
public sealed record PassByLine
{
    /// <summary>Makes a line from its intercept in dBA and its slope in decibels per decade of speed.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not finite.</exception>
    public PassByLine(VehicleClass vehicle, double intercept, double slope)
    {
        Vehicle = FieldGuard.Known(vehicle, nameof(vehicle));
        Intercept = Guard.Finite(intercept);
        Slope = Guard.Finite(slope);
    }

    /// <summary>The class of the vehicles.</summary>
    public VehicleClass Vehicle { get; }

    /// <summary>The level in dBA at 1 km/h.</summary>
    public double Intercept { get; }

    /// <summary>The rise in decibels for a tenfold speed.</summary>
    public double Slope { get; }

    /// <summary>The name of the place of measurement; empty if it has none.</summary>
    public string Site { get; init; } = "";

    /// <summary>How many vehicles were measured, if known.</summary>
    public int? Count { get; init; }

    /// <summary>Their mean speed in km/h, if known.</summary>
    public double? MeanSpeedKmh
    {
        get;
        init => field = FieldGuard.FiniteOrNull(value, nameof(MeanSpeedKmh));
    }

    /// <summary>The standard deviation of their speeds in km/h, if known.</summary>
    public double? SpeedDeviationKmh
    {
        get;
        init => field = FieldGuard.FiniteOrNull(value, nameof(SpeedDeviationKmh));
    }

    internal double LevelAt(double kmh) => Intercept + (Slope * Math.Log10(kmh));
}
