namespace RoadNoiseModel.Studies.Fits;

/// <summary>What a confidence interval speaks for.</summary>
internal enum Extent
{
    /// <summary>The sites that were measured.</summary>
    TheseSites,

    /// <summary>The pavement at any site.</summary>
    AtLarge,
}

/// <summary>A curve of pass-by level against speed, and how sure it is.</summary>
/// <param name="level">The level in dBA, by speed in mph.</param>
/// <param name="variance">Its variance at the sites measured, in square decibels; null to take it as exact.</param>
/// <param name="siteMultiplier">What the variance grows by for the pavement at large.</param>
internal sealed class UncertainCurve(Func<double, double> level, Func<double, double>? variance, double siteMultiplier)
{
    public bool IsExact => variance is null;

    public double Level(double mph) => level(mph);

    /// <summary>Square decibels; Rochat et al. (2012), Appendix B, eq. 6.</summary>
    public double Variance(double mph, Extent extent)
    {
        if (variance is null)
        {
            return 0;
        }

        return extent == Extent.AtLarge ? variance(mph) * siteMultiplier : variance(mph);
    }
}
