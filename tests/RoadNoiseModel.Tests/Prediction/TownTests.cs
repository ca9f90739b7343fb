using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

/// <summary>The sampling among many buildings, where most paths are guessed and few are traced.</summary>
public class TownTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Streets_and_courtyards_are_within_a_tenth_of_a_decibel_of_exhaustive(int seed)
    {
        Site town = RandomTowns.Make(seed, blocks: 4);
        double[] exhaustive = Levels(town, Precision.Exhaustive);

        Assert.True(exhaustive.Max() - exhaustive.Min() > 15, "Some receivers must be quiet.");
        Assert.All(exhaustive.Zip(Levels(town)), pair => Assert.Equal(pair.First, pair.Second, 0.1));
    }

    [Fact]
    public void A_town_that_is_drawn_with_closed_barriers_is_as_near()
    {
        static NoiseBarrier AsBarrier(Building house) =>
            Wall(0, house.Height.Metres) with
            {
                Path = [.. house.Outline, house.Outline[0]],
            };
        Site town = RandomTowns.Make(seed: 5, blocks: 3);
        Site drawn = town with { Buildings = [], Barriers = [.. town.Buildings.Select(AsBarrier)] };

        Assert.All(Levels(drawn, Precision.Exhaustive).Zip(Levels(drawn)), pair =>
            Assert.Equal(pair.First, pair.Second, 0.1)
        );
    }

    /// <summary>
    /// A road of 20 cm is a point, which leaves the sampling nothing to decide. All the ground is paved, so the rest of
    /// the street can be left out.
    /// </summary>
    [Fact]
    public void Exhaustive_is_the_sum_over_a_street_cut_into_points()
    {
        const double Step = 0.2;
        Site town = RandomTowns.Make(seed: 3, blocks: 1) with { Ground = Pavement.Average.Surface };
        Site From(double x, double length)
        {
            // Far from the origin, so that a short road is not taken to be in degrees.
            Site part = town with
            {
                Roadways = [town.Roadways[0] with { Path = Points((x, 0, 0), (x + length, 0, 0)) }],
            };
            return part.Map(item => item.Moved(point => point with { X = point.X + 1000 }));
        }

        double[][] points =
        [
            .. Enumerable
                .Range(0, (int)(RandomTowns.BlockSize / Step))
                .Select(n => Levels(From(n * Step, Step), Precision.Exhaustive)),
        ];

        double[] whole = Levels(From(0, RandomTowns.BlockSize), Precision.Exhaustive);

        Assert.All(whole.Index(), level =>
            Assert.Equal(Decibels.Sum(points.Select(point => point[level.Index])), level.Item, 0.05)
        );
    }

    [Fact]
    public void A_faint_road_has_the_level_in_a_breakdown_that_it_has_alone()
    {
        Site town = RandomTowns.Make(seed: 6, blocks: 3) with { Propagation = new() { Reflections = 0 } };
        Roadway faint = Road(half: 100, z: 0, Traffic(Vehicle.Auto, 1)) with { Name = "faint", Path = Along(-150) };
        Site site = town with { Roadways = [.. town.Roadways, faint], Receivers = [At(100, 7, height: 4)] };
        Site alone = site with
        {
            Roadways =
            [
                .. town.Roadways.Select(street => street with { Lanes = [street.Lanes[0] with { Traffic = [] }] }),
                faint,
            ],
        };

        ReceiverLevel level = Predictor.Predict(site, new PredictionOptions { Contributions = true })[0];

        Assert.True(level.Leq > Level(alone) + 20);
        Assert.Equal(Level(alone), level.Contributions[^1].Spectrum.Level, 0.3);
        Assert.Equal(Level(site), Decibels.Sum(level.Contributions.Select(part => part.Spectrum.Level)), 1e-6);
    }

    [Fact]
    public void A_level_does_not_depend_on_the_other_receivers_or_the_threads()
    {
        Site town = RandomTowns.Make(seed: 4, blocks: 3);
        ImmutableArray<ReceiverLevel> together = Predictor.Predict(town, new PredictionOptions { Threads = 2 });

        Assert.All(together, level => Assert.Equal(level.Leq, Level(town with { Receivers = [level.Receiver] })));
    }

    [Fact]
    public void A_hundred_buildings_need_few_of_their_paths_traced()
    {
        Site town = RandomTowns.Make(seed: 1, blocks: 4);
        int Paths(Precision precision)
        {
            var simulation = new Sampling.Simulation(town, new PredictionOptions { Precision = precision });
            return simulation.NewTracer().Trace(RoadNoiseModel.Paths.Listener.At(simulation.Site.Receivers[0])).Paths;
        }

        Assert.InRange(Paths(Precision.Normal), 1, Paths(Precision.Exhaustive) / 10);
    }
}
