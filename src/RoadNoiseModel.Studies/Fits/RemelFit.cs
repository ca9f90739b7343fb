using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.Statistics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

internal enum RemelForm
{
    /// <summary>Linear where idle events give C and the engine is lost under the tyres at every other speed.</summary>
    Auto,

    /// <summary>C from the idle events, and a straight line in log speed through the rest.</summary>
    Linear,

    /// <summary>The whole curve through all events.</summary>
    Nonlinear,
}

/// <summary>The REMEL of one class of vehicle from screened pass-bys; Rochat et al., Appendix B, and Cohn et al., VI.</summary>
internal sealed class RemelFit
{
    /// <summary>Mph. Up to the first a vehicle idles, and up to the second it counts as slow.</summary>
    public const double Idle = 1,
        Slow = 10;

    /// <summary>Events that it takes to give a term of the curve.</summary>
    public const int Fewest = 3;

    /// <param name="events">At least <see cref="Fewest"/> of them moving.</param>
    /// <param name="donor">Lends A or C where the events cannot give them.</param>
    /// <param name="form">How to regress.</param>
    public RemelFit(PassBy[] events, Pavement donor, RemelForm form = RemelForm.Auto)
    {
        (Events, Vehicle, Moving) = (events, events[0].Vehicle, [.. events.Where(e => e.Mph > Idle)]);
        Remel lent = donor.Curve(Vehicle, Throttle.Cruise).Remel;
        PassBy[] idling = [.. events.Where(e => e.Mph <= Idle)];
        BorrowsC = (form == RemelForm.Linear ? idling.Length : events.Count(e => e.Mph <= Slow)) < Fewest;
        BorrowsA = IsTooNarrow(lent.A);
        RemelCurve linear = Linear(lent, idling);
        bool engineIsLost =
            linear.LevelMean.B + (linear.LevelMean.A * Math.Log10(Moving.Min(e => e.Mph))) > linear.LevelMean.C + 10;
        Form =
            form != RemelForm.Auto ? form
            : idling.Length >= Fewest && engineIsLost ? RemelForm.Linear
            : RemelForm.Nonlinear;
        Curve = Form == RemelForm.Linear ? linear : Nonlinear(lent, linear);

        // Appendix B, eq. 6.
        PassBy[] fitted = Form == RemelForm.Linear ? Moving : events;
        double[] residuals = [.. fitted.Select(e => e.Lmax - Curve.Level(e.Mph))],
            energies = [.. residuals.Select(Decibels.ToEnergy)];
        double[] siteMeans =
        [
            .. fitted
                .Zip(residuals)
                .GroupBy(pair => pair.First.Site, pair => pair.Second)
                .Select(site => site.Average()),
        ];
        (Scatter, Sites) = (residuals.StandardDeviation(), siteMeans.Length);
        EnergyMultiplier = energies.Length * energies.Sum(energy => energy * energy) / Math.Pow(energies.Sum(), 2);
        double betweenSites = siteMeans.Variance() / Math.Max(1e-12, residuals.Variance());
        SiteMultiplier =
            Sites < Fewest
                ? PublishedCurves.SiteMultipliers[(int)Vehicle]
                : 1 + (betweenSites * (((double)residuals.Length / Sites) - 1));
    }

    public VehicleClass Vehicle { get; }

    public PassBy[] Events { get; }

    public PassBy[] Moving { get; }

    public RemelForm Form { get; }

    public bool BorrowsA { get; }

    public bool BorrowsC { get; }

    public RemelCurve Curve { get; }

    /// <summary>The standard deviation of the events about the curve, in decibels.</summary>
    public double Scatter { get; }

    public int Sites { get; }

    /// <summary>What the variance grows by, because an energy mean leans on the loudest events.</summary>
    public double EnergyMultiplier { get; }

    /// <summary>What it grows by for the pavement at large, beyond the sites measured; the national value under three sites.</summary>
    public double SiteMultiplier { get; }

    /// <summary>The variance of the energy mean at these sites, in square decibels.</summary>
    public double Variance(double mph) => EnergyMultiplier * Curve.Variance(mph);

