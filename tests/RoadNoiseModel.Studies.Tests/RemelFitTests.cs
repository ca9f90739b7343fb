using MathNet.Numerics.Distributions;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Studies.Tests;

public class RemelFitTests
{
    private const double ScatterDb = 2.5;

    private static readonly Pavement Arizona = PavementCatalogue.Find("arizona")!;

    [Theory]
    [InlineData(1, 2.37)]
    [InlineData(55, 0.28)]
    [InlineData(80, 0.49)]
    public void Cohns_table_3(double mph, double margin)
    {
        double variance = PublishedCurves.Of(Arizona, VehicleClass.Auto).Variance(mph, Extent.TheseSites);
        Assert.Equal(margin, 1.96 * Math.Sqrt(variance), 0.01);
    }

    [Theory]
    [InlineData(VehicleClass.Auto)]
    [InlineData(VehicleClass.MediumTruck)]
    [InlineData(VehicleClass.HeavyTruck)]
    public void Arizonas_curves_differ_from_the_national_ones(VehicleClass vehicle)
    {
        var comparison = new RemelComparison(
            PublishedCurves.Of(Arizona, vehicle),
            PublishedCurves.Of(Pavement.Average, vehicle),
            coverageFactor: 1.96,
            new MphRange(1, 80)
        );
        Assert.Contains(comparison.DiffersAtTheseSites, range => range.From <= 70 && range.To >= 70);
    }

    [Theory]
    [InlineData(RemelForm.Linear)]
    [InlineData(RemelForm.Nonlinear)]
    public void The_interval_covers_the_true_energy_mean_95_times_in_100(RemelForm form)
    {
        // The energy mean of Gaussian levels lies ln(10) / 20 x variance above their mean.
        double truth = TrueLevel(55) + (Math.Log(10) / 20 * ScatterDb * ScatterDb);
        var random = new Random(7);
        var options = new RemelOptions { Form = form };
        RemelFit[] fits = [.. Enumerable.Range(0, 300).Select(_ => Run(PassBys(random), options).Fits.Single())];
        RemelEstimate[] estimates = [.. fits.Select(fit => fit.At(Speed.FromMilesPerHour(55)))];

        Assert.Equal(truth, estimates.Average(estimate => estimate.Level), 0.1);
        Assert.Equal(38, fits.Average(fit => fit.LevelMean.A), 0.7);
        int covering = estimates.Count(estimate => Math.Abs(estimate.Level - truth) < estimate.Margin);
        Assert.InRange(covering / 300.0, 0.92, 0.98);
    }

    [Fact]
    public void A_polynomial_spectrum_is_recovered()
    {
        static double Band(int hertz, double mph) => 60 + (0.2 * mph) - (12 * Math.Pow(Math.Log10(hertz) - 3, 2));
        static ImmutableSortedDictionary<int, double> AllBands(double mph) =>
            Bands.Centres.ToImmutableSortedDictionary(hertz => hertz, hertz => Band(hertz, mph));
        var passBys = PassBys(new Random(1)).Select(passBy => passBy with { BandLevels = AllBands(passBy.SpeedMph) });

        SpectralFit fit = Run(passBys).Fits.Single().Spectrum!;

        Assert.Equal(1, fit.RSquared, 1e-6);
        double expected = Band(100, 50) - Decibels.Sum(AllBands(50).Values);
        Assert.Equal(expected, fit.Shape.RelativeLevel(100, Speed.FromMilesPerHour(50)), 0.01);
    }

    [Fact]
    public void The_result_says_what_was_discarded_corrected_and_not_fitted()
    {
        RemelResult result = Run([
            .. PassBys(new Random(1)),
            new PassBy(VehicleClass.Auto, 60, 75) { RiseAndFall = 5 },
            new PassBy(VehicleClass.Auto, 60, 75) { Ambient = 66 },
            new PassBy(VehicleClass.Bus, 60, 80),
            new PassBy(VehicleClass.Auto, 20, 60) { Ambient = 53 },
        ]);

        Assert.Equal(2, result.Screening.DiscardedCount);
        Assert.Equal(1, result.Screening.CorrectedCount);
        Assert.Equal(59.03, result.Screening.Usable[^1].Lmax, 0.005); // 10 log(10^6.0 - 10^5.3)
        Assert.Equal(VehicleClass.Bus, Assert.Single(result.Unfitted));
        Assert.Equal(91, result.Fits.Single().PassBys.Length);
    }

    [Fact]
    public void Too_few_pass_bys_are_refused() =>
        Assert.Throws<StudyException>(() => Run([new PassBy(VehicleClass.Auto, 60, 75)]));

    [Fact]
    public void Bad_values_are_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => new RemelOptions { Confidence = 95 });
        Assert.ThrowsAny<ArgumentException>(() => new RemelOptions { Form = (RemelForm)7 });
        Assert.ThrowsAny<ArgumentException>(() => new PassBy(VehicleClass.Auto, -1, 70));
        Assert.ThrowsAny<ArgumentException>(() => new PassBy(VehicleClass.Auto, 50, double.NaN));
    }

    private static RemelResult Run(IEnumerable<PassBy> passBys, RemelOptions? options = null) =>
        RemelStudy.Run(new PassBySurvey { PassBys = [.. passBys] }, options);

    /// <summary>A = 38, B = 8 and C = 48.</summary>
    private static double TrueLevel(double mph) =>
        10 * Math.Log10((Math.Pow(mph, 3.8) * Math.Pow(10, 0.8)) + Math.Pow(10, 4.8));

    /// <summary>Ten idling autos, and eighty from 30 to 75 mph.</summary>
    private static IEnumerable<PassBy> PassBys(Random random)
    {
        for (int index = 0; index < 90; index++)
        {
            double mph = index < 10 ? 0 : 30 + (45 * random.NextDouble());
            yield return new PassBy(VehicleClass.Auto, mph, Normal.Sample(random, TrueLevel(mph), ScatterDb));
        }
    }
}
