using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class StaminaTests
{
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
    public void An_endless_road_follows_the_closed_form(double efr, double distance, double a, double meanCosine) =>
        Assert.Equal(
            (38.1 * Math.Log10(Kmh))
                - 2.4
                + (10 * Math.Log10(15 * 1000 / Kmh))
                - 25
                + (10 * (1 + a) * Math.Log10(15 / distance))
                + (10 * Math.Log10(meanCosine)),
            Predict(
                new Site
                {
                    Ground = Ground.FromEfr(efr),
                    Roadways = [Road(200_000, 0, Traffic(Vehicle.Auto, 1000))],
                    Receivers = [At(0, distance)],
                }
            ),
            0.01
        );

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
        double y = Math.Sqrt(
            4 * Math.PI * (double.Hypot(10, 4 - 2.44) + double.Hypot(20, 2.5) - double.Hypot(30, 0.94)) * 550 / 343
        );
        Assert.Equal(
            5 + (20 * Math.Log10(y / Math.Tanh(y))),
            Predict(open) - Predict(open with { Barriers = [Wall(10, 4)] }),
            0.01
        );
    }

    private static double Predict(Site site) => Stamina.Predict(site, new PredictionOptions(), default)[0].Leq!.Value;
}
