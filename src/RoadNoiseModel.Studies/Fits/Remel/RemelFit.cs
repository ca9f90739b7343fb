using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The REMEL of one class of vehicle, with how sure it is and what limits it.</summary>
public sealed record RemelFit
{
    private readonly RemelRegression regression;
    private readonly UncertainCurve curve;
    private readonly double coverageFactor;
    private readonly UncertainCurve? otherCurve;

    internal RemelFit(ImmutableArray<PassBy> passBys, RemelOptions options)
    {
        regression = new RemelRegression(passBys, options.Base, options.Form);
        curve = new UncertainCurve(regression.Curve.Level, regression.Variance, regression.SiteMultiplier);
        coverageFactor = regression.CoverageFactor(options.Confidence);
        Speeds = new MphRange(
            (int)Math.Floor(passBys.Min(passBy => passBy.SpeedMph)),
            (int)Math.Ceiling(passBys.Max(passBy => passBy.SpeedMph))
        );
        Spectrum = SpectralRegression.Of(passBys, canFitSlope: !regression.BorrowsA);
        Findings = [.. LevelAdequacy.Of(regression, options.Base), .. SpectralAdequacy.Of(regression, Spectrum)];
        Shortfalls = [.. PassByShortfall.Of(passBys)];
        if (options.Against is { } other)
        {
            otherCurve = PublishedCurves.Of(other, Vehicle);
            Comparison = new RemelComparison(curve, otherCurve, coverageFactor, Speeds);
        }
    }

    /// <summary>The class of vehicle.</summary>
    public VehicleClass Vehicle => regression.Vehicle;

    /// <summary>Its pass-bys, after screening.</summary>
    public ImmutableArray<PassBy> PassBys => regression.PassBys;

    /// <summary>The whole speeds that enclose them.</summary>
    public MphRange Speeds { get; }

    /// <summary>The form of regression that was used; never <see cref="RemelForm.Auto"/>.</summary>
    public RemelForm Form => regression.Form;

    /// <summary>The REMEL to predict with. B and C include the corrections to the energy mean.</summary>
    public Remel EnergyMean => regression.Curve.EnergyMean;

    /// <summary>The constants as regressed, before those corrections. Reports publish these.</summary>
    public Remel LevelMean => regression.Curve.LevelMean;

    /// <summary>dEb: the decibels added to B for the energy mean.</summary>
    public double TyreCorrection => regression.Curve.TyreCorrection;

    /// <summary>The American spelling of <see cref="TyreCorrection"/>.</summary>
    [Alias]
    public double TireCorrection => TyreCorrection;

    /// <summary>dEc: the decibels added to C for the energy mean.</summary>
    public double EngineCorrection => regression.Curve.EngineCorrection;

    /// <summary>Whether A is the base pavement's, because the speeds are too close together to give a slope.</summary>
    public bool BorrowsA => regression.BorrowsA;

    /// <summary>Whether C is the base pavement's, because too few vehicles were slow or idling.</summary>
    public bool BorrowsC => regression.BorrowsC;

    /// <summary>The standard error of A in decibels per decade of speed; null if A is borrowed.</summary>
    public double? StandardErrorOfA => BorrowsA ? null : regression.Curve.StandardError(RemelTerm.A);

    /// <summary>The standard error of B in decibels.</summary>
    public double StandardErrorOfB => regression.Curve.StandardError(RemelTerm.B);

    /// <summary>The standard error of C in decibels; null if C is borrowed.</summary>
    public double? StandardErrorOfC => BorrowsC ? null : regression.Curve.StandardError(RemelTerm.C);

    /// <summary>The standard deviation of the pass-bys about the curve, in decibels.</summary>
    public double Scatter => regression.Scatter;

    /// <summary>What the curve's variance grows by, because an energy mean leans on the loudest pass-bys.</summary>
    public double EnergyMultiplier => regression.EnergyMultiplier;

    /// <summary>
    /// What it grows by again for the pavement at large, beyond the sites that were measured. With fewer than three
    /// sites, this is the national value.
    /// </summary>
    public double SiteMultiplier => regression.SiteMultiplier;

    /// <summary>The fitted spectrum; null unless at least three pass-bys have all 24 bands.</summary>
    public SpectralFit? Spectrum { get; }

    /// <summary>What limits the fit, and what to measure next.</summary>
    public ImmutableArray<RemelFinding> Findings { get; }

    /// <summary>Whether the REMEL may be used, which it may unless a finding is grave.</summary>
    public bool IsUsable => !Findings.Any(finding => finding.IsGrave);

    /// <summary>The findings in one word.</summary>
    public RemelVerdict Verdict
    {
        get
        {
            if (!IsUsable)
            {
                return RemelVerdict.Inadequate;
            }

            return Findings.IsEmpty ? RemelVerdict.Adequate : RemelVerdict.Limited;
        }
    }

    /// <summary>The further pass-bys that a REMEL for general use would need. A local one can do without.</summary>
    public ImmutableArray<PassByShortfall> Shortfalls { get; }

    /// <summary>The test against <see cref="RemelOptions.Against"/>; null if none was asked for.</summary>
    public RemelComparison? Comparison { get; }

    /// <summary>The energy-mean level at one speed, with its confidence intervals.</summary>
    public RemelEstimate At(Speed speed) => AtMph(speed.MilesPerHour);

    /// <summary>The margins are those of Cohn et al., eq. VI.4, with Student's t in place of 1.96.</summary>
    internal RemelEstimate AtMph(double mph) =>
        new()
        {
            Level = curve.Level(mph),
            Margin = coverageFactor * Math.Sqrt(curve.Variance(mph, Extent.TheseSites)),
            MarginAtLarge = coverageFactor * Math.Sqrt(curve.Variance(mph, Extent.AtLarge)),
            Difference = curve.Level(mph) - otherCurve?.Level(mph),
        };

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}

/// <summary>A fitted REMEL at one speed.</summary>
public sealed record RemelEstimate
{
    internal RemelEstimate() { }

    /// <summary>The energy-mean maximum level in dBA at 50 ft.</summary>
    public double Level { get; internal init; }

    /// <summary>Half the confidence interval in decibels, for the sites that were measured.</summary>
    public double Margin { get; internal init; }

    /// <summary>Half the confidence interval in decibels, for the pavement at large.</summary>
    public double MarginAtLarge { get; internal init; }

    /// <summary>The level less that of <see cref="RemelOptions.Against"/>, in decibels; null without one.</summary>
    public double? Difference { get; internal init; }
}
