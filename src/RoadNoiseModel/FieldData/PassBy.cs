using RoadNoiseModel.Emission;

namespace RoadNoiseModel.FieldData;

/// <summary>One vehicle that passed a microphone, or idled before it.</summary>
public sealed record PassBy
{
    internal const double KilometresPerMile = 1.609344;

    /// <summary>Makes a pass-by from the class of vehicle, its speed in mph, and its maximum level in dBA.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The speed is negative, or a number is not finite.</exception>
    public PassBy(VehicleClass vehicle, double speedMph, double lmax)
    {
        Vehicle = vehicle;
        SpeedMph = speedMph;
        Lmax = lmax;
    }

    /// <summary>The class of the vehicle.</summary>
    public VehicleClass Vehicle
    {
        get;
        init => field = FieldGuard.Known(value, nameof(Vehicle));
    }

    /// <summary>The speed in miles an hour, which is the unit of a REMEL's constants. Zero is idling.</summary>
    public double SpeedMph
    {
        get;
        init => field = Guard.NotNegative(value, nameof(SpeedMph));
    }

    /// <summary>The maximum level in dBA.</summary>
    public double Lmax
    {
        get;
        init => field = Guard.Finite(value, nameof(Lmax));
    }

    /// <summary>The name of the place of measurement; empty if it has none.</summary>
    public string Site { get; init; } = "";

    /// <summary>The smaller of the rise before the maximum and the fall after it, in decibels, if known.</summary>
    public double? RiseAndFall
    {
        get;
        init => field = FieldGuard.FiniteOrNull(value, nameof(RiseAndFall));
    }

    /// <summary>The level in dBA without the vehicle, if known.</summary>
    public double? Ambient
    {
        get;
        init => field = FieldGuard.FiniteOrNull(value, nameof(Ambient));
    }

    /// <summary>The band levels at the maximum in dBA, by centre frequency in hertz; empty if not measured.</summary>
    public ImmutableSortedDictionary<int, double> BandLevels
    {
        get;
        init => field = FieldGuard.BandLevels(value, nameof(BandLevels));
    } = ImmutableSortedDictionary<int, double>.Empty;
}
