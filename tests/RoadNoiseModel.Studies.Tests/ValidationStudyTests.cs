using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Validation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class ValidationStudyTests
{
    private static readonly Site Field = Flat(At(0, 15) with { Name = "near" }, At(0, 60) with { Name = "far" }) with
    {
        Roadways = [Road(1000, 0, Traffic(Vehicle.Auto, 500))],
    };

    private static readonly Measurement[] Measurements = [new("b", "far", 55), new("a", "near", 65)];

    private static readonly ModelPairs Pairs = new(
        "theirs",
        [new("a", 50, 51), new("b", 60, 62), new("c", 70, 73), new("d", 80, 86), new("e", 75, null)]
    );

    [Fact]
    public void Statistics_of_ready_pairs()
    {
        // Differences 1, 2, 3, 6: mean 3, variance 14/3; t(3, 0.975) = 3.1824; the line is 1.16 x - 7.4.
        ValidationResult result = ValidationStudy.RunPairs([Pairs]);
        Agreement overall = result.Models[0].Overall;
        Assert.Equal(4, overall.Count);
        Assert.Equal(3, overall.Bias!.Value, 1e-9);
        Assert.Equal(Math.Sqrt(14.0 / 3), overall.Deviation!.Value, 1e-9);
        Assert.Equal(3.1824 * Math.Sqrt(14.0 / 3) / 2, overall.Margin!.Value, 1e-3);
        Assert.Equal(1.16, overall.Line!.Value.Slope, 1e-9);
        Assert.Equal(
            [Verdict.Pass, Verdict.Pass, Verdict.Pass, Verdict.Fail, Verdict.LeftOut],
            result.Models[0].Readings.Select(reading => reading.VerdictAt(result.Tolerance))
        );
        Assert.False(result.Passes);
        Assert.True(ValidationStudy.RunPairs([Pairs], new ValidationOptions { Tolerance = 6 }).Passes);
    }

    [Fact]
    public void A_count_of_twice_the_traffic_is_predicted_3_dB_louder()
    {
        var usual = new Measurement("usual", "near", 65);
        Measurement busy = usual with { Counts = [new TrafficCount("road", null, [Traffic(Vehicle.Auto, 1000)])] };
        ImmutableArray<Reading> readings = ValidationStudy.Run(Field, [usual, busy]).Models[0].Readings;
        Assert.Equal(Levels(Field)[0], readings[0].Predicted!.Value, 1e-6);
        Assert.Equal(Levels(Field)[0] + 3.0103, readings[1].Predicted!.Value, 1e-4);
    }

    [Theory]
    [InlineData(DistanceClasses.Metres, "0-22.5 m", "45-90 m")]
    [InlineData(DistanceClasses.Feet, "0-75 ft", "150-300 ft")]
    public void Distance_groups_go_from_near_to_far(DistanceClasses classes, string near, string far)
    {
        var options = new ValidationOptions { Groupings = [Grouping.Distance], DistanceClasses = classes };
        ModelValidation model = ValidationStudy.Run(Field, Measurements, options).Models[0];
        Assert.Equal([near, far], model.Groups.Select(group => group.Name));
    }

    [Fact]
    public void Each_model_is_predicted_in_its_own_way()
    {
        var options = new ValidationOptions
        {
            Models = [ValidationModel.Paved(Pavement.Pcc), ValidationModel.Of(NoiseModel.Stamina)],
        };
        ImmutableArray<ModelValidation> models = ValidationStudy.Run(Field, Measurements, options).Models;
        double? stamina = LevelStudy.Run(Field, new LevelOptions { Model = NoiseModel.Stamina }).Levels[0].Leq;
        Assert.Equal(["pcc", "stamina"], models.Select(model => model.Name));
        Assert.Equal(Levels(Field.Paved(Pavement.Pcc))[0], models[0].Readings[1].Predicted!.Value, 1e-6);
        Assert.Equal(stamina!.Value, models[1].Readings[1].Predicted!.Value, 1e-6);
    }

    [Fact]
    public void With_nothing_to_compare_it_does_not_pass() => Assert.False(ValidationStudy.Run(Field, []).Passes);

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Measurement otherRoad = Measurements[0] with { Counts = [new TrafficCount("lane", null, [])] };
        Action[] calls =
        [
            () => ValidationStudy.Run(Field, [new Measurement("m", "nowhere", 60)]),
            () => ValidationStudy.Run(Field, [otherRoad]),
            () => ValidationStudy.Run(Field, Measurements, new() { Models = [] }),
            () => ValidationStudy.Run(Field, Measurements, new() { ReferenceReceiver = "nowhere" }),
            () => ValidationStudy.RunPairs([Pairs], new() { Tolerance = double.NaN }),
            () => ValidationStudy.RunPairs([]),
            () => ValidationStudy.RunPairs([Pairs, new ModelPairs("short", [])]),
            () => ValidationStudy.RunPairs([new ModelPairs("broken", [new("a", 60, double.NaN)])]),
        ];
        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
    }

    [Fact]
    public void A_site_reports_progress_and_can_be_cancelled()
    {
        var options = new ValidationOptions
        {
            Models = [ValidationModel.Of(NoiseModel.Standard), ValidationModel.Of(NoiseModel.Stamina)],
            Prediction = new() { Threads = 1 },
        };
        void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            ValidationStudy.Run(Field, Measurements, options, progress, cancellation);

        Assert.Equal(
            ["predicting with 'standard'", "predicting with 'stamina'", "done"],
            StudyCall.AssertProgressRisesToOne(Study)
        );
        StudyCall.AssertStopsWhenCancelled(Study);
    }

    [Fact]
    public void Pairs_report_progress_and_can_be_cancelled()
    {
        static void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            ValidationStudy.RunPairs([Pairs, Pairs, Pairs], null, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
    }
}
