namespace RoadNoiseModel.Quantities;

/// <summary>The speed of a vehicle.</summary>
public readonly record struct Speed
{
    internal const double MetresPerSecondPerMph = 0.44704;
    internal const double KilometresPerMile = 1.609344;
    internal const double KmhPerMetrePerSecond = 3.6;

    private Speed(double metresPerSecond) => MetresPerSecond = metresPerSecond;

    /// <summary>The speed in metres a second.</summary>
    public double MetresPerSecond { get; }

    /// <summary>The speed in miles an hour.</summary>
    public double MilesPerHour => MetresPerSecond / MetresPerSecondPerMph;

    /// <summary>The speed in kilometres an hour.</summary>
    public double KilometresPerHour => MetresPerSecond * KmhPerMetrePerSecond;

    /// <summary>Makes a speed from metres a second, zero or more.</summary>
    public static Speed FromMetresPerSecond(double metresPerSecond) => new(Guard.NotNegative(metresPerSecond));

    /// <summary>Makes a speed from miles an hour, zero or more.</summary>
    public static Speed FromMilesPerHour(double mph) => FromMetresPerSecond(mph * MetresPerSecondPerMph);

    /// <summary>Makes a speed from kilometres an hour, zero or more.</summary>
    public static Speed FromKilometresPerHour(double kmh) => FromMetresPerSecond(kmh / KmhPerMetrePerSecond);
}
