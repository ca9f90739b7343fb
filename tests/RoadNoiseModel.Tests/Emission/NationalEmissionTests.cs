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
        double partOfLane = 2 * Math.Atan(0.5 / 15.24) / Math.PI;
        Speed speed = Speed.FromMilesPerHour(60);
        double hourlyOverMax = 0.0476 * 1000 / speed.KilometresPerHour;
        foreach (Vehicle vehicle in Vehicle.BuiltIn)
        {
            double maxLevel = new VehicleEmission(vehicle, Pavement.Average).MaxSpectrum(speed).Level;
            var site = new Site { Roadways = [Road(0.5, 0, Traffic(vehicle, 1000))], Receivers = [At(0, 15.24)] };
            Assert.Equal(maxLevel + (10 * Math.Log10(hourlyOverMax * partOfLane)), Level(site), 0.02);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(55)]
    [InlineData(80)]
    [InlineData(120)]
    public void Every_spectrum_sums_to_its_lmax_at_any_speed(double mph)
    {
        Speed speed = Speed.FromMilesPerHour(mph);
        IEnumerable<VehicleEmission> emissions =
            from vehicle in Vehicle.BuiltIn
            from pavement in new[] { Pavement.Average, Pavement.Dgac, Pavement.Ogac, Pavement.Pcc }
            from throttle in Enum.GetValues<Throttle>()
            select new VehicleEmission(vehicle, pavement, throttle);
        foreach (VehicleEmission emission in emissions)
        {
            Assert.Equal(emission.MaxLevel(speed), emission.MaxSpectrum(speed).Level, 0.85);
        }
    }
}
