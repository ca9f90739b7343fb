using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class StaminaTests
{
    /// <summary>60 mph.</summary>
    private const double Kmh = 96.56064;

    // Cohn et al., Table 6, at 60 mph; they rounded the formulas' constants otherwise.
    [Theory]
    [InlineData(VehicleClass.Auto, 73.18)]
    [InlineData(VehicleClass.MediumTruck, 83.66)]
    [InlineData(VehicleClass.HeavyTruck, 87.23)]
    public void Emission(VehicleClass vehicle, double expected) =>
        Assert.Equal(expected, StaminaFormulas.Emission(vehicle, Kmh), 0.1);

    // Over a half turn, the mean of cos^0.5 is 0.7628.
    [Theory]
    [InlineData(20_000, 60, 0, 1)]
    [InlineData(300, 60, 0.5, 0.7628)]
    [InlineData(300, 120, 0.5, 0.7628)]
    public void An_endless_road_follows_the_closed_form(double efr, double distance, double a, double meanCosine)
    {
        var site = new Site
        {
            Ground = Ground.FromEfr(efr),
            Roadways = [Road(200_000, 0, Traffic(Vehicle.Auto, 1000))],
            Receivers = [At(0, distance)],
        };
        double emission = (38.1 * Math.Log10(Kmh)) - 2.4;
        double flow = (10 * Math.Log10(15 * 1000 / Kmh)) - 25;
        double spreading = 10 * (1 + a) * Math.Log10(15 / distance);
        double angle = 10 * Math.Log10(meanCosine);
        Assert.Equal(emission + flow + spreading + angle, Predict(site), 0.01);
    }

    [Theory]
    [InlineData(-0.2, 0)]
    [InlineData(0, 5)]
    [InlineData(1, 13.10)]
    [InlineData(100, 20)]
    public void Barrier_loss_by_Fresnel_number(double fresnel, double expected) =>
        Assert.Equal(expected, StaminaFormulas.BarrierLoss(fresnel, 20), 0.01);

    [Fact]
    public void A_wall_takes_the_loss_of_its_path_difference()
    {
        Site open = new()
        {
            Ground = Ground.Pavement,
            Roadways = [Road(0.5, 0, Traffic(Vehicle.HeavyTruck, 100))],
            Receivers = [At(0, 30)],
        };

        // The source is 2.44 m high, the wall 4 m high at 10 m, and the ear 1.5 m high at 30 m.
        double pathDifference = double.Hypot(10, 4 - 2.44) + double.Hypot(20, 2.5) - double.Hypot(30, 0.94);
        double fresnelNumber = 2 * pathDifference * 550 / 343;
        double y = Math.Sqrt(2 * Math.PI * fresnelNumber);
        double loss = Predict(open) - Predict(open with { Barriers = [Wall(10, 4)] });
        Assert.Equal(5 + (20 * Math.Log10(y / Math.Tanh(y))), loss, 0.01);
    }

    [Theory]
    [InlineData(NoiseModel.Standard)]
    [InlineData(NoiseModel.Stamina)]
    public void Either_method_reports_progress_and_can_be_cancelled(NoiseModel model)
    {
        var options = new LevelOptions
        {
            Model = model,
            Prediction = new() { Threads = 1 },
        };
        void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            LevelStudy.Run(Flat(At(0, 30), At(0, 60)), options, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
    }

    private static double Predict(Site site) =>
        LevelStudy.Run(site, new LevelOptions { Model = NoiseModel.Stamina }).Levels[0].Leq!.Value;
}
