using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Fits a REMEL in two parts: C is the mean level of the idling vehicles, and the moving ones give the line
/// B + A log10(mph). Rochat et al. (2012), Appendix B, "Guidance on Computing REMELs".
/// </summary>
internal sealed class LinearRemelSolver
{
    /// <summary>In decades of speed. With less spread than this, the speeds differ only by rounding.</summary>
    private const double LeastSpread = 1e-6;

    /// <summary>The share of the pass-bys left off each end of the range of speed, so that no stray sets it.</summary>
    private const double StrayShare = 0.05;

    /// <summary>A slope is sure enough if its standard error is within this share of the usual slope.</summary>
    private const double LargestSlopeError = 0.1;

    private readonly double[] logSpeeds;
    private readonly double[] movingLevels;
    private readonly double[] idlingLevels;

    public LinearRemelSolver(ImmutableArray<PassBy> passBys)
    {
        PassBy[] moving = [.. passBys.Where(RemelRegression.IsMoving)];
        logSpeeds = [.. moving.Select(passBy => Math.Log10(passBy.SpeedMph))];
        movingLevels = [.. moving.Select(passBy => passBy.Lmax)];
        idlingLevels = [.. passBys.Where(passBy => !RemelRegression.IsMoving(passBy)).Select(passBy => passBy.Lmax)];
    }

    public int IdlingCount => idlingLevels.Length;

    /// <summary>
    /// Appendix B, problem 4: the speeds move the level by less than the scatter does, and there are too few
    /// pass-bys to make up for it.
    /// </summary>
    public bool SpeedsAreTooNarrow(double usualSlope)
    {
        double spread = logSpeeds.StandardDeviation();
        if (spread < LeastSpread)
        {
            return true;
        }

        // The residual standard deviation and the slope's standard error of a least-squares line.
        (double intercept, double slope) = Fit.Line(logSpeeds, movingLevels);
        double sumOfSquares = Residuals(intercept, slope).Sum(residual => Math.Pow(residual, 2));
        double scatter = Math.Sqrt(sumOfSquares / (logSpeeds.Length - 2));
        double slopeError = scatter / (spread * Math.Sqrt(logSpeeds.Length - 1));

        double decades = logSpeeds.Quantile(1 - StrayShare) - logSpeeds.Quantile(StrayShare);
        bool riseIsWithinScatter = usualSlope * decades < 2 * scatter;
        return riseIsWithinScatter && slopeError > LargestSlopeError * usualSlope;
    }

    /// <summary><paramref name="lent"/> gives A if that is borrowed, and C if too few vehicles were idling.</summary>
    public RemelCurve Solve(Remel lent, bool borrowsA)
    {
        double a = borrowsA ? lent.A : FittedSlope();
        double b = movingLevels.Average() - (a * logSpeeds.Average());
        double[] residuals = Residuals(intercept: b, slope: a);
        double tyreCorrection = RemelStatistics.EnergyCorrection(residuals);
        IEnumerable<Vector<double>> gradients = logSpeeds.Select(logSpeed => RemelCurve.Terms(logSpeed, 1, 0));
        Matrix<double> covariance = RemelStatistics.Covariance(gradients, residuals, fitsA: !borrowsA, fitsC: false);

        if (IdlingCount < RemelRegression.FewestPassBys)
        {
            // A borrowed C is taken as exact, and is an energy mean already.
            covariance[RemelTerm.C, RemelTerm.C] = 0;
            return new RemelCurve(new Remel(a, b, lent.C), tyreCorrection, EngineCorrection: 0, covariance);
        }

        // C is a mean, so its variance is that of the sample over its size.
        double c = idlingLevels.Average();
        covariance[RemelTerm.C, RemelTerm.C] = idlingLevels.Variance() / IdlingCount;
        double engineCorrection = RemelStatistics.EnergyCorrection([.. idlingLevels.Select(level => level - c)]);
        return new RemelCurve(new Remel(a, b, c), tyreCorrection, engineCorrection, covariance);
    }

    private double FittedSlope()
    {
        (_, double slope) = Fit.Line(logSpeeds, movingLevels);
        return slope;
    }

    private double[] Residuals(double intercept, double slope) =>
        [.. logSpeeds.Zip(movingLevels, (logSpeed, level) => level - intercept - (slope * logSpeed))];
}