    /// <summary>The factor on a standard error that gives a two-sided interval, by Student's t.</summary>
    public double Factor(double confidence) =>
        MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, Math.Max(1, Moving.Length - 2), (1 + confidence) / 2);

    /// <summary>Level mean to energy mean; Appendix B, eq. 2.</summary>
    private static double Correction(IEnumerable<double> residuals) =>
        residuals.ToArray() is var all ? Decibels.FromEnergy(all.Average(Decibels.ToEnergy)) - all.Average() : 0;

    /// <summary>s^2 (J'J)^-1 for the free terms; a borrowed term is taken as exact.</summary>
    private static Matrix<double> Covariance(
        IEnumerable<Vector<double>> gradients,
        double[] residuals,
        bool freeA,
        bool freeC
    )
    {
        Matrix<double> free = Matrix<double>.Build.DenseDiagonal(3, 3, i => i == 1 || (i == 0 ? freeA : freeC) ? 1 : 0);
        Matrix<double> jacobian = Matrix<double>.Build.DenseOfRowVectors(gradients) * free;
        return jacobian.TransposeThisAndMultiply(jacobian).PseudoInverse()
            * (residuals.Sum(r => r * r) / Math.Max(1, residuals.Length - free.Trace()));
    }

    /// <summary>Problem 4: the speeds move the level by less than the scatter, and there are too few events to make up for it.</summary>
    private bool IsTooNarrow(double usualSlope)
    {
        double[] x = [.. Moving.Select(e => Math.Log10(e.Mph))],
            y = [.. Moving.Select(e => e.Lmax)];
        if (x.StandardDeviation() < 1e-6)
        {
            return true;
        }

        (double intercept, double slope) = Fit.Line(x, y);
        double scatter = Math.Sqrt(x.Zip(y, (u, v) => Math.Pow(v - intercept - (slope * u), 2)).Sum() / (x.Length - 2));
        return usualSlope * (x.Quantile(0.95) - x.Quantile(0.05)) < 2 * scatter
            && scatter / (x.StandardDeviation() * Math.Sqrt(x.Length - 1)) > 0.1 * usualSlope;
    }

    private RemelCurve Linear(Remel lent, PassBy[] idling)
    {
        double[] x = [.. Moving.Select(e => Math.Log10(e.Mph))],
            y = [.. Moving.Select(e => e.Lmax)],
            idle = [.. idling.Select(e => e.Lmax)];
        double a = BorrowsA ? lent.A : Fit.Line(x, y).B,
            b = y.Average() - (a * x.Average());
        double[] residuals = [.. x.Zip(y, (u, v) => v - b - (a * u))];
        Matrix<double> covariance = Covariance(
            x.Select(u => Vector<double>.Build.Dense([u, 1, 0])),
            residuals,
            !BorrowsA,
            freeC: false
        );
        bool hasIdle = idle.Length >= Fewest;
        covariance[2, 2] = hasIdle ? idle.Variance() / idle.Length : 0;
        return new RemelCurve(
            new Remel(a, b, hasIdle ? idle.Average() : lent.C),
            Correction(residuals),
            hasIdle ? Correction(idle.Select(level => level - idle.Average())) : 0,
            covariance
        );
    }

    private RemelCurve Nonlinear(Remel lent, RemelCurve start)
    {
        static Remel Of(Vector<double> p) => new(p[0], p[1], p[2]);
        static double Level(Remel remel, double mph) =>
            mph <= 0 ? remel.C : remel.MaxLevel(Speed.FromMilesPerHour(mph));
        Vector<double> speeds = Vector<double>.Build.DenseOfEnumerable(Events.Select(e => e.Mph)),
            levels = Vector<double>.Build.DenseOfEnumerable(Events.Select(e => e.Lmax));
        IObjectiveModel model = ObjectiveFunction.NonlinearModel(
            (p, mph) => mph.Map(speed => Level(Of(p), speed), Zeros.Include),
            (p, mph) =>
                Matrix<double>.Build.DenseOfRowVectors(
                    mph.Select(speed =>
                        RemelCurve.Gradient(Of(p), speed) is var g
                            ? Vector<double>.Build.Dense([BorrowsA ? 0 : g[0], g[1], BorrowsC ? 0 : g[2]])
                            : g
                    )
                ),
            speeds,
            levels
        );

        // A borrowed C is an energy mean, so the level-mean curve is fitted with it lowered by the correction.
        (Remel remel, double correction, double[] residuals) = (start.LevelMean, start.TyreCorrection, []);
        for (int pass = 0; pass < (BorrowsC ? 2 : 1); pass++)
        {
            double c = BorrowsC ? lent.C - correction : Events.Where(e => e.Mph <= Slow).Average(e => e.Lmax);
            remel = Of(
                new LevenbergMarquardtMinimizer(maximumIterations: 500)
                    .FindMinimum(model, Vector<double>.Build.Dense([remel.A, remel.B, c]))
                    .MinimizingPoint
            );
            residuals = [.. Events.Select(e => e.Lmax - Level(remel, e.Mph))];
            correction = Correction(residuals);
        }

        Matrix<double> covariance = Covariance(
            Events.Select(e => RemelCurve.Gradient(remel, e.Mph)),
            residuals,
            !BorrowsA,
            !BorrowsC
        );
        return BorrowsC
            ? new RemelCurve(remel with { C = lent.C }, correction, 0, covariance)
            : new RemelCurve(remel, correction, correction, covariance);
    }
}
