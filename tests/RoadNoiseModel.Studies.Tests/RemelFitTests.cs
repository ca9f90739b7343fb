using MathNet.Numerics.Distributions;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Studies.Tests;

public class RemelFitTests
{
    private const double Scatter = 2.5;

    private static readonly Pavement Arizona = PavementCatalogue.Find("arizona")!;

    [Theory]
    [InlineData(1, 2.37)]
    [InlineData(55, 0.28)]
    [InlineData(80, 0.49)]
    public void Cohns_table_3(double mph, double margin) =>
        Assert.Equal(margin, 1.96 * Math.Sqrt(PublishedCurves.Variance(Arizona, VehicleClass.Auto)!(mph)), 0.01);

    [Theory]
    [InlineData(VehicleClass.Auto)]
    [InlineData(VehicleClass.MediumTruck)]
    [InlineData(VehicleClass.HeavyTruck)]
    public void Arizonas_curves_differ_from_the_national_ones(VehicleClass vehicle)
    {
        var emission = new VehicleEmission(Vehicle.BuiltIn[(int)vehicle], Arizona);
        var test = new CurveComparison(
            mph => emission.MaxLevel(Speed.FromMilesPerHour(mph)),
            PublishedCurves.Variance(Arizona, vehicle)!,
            1,
            1.96,
            vehicle,
            Pavement.Average
        );
        Assert.Contains(test.Differing(1, 80, atLarge: false), run => run.From <= 70 && run.To >= 70);
    }

    [Theory]
    [InlineData("Linear")]
    [InlineData("Nonlinear")]
    public void The_interval_covers_the_true_energy_mean_95_times_in_100(string form)
    {
        // The energy mean of Gaussian levels lies ln(10) / 20 x variance above their mean.
        var random = new Random(7);
        double truth = Level(55) + (Math.Log(10) / 20 * Scatter * Scatter);
        RemelFit[] fits =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => new RemelFit(Events(random), Pavement.Average, Enum.Parse<RemelForm>(form))),
        ];
        Assert.Equal(truth, fits.Average(fit => fit.Curve.Level(55)), 0.1);
        Assert.Equal(38, fits.Average(fit => fit.Curve.LevelMean.A), 0.7);
        Assert.InRange(
            fits.Count(fit => Math.Abs(fit.Curve.Level(55) - truth) < fit.Factor(0.95) * Math.Sqrt(fit.Variance(55)))
                / 300.0,
            0.92,
            0.98
        );
    }

    [Fact]
    public void A_polynomial_spectrum_is_recovered()
    {
        static double Band(int hertz, double mph) => 60 + (0.2 * mph) - (12 * Math.Pow(Math.Log10(hertz) - 3, 2));
        PassBy[] events =
        [
            .. Events(new Random(1))
                .Select(e =>
                    e with
                    {
                        Bands = Bands.Centres.ToDictionary(hertz => hertz, hertz => Band(hertz, e.Mph)),
                    }
                ),
        ];
        SpectralFit fit = SpectralFit.Of(new RemelFit(events, Pavement.Average))!;
        Assert.Equal(1, fit.RSquared, 1e-6);
        Assert.Equal(
            Band(100, 50) - Decibels.Sum(Bands.Centres.Select(hertz => Band(hertz, 50))),
            fit.Shape.RelativeLevel(100, Speed.FromMilesPerHour(50)),
            0.01
        );
    }

    private static double Level(double mph) =>
        10 * Math.Log10((Math.Pow(mph, 3.8) * Math.Pow(10, 0.8)) + Math.Pow(10, 4.8));

    private static PassBy[] Events(Random random) =>
        [
            .. Enumerable
                .Range(0, 90)
                .Select(i => i < 10 ? 0 : 30 + (45 * random.NextDouble()))
                .Select(mph => new PassBy(VehicleClass.Auto, mph, Normal.Sample(random, Level(mph), Scatter))),
        ];
}
