using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Emission;

public class NationalEmissionTests
{
    [Fact]
    public void A_short_piece_of_road_at_the_measuring_site_gives_back_its_remel()
    {
        // 1 m of an endless lane subtends 2 atan(0.5 / 15.24) of its pi radians.
        Speed speed = Speed.FromMilesPerHour(60);
        foreach (Vehicle vehicle in Vehicle.BuiltIn)
        {
            double expected =
                Average(vehicle.Class).MaxSpectrum(speed).Level
                + (10 * Math.Log10(0.0476 * 1000 / speed.KilometresPerHour * 2 * Math.Atan(0.5 / 15.24) / Math.PI));
            Assert.Equal(
                expected,
                Level(new Site { Roadways = [Road(0.5, 0, Traffic(vehicle, 1000))], Receivers = [At(0, 15.24)] }),
                0.02
            );
        }
    }

    [Fact]
    public void Every_spectrum_sums_to_its_lmax_at_any_speed()
    {
        var emissions =
            from vehicle in Vehicle.BuiltIn
            from pavement in new[] { Pavement.Average, Pavement.Dgac, Pavement.Ogac, Pavement.Pcc }
            from throttle in Enum.GetValues<Throttle>()
            select new VehicleEmission(vehicle, pavement, throttle);
        Assert.All(emissions, emission =>
            Assert.All([1, 30, 55, 80, 120], mph =>
                Assert.Equal(
                    emission.MaxLevel(Speed.FromMilesPerHour(mph)),
                    emission.MaxSpectrum(Speed.FromMilesPerHour(mph)).Level,
                    0.85
                )
            )
        );
    }

    private static VehicleEmission Average(VehicleClass vehicle) =>
        new(Vehicle.BuiltIn[(int)vehicle], Pavement.Average);
}
