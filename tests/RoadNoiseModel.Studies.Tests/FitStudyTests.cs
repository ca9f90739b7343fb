using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Studies.Tests;

/// <summary>The five fits, called as a user of the library calls them.</summary>
public class FitStudyTests
{
    private static readonly double[] Tones = [250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000];

    /// <summary>Autos, medium trucks and heavy trucks, all at 80 dBA whatever their speed.</summary>
    private static readonly PassBySurvey Survey = new()
    {
        PassBys =
        [
            .. PassBys(VehicleClass.Auto),
            .. PassBys(VehicleClass.MediumTruck),
            .. PassBys(VehicleClass.HeavyTruck),
        ],
    };

    private static readonly ObsiRun[] Runs = [Obsi(90, 100), Obsi(92, 101)];

    private static readonly SurfaceCurves Flat = new("flat", [Tones.ToDictionary(hertz => hertz, _ => 0.0)]);

    public static TheoryData<string> Studies => ["remel", "spbi", "obsi", "efr", "texture"];

    [Theory]
    [MemberData(nameof(Studies))]
    public void Progress_rises_from_0_to_1(string study)
    {
        List<StudyProgress> reports = [];
        Run(study, new Listener(reports.Add), CancellationToken.None);

        double[] fractions = [.. reports.Select(report => report.Fraction)];
        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal(0, fractions[0]);
        Assert.Equal(1, fractions[^1]);
        Assert.All(reports, report => Assert.NotEmpty(report.Stage));
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void A_study_that_has_begun_can_be_cancelled(string study)
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => Run(study, new Listener(_ => source.Cancel()), source.Token));
    }

    [Fact]
    public void The_index_weights_each_class_by_its_share_and_speed()
    {
        SpbiResult result = SpbiStudy.Run(Survey).Against(78, 80);

        // 80 + 10 log(0.7 + 0.3 x 110 / 85)
        SpbiSite site = Assert.Single(result.Sites);
        Assert.Equal(80.367, site.Index, 0.001);
        Assert.Equal(1.367, site.Difference!.Value, 0.001);
        Assert.Contains("3 auto events, under 100", site.Problems);
    }

    [Fact]
    public void The_index_needs_all_three_classes() =>
        Assert.Throws<StudyException>(() => SpbiStudy.Run(new() { PassBys = [.. PassBys(VehicleClass.Auto)] }));

    [Fact]
    public void Obsi_runs_are_averaged_and_compared()
    {
        var options = new ObsiOptions { Reference = ObsiReference.FromRuns("control", [Obsi(90, 98)]) };
        ObsiResult result = ObsiStudy.Run(Runs, options);

        Assert.Equal([1, 2.5], result.Bands.Select(band => band.Difference));
        Assert.Equal(Math.Sqrt(2), result.Bands[0].Deviation!.Value, 1e-9);
        Assert.False(result.TestTyreIsAssumed);
    }

    [Fact]
    public void Obsi_from_another_tyre_is_refused() =>
        Assert.Throws<StudyException>(() => ObsiStudy.Run(Runs, new ObsiOptions { TestTyre = "srtt" }));

    [Fact]
    public void A_curve_without_a_peak_gets_no_efr_and_cannot_normalise()
    {
        Assert.Null(EfrStudy.Run([Flat]).Fits.Single().Efr);
        Assert.Throws<StudyException>(() => EfrStudy.Run([Flat], new EfrOptions { OldAsphalt = "flat" }));
    }

    [Fact]
    public void Texture_is_the_sum_of_the_bands_within_the_range()
    {
        var levels = new Dictionary<double, double>
        {
            [10] = -40,
            [25] = -70,
            [100] = -80,
        };
        var options = new TextureOptions
        {
            TreadSpacings = [Length.FromMetres(0.05)],
            Speeds = [Speed.FromMetresPerSecond(26)],
        };
        TextureResult result = TextureStudy.Run([new SurfaceCurves("pad", [levels])], options);

        Assert.Equal(1.1e-7, result.Surfaces.Single().MeanSquare, 1e-15);
        Assert.Equal(520, result.Tones.Single().Hertz, 1e-9);
        Assert.Equal(500, result.Tones.Single().Band);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var oneTone = new SurfaceCurves("short", [new Dictionary<double, double> { [250] = 1 }]);
        Assert.ThrowsAny<ArgumentException>(() => EfrStudy.Run([oneTone]));
        Assert.ThrowsAny<ArgumentException>(() => EfrStudy.Run([Flat], new() { OldAsphalt = "a", Normalisation = 1 }));
        Assert.ThrowsAny<ArgumentException>(() => new TextureOptions { TreadSpacings = [Length.FromMetres(0)] });
        Assert.ThrowsAny<ArgumentException>(() => new ObsiRun(new Dictionary<int, double> { [510] = 90 }));
        Assert.ThrowsAny<ArgumentException>(() => ObsiReference.FromPavement(Pavement.Average));
        Assert.ThrowsAny<ArgumentException>(() => SpbiStudy.Run(Survey).Against());
    }

    private static object Run(string study, Listener progress, CancellationToken cancellation) =>
        study switch
        {
            "remel" => RemelStudy.Run(Survey, options: null, progress, cancellation),
            "spbi" => SpbiStudy.Run(Survey, options: null, progress, cancellation),
            "obsi" => ObsiStudy.Run(Runs, options: null, progress, cancellation),
            "efr" => EfrStudy.Run([Flat], options: null, progress, cancellation),
            _ => TextureStudy.Run([Flat], options: null, progress, cancellation),
        };

    private static PassBy[] PassBys(VehicleClass vehicle) =>
        [new(vehicle, 50, 80), new(vehicle, 60, 80), new(vehicle, 70, 80)];

    private static ObsiRun Obsi(double at500Hz, double at1000Hz) =>
        new(new Dictionary<int, double> { [500] = at500Hz, [1000] = at1000Hz });

    /// <summary>Hears each report at once, which <see cref="Progress{T}"/> does not.</summary>
    private sealed class Listener(Action<StudyProgress> hear) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value) => hear(value);
    }
}
