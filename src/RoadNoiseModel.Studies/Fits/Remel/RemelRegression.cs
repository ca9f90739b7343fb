using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Chooses the form of one class of vehicle's curve, fits it, and finds its variance; Rochat et al. (2012),
/// Appendix B.
/// </summary>
internal sealed class RemelRegression
{
    /// <summary>How many pass-bys it takes to give a constant of the curve.</summary>
    public const int FewestPassBys = 3;

    /// <summary>How many sites it takes to give the variance between sites.</summary>
    public const int FewestSites = 3;

    /// <summary>Up to this speed a vehicle counts as idling.</summary>
    private const double IdleMph = 1;

    /// <summary>Up to this speed it counts as slow, and its level tells of the engine, C.</summary>
    private const double SlowMph = 10;

    /// <summary>With the tyres this far above it, the engine adds under half a decibel.</summary>
    private const double EngineDrownedDb = 10;

    /// <summary>Square decibels. It keeps a perfect fit from dividing by zero.</summary>
    private const double LeastVariance = 1e-12;

    /// <param name="passBys">Of one class of vehicle, with at least <see cref="FewestPassBys"/> moving.</param>
    /// <param name="basePavement">Lends A or C where the pass-bys cannot give them.</param>
    /// <param name="form">How to regress.</param>
    public RemelRegression(ImmutableArray<PassBy> passBys, Pavement basePavement, RemelForm form)
    {
        PassBys = passBys;
        Vehicle = passBys[0].Vehicle;
        Moving = [.. passBys.Where(IsMoving)];

        Remel lent = basePavement.Curve(Vehicle, Throttle.Cruise).Remel;
        var linear = new LinearRemelSolver(passBys);
        int enginePassBys = form == RemelForm.Linear ? linear.IdlingCount : passBys.Count(IsSlow);
        BorrowsC = enginePassBys < FewestPassBys;
        BorrowsA = linear.SpeedsAreTooNarrow(usualSlope: lent.A);

        RemelCurve line = linear.Solve(lent, BorrowsA);
        Form = form == RemelForm.Auto ? SuitableForm(line.LevelMean, linear.IdlingCount) : form;
        Curve =
            Form == RemelForm.Linear ? line : new NonlinearRemelSolver(passBys, BorrowsA, BorrowsC).Solve(lent, line);

        ImmutableArray<PassBy> onCurve = Form == RemelForm.Linear ? Moving : passBys;
        double[] residuals = [.. onCurve.Select(Residual)];
        double[] siteMeans = [.. onCurve.GroupBy(passBy => passBy.Site).Select(site => site.Average(Residual))];
        Scatter = residuals.StandardDeviation();
        SiteCount = siteMeans.Length;
        EnergyMultiplier = EnergyMultiplierOf(residuals);
        SiteMultiplier =
            SiteCount < FewestSites ? PublishedCurves.SiteMultiplier(Vehicle) : SiteMultiplierOf(residuals, siteMeans);
    }

    public VehicleClass Vehicle { get; }

    public ImmutableArray<PassBy> PassBys { get; }

    public ImmutableArray<PassBy> Moving { get; }

    public RemelForm Form { get; }

    public bool BorrowsA { get; }

    public bool BorrowsC { get; }

    public RemelCurve Curve { get; }

    /// <inheritdoc cref="RemelFit.Scatter"/>
    public double Scatter { get; }

    public int SiteCount { get; }

    /// <inheritdoc cref="RemelFit.EnergyMultiplier"/>
    public double EnergyMultiplier { get; }

    /// <inheritdoc cref="RemelFit.SiteMultiplier"/>
    public double SiteMultiplier { get; }

    public static bool IsMoving(PassBy passBy) => passBy.SpeedMph > IdleMph;

    public static bool IsSlow(PassBy passBy) => passBy.SpeedMph <= SlowMph;

    /// <summary>The variance of the energy mean at these sites, in square decibels; Appendix B, eq. 6.</summary>
    public double Variance(double mph) => EnergyMultiplier * Curve.Variance(mph);

    /// <summary>How many standard errors make half a two-sided interval, by Student's t.</summary>
    public double CoverageFactor(double confidence)
    {
        // The moving pass-bys spend two degrees of freedom, on A and B.
        int freedom = Math.Max(1, Moving.Length - 2);
        return StudentT.InvCDF(location: 0, scale: 1, freedom, (1 + confidence) / 2);
    }

    /// <summary>N sum(E^2) / sum(E)^2, for the energies E of the residuals; Appendix B, eq. 6.</summary>
    private static double EnergyMultiplierOf(double[] residuals)
    {
        double[] energies = [.. residuals.Select(Decibels.ToEnergy)];
        return energies.Length * energies.Sum(energy => energy * energy) / Math.Pow(energies.Sum(), 2);
    }

    /// <summary>The multi-site multiplier of Appendix B, eq. 6, with its fractions cleared.</summary>
    private static double SiteMultiplierOf(double[] residuals, double[] siteMeans)
    {
        double shareBetweenSites = siteMeans.Variance() / Math.Max(LeastVariance, residuals.Variance());
        double passBysPerSite = (double)residuals.Length / siteMeans.Length;
        return 1 + (shareBetweenSites * (passBysPerSite - 1));
    }

    /// <summary>The constants can be found apart only if no pass-by lies where engine and tyres both count.</summary>
    private RemelForm SuitableForm(Remel line, int idlingCount)
    {
        double quietestTyres = line.B + (line.A * Math.Log10(Moving.Min(passBy => passBy.SpeedMph)));
        bool engineIsDrowned = quietestTyres > line.C + EngineDrownedDb;
        return idlingCount >= FewestPassBys && engineIsDrowned ? RemelForm.Linear : RemelForm.Nonlinear;
    }

    private double Residual(PassBy passBy) => passBy.Lmax - Curve.Level(passBy.SpeedMph);
}
