using MathNet.Numerics.Statistics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Looks for the six problems with overall levels that Rochat et al. (2012) number in Appendix B, and for too few
/// sites. Each check gives null if it finds nothing.
/// </summary>
internal static class LevelAdequacy
{
    /// <summary>From this many pass-bys, the estimates are near enough Gaussian; problem 1.</summary>
    private const int FewestForGaussian = 30;

    /// <summary>The least speed that counts as highway speed, where the tyres are surely heard.</summary>
    private const double HighwayMph = 45;

    /// <summary>The quantile of speed at which the fastest fifth of the pass-bys begins.</summary>
    private const double FastestFifth = 0.8;

    /// <summary>A gap of this many standard deviations, or standard errors, is hardly chance.</summary>
    private const double ClearGap = 2;

    /// <summary>The slope is judged at this confidence, whatever the user chose for the intervals.</summary>
    private const double SlopeConfidence = 0.95;

    public static IEnumerable<RemelFinding> Of(RemelRegression fit, Pavement basePavement)
    {
        RemelFinding?[] findings =
        [
            TooFewPassBys(fit),
            NoLowSpeeds(fit, basePavement),
            NoHighSpeeds(fit),
            NarrowSpeedRange(fit, basePavement),
            MovingLevelsUnderIdle(fit),
            NoSlope(fit),
            TooFewSites(fit),
        ];
        return findings.OfType<RemelFinding>();
    }

    private static RemelFinding? TooFewPassBys(RemelRegression fit)
    {
        int count = fit.PassBys.Length;
        if (count >= FewestForGaussian)
        {
            return null;
        }

        return Grave(
            "1: too few events",
            $"{count} are too few for Gaussian estimates",
            $"measure at least {FewestForGaussian - count} more"
        );
    }

    private static RemelFinding? NoLowSpeeds(RemelRegression fit, Pavement basePavement)
    {
        if (!fit.BorrowsC)
        {
            return null;
        }

        return new RemelFinding(
            "2: no low-speed data",
            $"C is borrowed from '{basePavement.Name}'",
            "measure 10 idling vehicles, if low speeds matter"
        );
    }

    private static RemelFinding? NoHighSpeeds(RemelRegression fit)
    {
        double fastMph = fit.Moving.Select(passBy => passBy.SpeedMph).Quantile(FastestFifth);
        if (fastMph >= HighwayMph && !IsWithinEngineScatter(fit, fastMph))
        {
            return null;
        }

        return Grave(
            "3: no high-speed data",
            Invariant($"the fastest fifth, from {fastMph:0} mph, does not show the tire noise"),
            "measure at highway speeds"
        );
    }

    /// <summary>Whether traffic from this speed up is hardly louder than the engine, if that was measured.</summary>
    private static bool IsWithinEngineScatter(RemelRegression fit, double fromMph)
    {
        if (fit.BorrowsC)
        {
            return false;
        }

        double fastLevel = fit.Moving.Where(passBy => passBy.SpeedMph >= fromMph).Average(passBy => passBy.Lmax);
        return fastLevel < EngineLevelMean(fit) + (ClearGap * fit.Scatter);
    }

    private static RemelFinding? NarrowSpeedRange(RemelRegression fit, Pavement basePavement)
    {
        if (!fit.BorrowsA)
        {
            return null;
        }

        double slowest = fit.Moving.Min(passBy => passBy.SpeedMph);
        double fastest = fit.Moving.Max(passBy => passBy.SpeedMph);
        return new RemelFinding(
            "4: narrow speed range",
            Invariant($"{slowest:0} to {fastest:0} mph gives no slope; A is borrowed from '{basePavement.Name}'"),
            "measure at slower or faster sites"
        );
    }

    /// <summary>Compares C with the slowest fifth of the traffic that is too fast to have given C.</summary>
    private static RemelFinding? MovingLevelsUnderIdle(RemelRegression fit)
    {
        int fifth = Math.Max(RemelRegression.FewestPassBys, fit.Moving.Length / 5);
        IEnumerable<PassBy> slowestFirst = fit
            .Moving.Where(passBy => !RemelRegression.IsSlow(passBy))
            .OrderBy(passBy => passBy.SpeedMph);
        double[] levels = [.. slowestFirst.Take(fifth).Select(passBy => passBy.Lmax)];
        if (levels.Length < 2)
        {
            return null;
        }

        double mean = levels.Average();
        double standardError = levels.StandardDeviation() / Math.Sqrt(levels.Length);
        double engine = EngineLevelMean(fit);
        bool isUnderEngine = mean + (ClearGap * standardError) < engine;
        if (!isUnderEngine)
        {
            return null;
        }

        return Grave(
            "5: moving levels under idle",
            Invariant($"slow traffic averages {mean:0.0} dBA, and C is {engine:0.0}"),
            "check the vehicle class, and measure idle levels"
        );
    }

    private static RemelFinding? NoSlope(RemelRegression fit)
    {
        double slope = fit.Curve.LevelMean.A;
        double margin = fit.BorrowsA ? 0 : fit.CoverageFactor(SlopeConfidence) * fit.Curve.StandardError(RemelTerm.A);
        if (slope > margin)
        {
            return null;
        }

        return Grave(
            "6: no slope",
            Invariant($"A is {slope:0.0}, which is not surely above zero"),
            "measure more, over a wider range of speed"
        );
    }

    private static RemelFinding? TooFewSites(RemelRegression fit)
    {
        if (fit.SiteCount >= RemelRegression.FewestSites)
        {
            return null;
        }

        return new RemelFinding(
            "fewer than 3 sites",
            Invariant($"the national site multiplier, {fit.SiteMultiplier}, is used"),
            "measure 3 sites, better 5 to 10, and name them in a column 'site'"
        );
    }

    /// <summary>C in dBA, as a mean of levels. A borrowed C is an energy mean, so it is lowered.</summary>
    private static double EngineLevelMean(RemelRegression fit) =>
        fit.BorrowsC ? fit.Curve.EnergyMean.C - fit.Curve.TyreCorrection : fit.Curve.LevelMean.C;

    private static RemelFinding Grave(string problem, string detail, string remedy) =>
        new(problem, detail, remedy) { IsGrave = true };
}
