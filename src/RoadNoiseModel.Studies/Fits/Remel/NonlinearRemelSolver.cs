using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Fits the whole curve of Cohn et al. (2000), eq. VI.1, to all the pass-bys by least squares, with the method of
/// Levenberg and Marquardt.
/// </summary>
internal sealed class NonlinearRemelSolver(ImmutableArray<PassBy> passBys, bool borrowsA, bool borrowsC)
{
    /// <summary>Ends a search that does not settle. One that starts from the linear fit needs far fewer.</summary>
    private const int MostIterations = 500;

    /// <summary>A borrowed C is that of <paramref name="lent"/>; a borrowed A stays as in the start.</summary>
    public RemelCurve Solve(Remel lent, RemelCurve start)
    {
        IObjectiveModel model = Model();
        return borrowsC ? SolveWithLentC(model, lent.C, start) : SolveForC(model, start);
    }

    private static Remel RemelOf(Vector<double> terms) =>
        new(terms[RemelTerm.A], terms[RemelTerm.B], terms[RemelTerm.C]);

    /// <summary>A standing vehicle has no tyre noise, even if the search tries a negative A.</summary>
    private static double Level(Remel remel, double mph) =>
        mph <= 0 ? remel.C : remel.MaxLevel(Speed.FromMilesPerHour(mph));

    private static Remel Minimise(IObjectiveModel model, Remel start)
    {
        var minimiser = new LevenbergMarquardtMinimizer(maximumIterations: MostIterations);
        return RemelOf(minimiser.FindMinimum(model, RemelCurve.Terms(start.A, start.B, start.C)).MinimizingPoint);
    }

    /// <summary>One correction serves both B and C; Cohn et al., eq. VI.3.</summary>
    private RemelCurve SolveForC(IObjectiveModel model, RemelCurve start)
    {
        double slowLevel = passBys.Where(RemelRegression.IsSlow).Average(passBy => passBy.Lmax);
        Remel remel = Minimise(model, start.LevelMean with { C = slowLevel });
        double correction = Correction(remel);
        return new RemelCurve(remel, correction, correction, Covariance(remel));
    }

    /// <summary>
    /// A lent C is an energy mean, so the level-mean curve is fitted with it lowered by the correction. That
    /// correction comes from the fit itself, so the fit is made twice.
    /// </summary>
    private RemelCurve SolveWithLentC(IObjectiveModel model, double lentC, RemelCurve start)
    {
        Remel rough = Minimise(model, start.LevelMean with { C = lentC - start.TyreCorrection });
        Remel remel = Minimise(model, rough with { C = lentC - Correction(rough) });
        return new RemelCurve(remel with { C = lentC }, Correction(remel), EngineCorrection: 0, Covariance(remel));
    }

    private IObjectiveModel Model()
    {
        return ObjectiveFunction.NonlinearModel(
            Levels,
            Jacobian,
            Vector<double>.Build.DenseOfEnumerable(passBys.Select(passBy => passBy.SpeedMph)),
            Vector<double>.Build.DenseOfEnumerable(passBys.Select(passBy => passBy.Lmax))
        );

        static Vector<double> Levels(Vector<double> terms, Vector<double> speeds) =>
            speeds.Map(mph => Level(RemelOf(terms), mph), Zeros.Include);

        Matrix<double> Jacobian(Vector<double> terms, Vector<double> speeds) =>
            Matrix<double>.Build.DenseOfRowVectors(speeds.Select(mph => SearchGradient(RemelOf(terms), mph)));
    }

    /// <summary>A borrowed constant gets a derivative of zero, so that the search leaves it alone.</summary>
    private Vector<double> SearchGradient(Remel remel, double mph)
    {
        Vector<double> gradient = RemelCurve.Gradient(remel, mph);
        if (borrowsA)
        {
            gradient[RemelTerm.A] = 0;
        }

        if (borrowsC)
        {
            gradient[RemelTerm.C] = 0;
        }

        return gradient;
    }

    private double[] Residuals(Remel remel) =>
        [.. passBys.Select(passBy => passBy.Lmax - Level(remel, passBy.SpeedMph))];

    private double Correction(Remel remel) => RemelStatistics.EnergyCorrection(Residuals(remel));

    private Matrix<double> Covariance(Remel remel)
    {
        IEnumerable<Vector<double>> gradients = passBys.Select(passBy => RemelCurve.Gradient(remel, passBy.SpeedMph));
        return RemelStatistics.Covariance(gradients, Residuals(remel), fitsA: !borrowsA, fitsC: !borrowsC);
    }
}
