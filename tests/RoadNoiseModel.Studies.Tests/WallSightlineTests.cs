using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

/// <summary>Where lines of sight cross a wall, by similar triangles. A stack is 3.5052 m high.</summary>
public class WallSightlineTests
{
    private static readonly NoiseBarrier Barrier = Wall(y: 10, height: 4, half: 100);
    private static readonly Roadway Trucks = Road(traffic: Traffic(Vehicle.HeavyTruck, 100));

    [Theory]
    [InlineData(30, 130)]
    [InlineData(-140, -40)]
    public void The_line_from_ear_to_stack_is_cut_at_the_wall_or_past_its_end(double x, double along)
    {
        WallView view = See(At(x, 40, z: 2), Trucks);

        Assert.Equal((along, 30, 3.5, true), (view.Along, view.Distance, view.Ear, view.IsBehind));
        Assert.Equal(3.5 + (0.0052 * 30 / 40), view.Sightline!.Value, precision: 9);
    }

    [Fact]
    public void A_higher_lane_counts_up_to_twice_as_far_as_the_nearest()
    {
        Roadway Raised(double y) => Trucks with { Name = "ramp", Path = Along(y, z: 6) };

        Assert.Equal(1.5 + (8.0052 * 30 / 60), See(At(0, 40), Trucks, Raised(-20)).Sightline!.Value, precision: 9);
        Assert.Equal(1.5 + (2.0052 * 30 / 40), See(At(0, 40), Trucks, Raised(-50)).Sightline!.Value, precision: 9);
    }

    [Fact]
    public void There_is_none_from_across_the_road_or_to_a_road_without_trucks()
    {
        Assert.Equal((null, false), (See(At(0, -40), Trucks).Sightline, See(At(0, -40), Trucks).IsBehind));
        Assert.Null(See(At(0, 40), Road(traffic: Traffic(Vehicle.Auto, 100))).Sightline);
    }

    private static WallView See(Receiver receiver, params Roadway[] roads) =>
        new WallSightlines(new Site { Roadways = [.. roads] }, Barrier).Of(receiver);
}
