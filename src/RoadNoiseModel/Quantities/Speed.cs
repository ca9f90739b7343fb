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

    /// <summary>The American spelling of <see cref="MetresPerSecond"/>.</summary>
    [Alias]
    public double MetersPerSecond => MetresPerSecond;

    /// <summary>The speed in miles an hour.</summary>
    public double MilesPerHour => MetresPerSecond / MetresPerSecondPerMph;

    /// <summary>The speed in kilometres an hour.</summary>
    public double KilometresPerHour => MetresPerSecond * KmhPerMetrePerSecond;

    /// <summary>The American spelling of <see cref="KilometresPerHour"/>.</summary>
    [Alias]
    public double KilometersPerHour => KilometresPerHour;

    /// <summary>Makes a speed from metres a second, zero or more.</summary>
    public static Speed FromMetresPerSecond(double metresPerSecond) => new(Guard.NotNegative(metresPerSecond));

    /// <summary>The American spelling of <see cref="FromMetresPerSecond"/>.</summary>
    public static Speed FromMetersPerSecond(double metersPerSecond) => FromMetresPerSecond(metersPerSecond);

    /// <summary>Makes a speed from miles an hour, zero or more.</summary>
    public static Speed FromMilesPerHour(double mph) => FromMetresPerSecond(mph * MetresPerSecondPerMph);

    /// <summary>Makes a speed from kilometres an hour, zero or more.</summary>
    public static Speed FromKilometresPerHour(double kmh) => FromMetresPerSecond(kmh / KmhPerMetrePerSecond);

    /// <summary>The American spelling of <see cref="FromKilometresPerHour"/>.</summary>
    public static Speed FromKilometersPerHour(double kmh) => FromKilometresPerHour(kmh);

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
