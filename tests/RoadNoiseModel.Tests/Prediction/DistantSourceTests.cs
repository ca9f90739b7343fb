using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class DistantSourceTests
{
    [Theory]
    [InlineData(30)]
    [InlineData(1500)]
    public void What_is_left_out_of_a_long_road_is_within_the_bound(double distance)
    {
        // A part that is predicted alone, with nothing nearer, is never left out; a nearly silent lane keeps the
        // receiver within 5 km of traffic.
        Roadway Part(int i) => Road() with { Path = Points((2000 * i, 0, 0), (2000 * (i + 1), 0, 0)) };
        Roadway whisper = Road(10, 0, Traffic(Vehicle.Auto, 1e-9)) with { Path = Along(-100, 0, 10) };
        Site site = new() { Ground = Ground.Pavement, Receivers = [At(0, distance)] };
        double sum = Decibels.Sum(
            Enumerable.Range(-15, 30).Select(i => Level(site with { Roadways = [Part(i), whisper] }))
        );
        Assert.Equal(sum, Level(site with { Roadways = [.. Enumerable.Range(-15, 30).Select(Part)] }), 0.05);
    }

    [Fact]
    public void A_distant_road_counts_in_an_hour_when_the_near_one_is_silent()
    {
        Flow[] Hours(double atNight) =>
            [Traffic(Vehicle.Auto, 2000) with { Hour = 12 }, Traffic(Vehicle.Auto, atNight) with { Hour = 2 }];
        Roadway far = Road(500, 0, Hours(100)) with { Path = Along(-4000, 0, 500) };
        double? AtNight(params Roadway[] roads) =>
            Predictor.Predict(new Site { Roadways = [.. roads], Receivers = [At(0, 20)] })[0].Hourly[2];
        Assert.Equal(
            AtNight(far, Road() with { Lanes = [new Lane { Width = M(4) }] })!.Value,
            AtNight(far, Road(1000, 0, Hours(0)))!.Value,
            0.05
        );
    }
}
