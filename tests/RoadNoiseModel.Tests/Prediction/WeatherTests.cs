using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

/// <summary>Whole sites in weather. The levels of single paths are checked in the validation.</summary>
public class WeatherTests
{
    private static readonly Site TwoSides = Flat(At(0, 300), At(0, -300));

    private static Weather Wind(double metresPerSecond, double? from) =>
        new() { WindSpeed = Speed.FromMetresPerSecond(metresPerSecond), WindFrom = from };

    private static double[] Changes(Site site, Weather weather) =>
        [.. Levels(site with { Weather = weather }).Zip(Levels(site), (level, still) => level - still)];

    [Fact]
    public void Over_lawn_a_breeze_adds_decibels_downwind_and_takes_some_upwind()
    {
        double[] changes = Changes(TwoSides, Wind(3, from: 180));

        Assert.True(changes[0] > 5);
        Assert.True(changes[1] < -2);
    }

    [Fact]
    public void The_direction_is_from_true_north()
    {
        Site turned = TwoSides with { TrueNorth = 90, Weather = Wind(3, from: 90) };

        Assert.Equal(Levels(TwoSides with { Weather = Wind(3, from: 180) }), Levels(turned), (a, b) =>
            Math.Abs(a - b) < 1e-4
        );
    }

    [Fact]
    public void An_inversion_raises_both_sides_alike()
    {
        double[] changes = Changes(TwoSides, new Weather { TemperatureGradient = 0.1 });

        Assert.True(changes[0] > 3);
        Assert.Equal(changes[0], changes[1], 0.1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Levels_pass_through_calm_without_a_jump(int seed)
    {
        Site site = RandomSites.Make(seed);
        Weather[] faint =
        [
            Wind(1e-4, 0),
            Wind(1e-4, 180),
            new() { TemperatureGradient = 1e-6 },
            new() { TemperatureGradient = -1e-6 },
        ];

        Assert.All(Changes(site, new Weather()), change => Assert.Equal(0, change));
        Assert.All(faint.SelectMany(weather => Changes(site, weather)), change => Assert.Equal(0, change, 0.02));
    }

    /// <summary>A step of 0.002 m/s in B is one of 1 cm/s in the wind.</summary>
    [Theory]
    [InlineData(0, 300)]
    [InlineData(4, 300)]
    [InlineData(0, 20000)]
    public void A_path_changes_smoothly_from_upwind_to_downwind(double wall, double efr)
    {
        var section = new CrossSection([new(-20, 0, 20000), new(5, 0, efr), new(10, 0, efr, wall), new(420, 0, efr)]);
        double[] levels =
        [
            .. Enumerable
                .Range(-300, 601)
                .Select(step => section.Gain(0.1, 200, 1.5, new SoundProfile(0.002 * step, 0, 1e-6)))
                .Select(gain => TrafficWeighted(gain.AtHertz)),
        ];

        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, 0.3));
    }

    [Fact]
    public void The_wildest_weather_gives_finite_levels_on_any_site()
    {
        var random = new Random(20);
        for (int seed = 0; seed < 24; seed++)
        {
            Weather weather = Wind(seed % 3 == 0 ? 0 : 30, 360 * random.NextDouble()) with
            {
                WindHeight = M(seed % 2 == 0 ? 0.5 : 100),
                TemperatureGradient = seed % 4 < 2 ? 0.5 : -0.3,
            };

            Assert.All(Changes(RandomSites.Make(seed), weather), change => Assert.InRange(change, -35, 35));
        }
    }

    [Theory]
    [InlineData(1, 200)]
    [InlineData(2, 20)]
    public void A_town_in_weather_is_within_a_tenth_of_a_decibel_of_exhaustive(int seed, double from)
    {
        Site town = RandomTowns.Make(seed, blocks: 3) with { Weather = Wind(4, from) with { Time = TimeOfDay.Night } };

        Assert.All(Levels(town, Precision.Exhaustive).Zip(Levels(town)), pair =>
            Assert.Equal(pair.First, pair.Second, 0.1)
        );
    }

    [Fact]
    public void Distant_lanes_that_an_inversion_carries_over_water_are_not_left_out()
    {
        Site site = Flat(At(0, 300)) with
        {
            Roadways = [Road(half: 30_000)],
            Ground = Ground.Pavement,
            Weather = Wind(3, from: null) with { Time = TimeOfDay.Night },
        };

        Assert.Equal(Levels(site, Precision.Exhaustive)[0], Level(site), 0.05);
    }

    [Fact]
    public void A_wind_carries_sound_over_a_wall_and_over_a_hill()
    {
        var ridge = new Berm
        {
            Name = "hill",
            Path = Along(60),
            Height = M(5),
        };
        Site far = Flat(At(0, 300));

        Assert.True(Changes(far with { Barriers = [Wall(10, 4)] }, Wind(5, from: 180))[0] > 2);
        Assert.True(Changes(far with { Berms = [ridge] }, Wind(5, from: 180))[0] > 2);
    }

    [Fact]
    public void An_explanation_gives_the_change_from_still_air_a_step_of_its_own()
    {
        Site site = Flat(At(0, 200)) with { Barriers = [Wall(10, 3), Wall(-10, 5) with { Name = "far" }] };
        Site windy = site with { Weather = Wind(4, from: 180) };

        Budget still = Explanation.Of(site, 0).Total!;
        Budget total = Explanation.Of(windy, 0).Total!;

        Assert.Equal(0, still.Weather);
        Assert.Equal(Level(windy), total.Leq, 1e-6);
        Assert.Equal(Level(windy) - Level(site), total.Weather, 1e-6);
        Assert.Equal(still.Barriers, total.Barriers, 0.1);
        Assert.Equal(still.Reflections, total.Reflections, 0.1);
    }
}
