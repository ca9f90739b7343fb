using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>Where each constant of a REMEL stands in a gradient, and in the rows and columns of a covariance.</summary>
internal static class RemelTerm
{
    public const int A = 0;
    public const int B = 1;
    public const int C = 2;
}

/// <summary>A regression through levels, with what leads from it to the energy mean.</summary>
/// <param name="LevelMean">The constants as regressed.</param>
/// <param name="TyreCorrection">dEb, the decibels added to B.</param>
/// <param name="EngineCorrection">dEc, the decibels added to C.</param>
/// <param name="Covariance">Of A, B and C, indexed by <see cref="RemelTerm"/>.</param>
internal sealed record RemelCurve(
    Remel LevelMean,
    double TyreCorrection,
    double EngineCorrection,
    Matrix<double> Covariance
)
{
    /// <summary>Rochat et al. (2012), Appendix B, eq. 1.</summary>
    public Remel EnergyMean => new(LevelMean.A, LevelMean.B + TyreCorrection, LevelMean.C + EngineCorrection);

    /// <summary>The derivatives of the level by A, B and C; the bracketed terms of Appendix B, eq. 6.</summary>
    public static Vector<double> Gradient(Remel remel, double mph)
    {
        if (mph <= 0)
        {
            return Terms(a: 0, b: 0, c: 1);
        }

        double logSpeed = Math.Log10(mph);
        double engineOverTyres = Decibels.ToEnergy(remel.C - remel.B - (remel.A * logSpeed));
        double tyreShare = 1 / (1 + engineOverTyres);
        return Terms(a: tyreShare * logSpeed, b: tyreShare, c: 1 - tyreShare);
    }

    /// <summary>A vector with one value for each constant.</summary>
    public static Vector<double> Terms(double a, double b, double c) => Vector<double>.Build.Dense([a, b, c]);

    /// <summary>The energy-mean level in dBA.</summary>
    public double Level(double mph) => EnergyMean.MaxLevel(Speed.FromMilesPerHour(mph));

    /// <summary>
    /// The variance of the level mean in square decibels; Appendix B, eq. 5 and 6. It is also the square of
    /// Cohn et al. (2000), eq. VI.5, whose last term is nil.
    /// </summary>
    public double Variance(double mph)
    {
        Vector<double> gradient = Gradient(LevelMean, mph);

        // Rounding can take a variance of zero just below it.
        return Math.Max(0, gradient * Covariance * gradient);
    }

    public double StandardError(int term) => Math.Sqrt(Covariance[term, term]);
}
