using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>How well predictions match measurements, in decibels. A statistic is null where the readings cannot give it.</summary>
internal sealed record Agreement(int Count)
{
    /// <summary>The mean of predicted minus measured.</summary>
    public double? Bias { get; private init; }

    public double? Rmse { get; private init; }

    /// <summary>The sample standard deviation of the differences; needs two readings.</summary>
    public double? Deviation { get; private init; }

    /// <summary>Half the width of the bias's 95 % interval, by Student's t.</summary>
    public double? Margin { get; private init; }

    /// <summary>The paired t statistic, and the two-sided chance of one as large if there is no bias.</summary>
    public (double T, double P)? Test { get; private init; }

    /// <summary>The least-squares line of predicted on measured; needs three readings that differ.</summary>
    public (double Slope, double Intercept, double? RSquared)? Line { get; private init; }

    public static Agreement Of(IEnumerable<(double Measured, double Predicted)> readings)
    {
        (double Measured, double Predicted)[] pairs = [.. readings];
        double[] measured = [.. pairs.Select(pair => pair.Measured)],
            predicted = [.. pairs.Select(pair => pair.Predicted)];
        double[] differences = [.. pairs.Select(pair => pair.Predicted - pair.Measured)];
        int n = pairs.Length;
        Agreement agreement =
            n == 0 ? new(0) : new(n) { Bias = differences.Mean(), Rmse = differences.RootMeanSquare() };
        if (n >= 2)
        {
            // Differences that agree to rounding error have no spread to test against.
            double deviation = differences.StandardDeviation() is > 1e-9 and double spread ? spread : 0,
                error = deviation / Math.Sqrt(n),
                t = differences.Mean() / error;
            agreement = agreement with
            {
                Deviation = deviation,
                Margin = StudentT.InvCDF(0, 1, n - 1, 0.975) * error,
                Test = deviation > 0 ? (t, 2 * StudentT.CDF(0, 1, n - 1, -Math.Abs(t))) : null,
            };
        }

        if (n >= 3 && measured.Min() < measured.Max())
        {
            (double intercept, double slope) = Fit.Line(measured, predicted);
            agreement = agreement with
            {
                Line = (
                    slope,
                    intercept,
                    predicted.Min() < predicted.Max() ? Math.Pow(Correlation.Pearson(measured, predicted), 2) : null
                ),
            };
        }

        return agreement;
    }
}
