using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>How sure the built-in REMELs are, where that has been published.</summary>
internal static class PublishedCurves
{
    /// <summary>The standard errors in half of a published 95 % interval; Cohn et al. (2000), eq. VI.4.</summary>
    private const double CoverageFactor = 1.96;

    /// <summary>Of the national REMELs; Rochat et al. (2012), Appendix B, Table 2.</summary>
    private static readonly Dictionary<VehicleClass, double> SiteMultipliers = new()
    {
        [VehicleClass.Auto] = 31.6,
        [VehicleClass.MediumTruck] = 4.8,
        [VehicleClass.HeavyTruck] = 17.8,
        [VehicleClass.Bus] = 2.0,
        [VehicleClass.Motorcycle] = 4.8,
    };

    /// <summary>As FHWA reported them; Cohn et al., Tables 3 to 5.</summary>
    private static readonly Dictionary<VehicleClass, Margins> NationalMargins = new()
    {
        [VehicleClass.Auto] = new(At1Mph: 1.01, At55Mph: 0.11, At80Mph: 0.21),
        [VehicleClass.MediumTruck] = new(At1Mph: 2.47, At55Mph: 0.22, At80Mph: 0.64),
        [VehicleClass.HeavyTruck] = new(At1Mph: 0.44, At55Mph: 0.10, At80Mph: 0.30),
    };

    /// <summary>Cohn et al., section VII.C.</summary>
    private static readonly Dictionary<VehicleClass, Errors> ArizonaErrors = new()
    {
        [VehicleClass.Auto] = new(A: 0.981401, B: 1.655030, C: 1.280317, AB: -0.997, AC: 0, BC: 0),
        [VehicleClass.MediumTruck] = new(A: 1.947928, B: 3.406700, C: 1.194062, AB: -0.9986, AC: 0.5905, BC: -0.6099),
        [VehicleClass.HeavyTruck] = new(A: 1.534736, B: 2.768057, C: 1.995017, AB: -0.9986, AC: 0.7968, BC: -0.8154),
    };

    /// <summary>What the variance of a national REMEL grows by, from the sites measured to any site.</summary>
    public static double SiteMultiplier(VehicleClass vehicle) => SiteMultipliers[vehicle];

    /// <summary>A pavement's curve. One with no published variance is taken as exact.</summary>
    public static UncertainCurve Of(Pavement pavement, VehicleClass vehicle)
    {
        var emission = new VehicleEmission(Vehicle.BuiltIn[(int)vehicle], pavement);
        return new UncertainCurve(
            mph => emission.MaxLevel(Speed.FromMilesPerHour(mph)),
            Variance(pavement, vehicle),
            SiteMultiplier(vehicle)
        );
    }

    /// <summary>The variance in square decibels, by speed in mph; null if none is published.</summary>
    private static Func<double, double>? Variance(Pavement pavement, VehicleClass vehicle)
    {
        if (pavement.Name == pavement.National && NationalMargins.TryGetValue(vehicle, out Margins? margins))
        {
            return margins.Variance;
        }

        if (pavement.Name == "arizona" && ArizonaErrors.TryGetValue(vehicle, out Errors? errors))
        {
            Remel levelMean = PavementCatalogue.LevelMean(pavement.Name, vehicle);
            return new RemelCurve(levelMean, TyreCorrection: 0, EngineCorrection: 0, errors.Covariance()).Variance;
        }

        return null;
    }

    /// <summary>Half the 95 % interval in decibels, at three speeds.</summary>
    private sealed record Margins(double At1Mph, double At55Mph, double At80Mph)
    {
        private static readonly double[] SpeedsMph = [1, 55, 80];

        /// <summary>The margin runs straight between the three speeds, and is held beyond them.</summary>
        public double Variance(double mph)
        {
            IInterpolation bySpeed = Interpolate.Linear(SpeedsMph, [At1Mph, At55Mph, At80Mph]);
            double margin = bySpeed.Interpolate(Math.Clamp(mph, SpeedsMph[0], SpeedsMph[^1]));
            return Math.Pow(margin / CoverageFactor, 2);
        }
    }

    /// <summary>The standard errors of A, B and C, and the correlation of each pair of them.</summary>
    private sealed record Errors(double A, double B, double C, double AB, double AC, double BC)
    {
        public Matrix<double> Covariance() =>
            Matrix<double>.Build.DenseOfRowVectors(
                RemelCurve.Terms(A * A, A * B * AB, A * C * AC),
                RemelCurve.Terms(A * B * AB, B * B, B * C * BC),
                RemelCurve.Terms(A * C * AC, B * C * BC, C * C)
            );
    }
}
