using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>How well predictions match measurements. A statistic is null where the readings cannot give it.</summary>
public sealed record Agreement
{
    /// <summary>Decibels. Differences that spread by less agree to rounding error, and cannot be tested.</summary>
    private const double LeastDeviation = 1e-9;

    /// <summary>A two-sided 95 % interval leaves 2.5 % above its upper end.</summary>
    private const double UpperQuantile = 0.975;

    /// <summary>Any line fits two points, so it would say nothing of the model.</summary>
    private const int FewestForLine = 3;

    private Agreement(int count) => Count = count;

    /// <summary>The number of readings that were compared.</summary>
    public int Count { get; }

    /// <summary>The mean of predicted minus measured, in decibels.</summary>
    public double? Bias { get; private init; }

    /// <summary>The root mean square of the differences, in decibels.</summary>
    public double? Rmse { get; private init; }

    /// <summary>The sample standard deviation of the differences, in decibels. It needs two readings.</summary>
    public double? Deviation { get; private init; }

    /// <summary>Half the width in dB of the bias's 95 % interval by Student's t. It needs two readings.</summary>
    public double? Margin { get; private init; }

    /// <summary>The test of whether there is a bias. It needs two differences that are not the same.</summary>
    public PairedTTest? Test { get; private init; }

    /// <summary>The line of predicted on measured. It needs three readings, not all of one measured level.</summary>
    public RegressionLine? Line { get; private init; }

    /// <summary>Takes levels in dBA, with each prediction at the index of its measurement.</summary>
    internal static Agreement Of(double[] measured, double[] predicted)
    {
        double[] differences = [.. predicted.Zip(measured, (prediction, measurement) => prediction - measurement)];
        int count = differences.Length;
        if (count == 0)
        {
            return new Agreement(count);
        }

        double bias = differences.Mean();
        var agreement = new Agreement(count) { Bias = bias, Rmse = differences.RootMeanSquare() };
        if (count == 1)
        {
            return agreement;
        }

        double spread = differences.StandardDeviation();
        double deviation = spread > LeastDeviation ? spread : 0;
        double standardError = deviation / Math.Sqrt(count);
        int freedom = count - 1;
        return agreement with
        {
            Deviation = deviation,
            Margin = StudentT.InvCDF(location: 0, scale: 1, freedom, UpperQuantile) * standardError,
            Test = deviation > 0 ? TwoSidedTest(bias / standardError, freedom) : null,
            Line = FitLine(measured, predicted),
        };
    }

    private static PairedTTest TwoSidedTest(double t, int freedom) =>
        new(t, 2 * StudentT.CDF(location: 0, scale: 1, freedom, -Math.Abs(t)));

    private static RegressionLine? FitLine(double[] measured, double[] predicted)
    {
        if (measured.Length < FewestForLine || !Varies(measured))
        {
            return null;
        }

        (double intercept, double slope) = Fit.Line(measured, predicted);
        double? rSquared = Varies(predicted) ? Math.Pow(Correlation.Pearson(measured, predicted), 2) : null;
        return new RegressionLine(slope, intercept, rSquared);
    }

    private static bool Varies(double[] levels) => levels.Min() < levels.Max();
}

/// <summary>Student's paired t-test of predicted against measured levels.</summary>
public readonly record struct PairedTTest
{
    internal PairedTTest(double t, double p)
    {
        T = t;
        P = p;
    }

    /// <summary>The bias divided by its standard error.</summary>
    public double T { get; }

    /// <summary>The two-sided chance, from 0 to 1, of a statistic as large if the model had no bias.</summary>
    public double P { get; }
}

/// <summary>The least-squares line: predicted = intercept + slope × measured.</summary>
public readonly record struct RegressionLine
{
    internal RegressionLine(double slope, double intercept, double? rSquared)
    {
        Slope = slope;
        Intercept = intercept;
        RSquared = rSquared;
    }

    /// <summary>Decibels predicted for each decibel measured.</summary>
    public double Slope { get; }

    /// <summary>The intercept, in decibels.</summary>
    public double Intercept { get; }

    /// <summary>The square of the correlation; null if all the predictions are the same.</summary>
    public double? RSquared { get; }
}
