using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class TrafficTests
{
    [Fact]
    public void Cars_leave_a_stop_at_their_steady_acceleration()
    {
        // v^2 = 2 a s with a = 1.5 m/s2: 10 m/s after 33.3 m.
        List<LaneCell> cells = Drive(
            Road(100, 0, Traffic(Vehicle.Auto, 1000, 10 / 0.44704)),
            new FlowControl { Affected = 0.4 }
        );
        Motion[] slowed = [.. cells.SelectMany(cell => cell.Motions).Where(motion => motion.Throttle == Throttle.Full)];
        Assert.Equal(4, slowed.Length);

        // The 400 that stop take sqrt(2 s / a) seconds each over the first three cells of 10 m.
        double vehicleSeconds = slowed
            .Take(3)
            .Sum(motion => motion.Flow.Volume * 10 / motion.Flow.Speed.MetresPerSecond);
        Assert.Equal(400 * Math.Sqrt(2 * 30 / 1.5), vehicleSeconds, 0.01);
        Assert.Equal(600, cells[0].Motions.Single(motion => motion.Throttle == Throttle.Cruise).Flow.Volume, 1e-9);
        Assert.Equal(1000, cells[^1].Motions.Single().Flow.Volume);
    }

    [Fact]
    public void On_a_long_grade_a_truck_settles_where_its_power_balances_the_climb()
    {
        Roadway climb = Road(0, 0, Traffic(Vehicle.HeavyTruck, 100)) with { Path = Points((0, 0, 0), (3000, 0, 150)) };
        Motion last = Drive(climb)[^1].Motions.Single();
        double v = last.Flow.Speed.MetresPerSecond;
        Assert.Equal(Throttle.Full, last.Throttle);
        Assert.Equal(7.1, v * ((9.81 * (0.007 + 0.05)) + (1e-4 * v * v)), 0.03);
    }

    [Fact]
    public void On_a_5_percent_grade_only_the_climbing_trucks_change()
    {
        static double Change(Vehicle vehicle, bool reverse) =>
            LevelBesideGrade(0.05, vehicle, reverse) - LevelBesideGrade(0, vehicle, reverse);

        Assert.Equal(0, Change(Vehicle.Auto, reverse: false), 0.1);
        Assert.Equal(0, Change(Vehicle.HeavyTruck, reverse: true), 0.1);

        // At 25 mph a truck holds its speed, and full throttle raises C from 74.3 to 80 dB; its spectrum changes too.
        double tyres = Math.Pow(25, 3.587985) * Math.Pow(10, 2.1019665);
        double expected = 10 * Math.Log10((tyres + 1e8) / (tyres + Math.Pow(10, 7.4298135)));
        Assert.Equal(expected, Change(Vehicle.HeavyTruck, reverse: false), 0.5);
    }

    [Fact]
    public void A_stretch_equals_a_roadway_of_its_own()
    {
        ImmutableArray<Flow> fewer = [Traffic(Vehicle.Auto, 300, 40)];
        RoadStretch stretch = new(M(1000), M(2000))
        {
            Pavement = Pavement.Pcc,
            Traffic = ImmutableDictionary<string, ImmutableArray<Flow>>.Empty.Add("", fewer),
        };
        Roadway west = Road() with { Path = Points((-1000, 0, 0), (0, 0, 0)) };
        Roadway east = Road(0, 0, [.. fewer, .. Mixed[1..]]) with
        {
            Path = Points((0, 0, 0), (1000, 0, 0)),
            Pavement = Pavement.Pcc,
        };
        Site site = Flat(At(-40, 30), At(3, 20), At(90, 30));
        double[] separate = [.. Levels(site with { Roadways = [west, east] })];
        double[] stretched = [.. Levels(site with { Roadways = [Road() with { Stretches = [stretch] }] })];
        for (int receiver = 0; receiver < site.Receivers.Length; receiver++)
        {
            Assert.Equal(separate[receiver], stretched[receiver], 0.02);
        }
    }

    [Fact]
    public void Steady_traffic_has_Ldn_and_Lden_above_its_Leq_by_the_penalties()
    {
        Flow[] allDay = [.. Enumerable.Range(0, 24).Select(hour => Traffic(Vehicle.Auto, 500) with { Hour = hour })];
        ReceiverLevel level = Predictor.Predict(Flat(At(0, 30)) with { Roadways = [Road(1000, 0, allDay)] })[0];
        Assert.Equal(10 * Math.Log10((15 + 90) / 24.0), level.Ldn!.Value - level.Leq!.Value, 1e-6);
        Assert.Equal(10 * Math.Log10((12 + (3 * Math.Sqrt(10)) + 90) / 24), level.Lden!.Value - level.Leq.Value, 1e-6);
        Assert.Null(Predictor.Predict(Flat(At(0, 30)) with { Roadways = [Road(1000, 0, allDay[1..])] })[0].Ldn);
    }

    [Fact]
    public void A_vehicle_with_its_own_remel_keeps_the_pavement_effect_of_its_class()
    {
        Vehicle own = Vehicle.Auto with { Remel = new Remel(30, 20, 0), Adjustment = 1 };
        Speed speed = Speed.FromMilesPerHour(100);
        Assert.Equal(81, new VehicleEmission(own, Pavement.Average).MaxLevel(speed), 1e-6);
        Assert.Equal(81 + 3.520004 - 1.148546, new VehicleEmission(own, Pavement.Pcc).MaxLevel(speed), 0.01);
    }

    private static double LevelBesideGrade(double grade, Vehicle vehicle, bool reverse)
    {
        Roadway road = Road() with
        {
            Path = Points((-500, 0, -500 * grade), (500, 0, 500 * grade)),
            Lanes = [new Lane { Reverse = reverse, Traffic = [Traffic(vehicle, 100, 25)] }],
        };
        return Level(Flat(At(0, 30)) with { Roadways = [road] });
    }

    private static List<LaneCell> Drive(Roadway road, params FlowControl[] controls)
    {
        Lane controlled = road.Lanes[0] with { Controls = [.. controls] };
        var site = new Site { Roadways = [road with { Lanes = [controlled] }] };
        return LaneDriver.Drive(LanePath.Of(site)[0], hour: null, new SlowedTraffic());
    }
}
