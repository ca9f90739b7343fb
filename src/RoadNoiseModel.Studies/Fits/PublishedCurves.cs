using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>How sure the built-in REMELs are, where that has been published.</summary>
internal static class PublishedCurves
{
    /// <summary>Site-to-site variance multipliers of the national REMELs, by vehicle class; Rochat et al., Appendix B, Table 2.</summary>
    public static ImmutableArray<double> SiteMultipliers { get; } = [31.6, 4.8, 17.8, 2.0, 4.8];

    /// <summary>Standard errors of A, B and C, then the correlations AB, AC and BC; Cohn et al., VII.C.</summary>
    private static readonly double[][] Arizona =
    [
        [0.981401, 1.655030, 1.280317, -0.997, 0, 0],
        [1.947928, 3.406700, 1.194062, -0.9986, 0.5905, -0.6099],
        [1.534736, 2.768057, 1.995017, -0.9986, 0.7968, -0.8154],
    ];

    /// <summary>The national 95 % intervals at 1, 55 and 80 mph, as FHWA reported them; Cohn et al., Tables 3-5.</summary>
    private static readonly double[][] National =
    [
        [1.01, 0.11, 0.21],
        [2.47, 0.22, 0.64],
        [0.44, 0.10, 0.30],
    ];

    /// <summary>The variance of a built-in curve in square decibels, by speed in mph; null if none is published.</summary>
    public static Func<double, double>? Variance(Pavement pavement, VehicleClass vehicle)
    {
        int index = (int)vehicle;
        if (index >= National.Length || (pavement.Name != "arizona" && pavement.Name != pavement.National))
        {
            return null;
        }

        if (pavement.Name == pavement.National)
        {
            MathNet.Numerics.Interpolation.IInterpolation margin = Interpolate.Linear([1, 55, 80], National[index]);
            return mph => Math.Pow(margin.Interpolate(Math.Clamp(mph, 1, 80)) / 1.96, 2);
        }

        double[] e = Arizona[index];
        Matrix<double> covariance = Matrix<double>.Build.Dense(3, 3, (i, j) =>
            e[i] * e[j] * (i == j ? 1 : e[2 + i + j])
        );
        return new RemelCurve(PavementCatalogue.LevelMean(pavement.Name, vehicle), 0, 0, covariance).Variance;
    }
}
