namespace RoadNoiseModel.Quantities;

/// <summary>A distance, width or height.</summary>
public readonly record struct Length
{
    internal const double MetresPerFoot = 0.3048;

    private Length(double metres) => Metres = metres;

    /// <summary>The length in metres.</summary>
    public double Metres { get; }

    /// <summary>The American spelling of <see cref="Metres"/>.</summary>
    [Alias]
    public double Meters => Metres;

    /// <summary>The length in international feet.</summary>
    public double Feet => Metres / MetresPerFoot;

    /// <summary>Makes a length from metres.</summary>
    public static Length FromMetres(double metres) => new(Guard.Finite(metres));

    /// <summary>The American spelling of <see cref="FromMetres"/>.</summary>
    public static Length FromMeters(double meters) => FromMetres(meters);

    /// <summary>Makes a length from international feet (0.3048 m).</summary>
    public static Length FromFeet(double feet) => FromMetres(feet * MetresPerFoot);

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
