namespace RoadNoiseModel.Acoustics;

/// <summary>The part of the incident energy that a wall's face does not reflect, in each band.</summary>
public sealed record Absorption
{
    private readonly ImmutableArray<double> coefficients;

    private Absorption(IEnumerable<double> coefficients) =>
        this.coefficients = [.. coefficients.Select(value => Guard.Between(value, 0, 1))];

    /// <summary>A face that reflects everything.</summary>
    public static Absorption None { get; } = FromNrc(0);

    /// <summary>Whether it reflects nothing in any band.</summary>
    internal bool IsTotal => coefficients.All(value => value == 1);

    /// <summary>The coefficient, from 0 to 1, in the band with this index.</summary>
    public double this[int band] => coefficients[band];

    /// <summary>One coefficient for all bands, such as a product's noise reduction coefficient.</summary>
    public static Absorption FromNrc(double nrc) => new(Enumerable.Repeat(nrc, Bands.Count));

    /// <summary>
    /// Coefficients at some frequencies, joined by straight lines in log frequency and held beyond the ends.
    /// </summary>
    public static Absorption FromBands(IEnumerable<(double Hertz, double Coefficient)> known) =>
        new(Bands.Interpolate(known.Select(point => new FrequencyPoint(point.Hertz, point.Coefficient))));

    /// <inheritdoc/>
    public bool Equals(Absorption? other) => other is not null && coefficients.SequenceEqual(other.coefficients);

    /// <inheritdoc/>
    public override int GetHashCode() => coefficients.Sum().GetHashCode();
}
