using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The spectrum of a fitted REMEL.</summary>
public sealed record SpectralFit
{
    private const double LeastRSquared = 0.9;

    internal SpectralFit(SpectralShape shape) => Shape = shape;

    /// <summary>The 14 coefficients, with the overall level taken out, so that the bands add up to Lmax.</summary>
    public SpectralShape Shape { get; }

    /// <summary>The share of the variance of all band levels that the fit explains.</summary>
    public double RSquared { get; internal init; }

    /// <summary>Whether r-squared is at least 0.9. If not, the base pavement's spectrum should be kept.</summary>
    public bool IsUsable => RSquared >= LeastRSquared;

    /// <summary>The centres in hertz of the bands that stand out as tones, which the fit cannot follow.</summary>
    public ImmutableArray<int> Tones { get; internal init; } = [];

    /// <summary>The lowest speed in mph that had a spectrum.</summary>
    public double SlowestMph { get; internal init; }

    /// <summary>The highest speed in mph that had a spectrum, counting any over 80 as 80.</summary>
    public double FastestMph { get; internal init; }
}
