using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Finds the weights of ordinary kriging from values of a variogram. It is solved for every cell of a map, so it
/// allocates nothing. One instance serves one thread.
/// </summary>
/// <param name="most">The most points that are weighed.</param>
internal sealed class KrigingSystem(int most)
{
    private readonly double[] between = new double[most * most];
    private readonly double[] toTarget = new double[most];
    private readonly double[] factor = new double[most * most];
    private readonly double[] weights = new double[most];

    /// <summary>The variogram between a point and an earlier one.</summary>
    public void SetBetween(int point, int earlier, double value) => between[(point * most) + earlier] = value;

    /// <summary>The variogram between a point and the place that is estimated.</summary>
    public void SetToTarget(int point, double value) => toTarget[point] = value;

    /// <summary>
    /// They sum to one. The differences of the other points from the first have a covariance that is positive definite,
    /// so Cholesky's method gives their weights, and the first point takes the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Weights(int count)
    {
        for (int i = 1; i < count; i++)
        {
            FactorRow(i);
            double sum = ToFirst(i) + toTarget[0] - toTarget[i];
            for (int k = 1; k < i; k++)
            {
                sum -= Factor(i, k) * weights[k];
            }

            weights[i] = sum / Factor(i, i);
        }

        weights[0] = 1;
        for (int i = count - 1; i >= 1; i--)
        {
            for (int k = i + 1; k < count; k++)
            {
                weights[i] -= Factor(k, i) * weights[k];
            }

            weights[i] /= Factor(i, i);
            weights[0] -= weights[i];
        }

        return weights.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FactorRow(int i)
    {
        for (int j = 1; j <= i; j++)
        {
            // The variogram from a point to itself is zero, and is never set.
            double covariance = ToFirst(i) + ToFirst(j) - between[(i * most) + j];
            for (int k = 1; k < j; k++)
            {
                covariance -= Factor(i, k) * Factor(j, k);
            }

            Factor(i, j) = j == i ? Math.Sqrt(covariance) : covariance / Factor(j, j);
        }
    }

    private double ToFirst(int point) => between[point * most];

    private ref double Factor(int row, int column) => ref factor[(row * most) + column];
}
