using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>What the linear and the nonlinear fit both take from their residuals, which are in decibels.</summary>
internal static class RemelStatistics
{
    /// <summary>
    /// The decibels from the level mean to the energy mean; Cohn et al. (2000), eq. VI.2, and Rochat et al. (2012),
    /// Appendix B, eq. 2.
    /// </summary>
    public static double EnergyCorrection(double[] residuals) =>
        Decibels.FromEnergy(residuals.Average(Decibels.ToEnergy)) - residuals.Average();

    /// <summary>
    /// The usual least-squares covariance of A, B and C: s^2 (J'J)^-1, where each row of J is one pass-by's gradient
    /// and s^2 is the residual variance. A constant that was not fitted is taken as exact.
    /// </summary>
    public static Matrix<double> Covariance(
        IEnumerable<Vector<double>> gradients,
        double[] residuals,
        bool fitsA,
        bool fitsC
    )
    {
        // Ones on the diagonal keep the columns of the fitted constants; the pseudo-inverse passes over the rest.
        Vector<double> fitted = RemelCurve.Terms(a: fitsA ? 1 : 0, b: 1, c: fitsC ? 1 : 0);
        Matrix<double> keepFitted = Matrix<double>.Build.DenseOfDiagonalVector(fitted);
        Matrix<double> jacobian = Matrix<double>.Build.DenseOfRowVectors(gradients) * keepFitted;

        double freedom = Math.Max(1, residuals.Length - fitted.Sum());
        double residualVariance = residuals.Sum(residual => residual * residual) / freedom;
        return jacobian.TransposeThisAndMultiply(jacobian).PseudoInverse() * residualVariance;
    }
}
