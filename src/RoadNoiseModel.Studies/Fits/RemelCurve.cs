using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>A level-mean regression, its corrections to the energy mean, and the covariance of A, B and C.</summary>
internal sealed record RemelCurve(
    Remel LevelMean,
    double TyreCorrection,
    double EngineCorrection,
    Matrix<double> Covariance
)
{
    public Remel EnergyMean => new(LevelMean.A, LevelMean.B + TyreCorrection, LevelMean.C + EngineCorrection);

    /// <summary>The derivatives of the level by A, B and C.</summary>
    public static Vector<double> Gradient(Remel remel, double mph)
    {
        double tyres = mph <= 0 ? 0 : 1 / (1 + Decibels.ToEnergy(remel.C - remel.B - (remel.A * Math.Log10(mph))));
        return Vector<double>.Build.Dense([mph <= 0 ? 0 : tyres * Math.Log10(mph), tyres, 1 - tyres]);
    }

    /// <summary>The variance of the level in square decibels; Rochat et al., eq. 6, and Cohn et al., eq. VI.5, whose last term is nil.</summary>
    public double Variance(double mph) =>
        Gradient(LevelMean, mph) is var gradient ? Math.Max(0, gradient * Covariance * gradient) : 0;

    public double Level(double mph) => EnergyMean.MaxLevel(Speed.FromMilesPerHour(mph));
}
