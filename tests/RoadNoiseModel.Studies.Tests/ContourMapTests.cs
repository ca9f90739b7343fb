using RoadNoiseModel.Geometry;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

/// <summary>The maps of a report, against levels that are predicted at receivers.</summary>
public sealed class ContourMapTests
{
    private static readonly Box View = new(new Vec2(0, 50), new Vec2(600, 300));

    /// <summary>The middles of a row of houses, 14 m wide and 28 m apart, from 40 to 50 m off the road.</summary>
    private static readonly double[] HouseXs = [-56, -28, 0, 28, 56];

    private static readonly Site Street = Flat([.. HouseXs.Select(x => At(x, 36))]) with
    {
        Buildings = [.. HouseXs.Select(x => Block(x - 7, 40, x + 7, 50, height: 6))],
    };

    private static readonly Site[] Versions =
    [
        Street,
        Street with
        {
            Roadways = [Road(traffic: [.. Mixed.Select(flow => flow with { Volume = 2 * flow.Volume })])],
        },
        Street with
        {
            Barriers = [Wall(8, 4, half: 120)],
        },
        Street with
        {
            Roadways = [Road() with { Path = Along(0, z: 5) }],
            TerrainLines = [new TerrainLine { Name = "toe", Path = Along(16) }],
        },
        Street with
        {
            Roadways = [Road() with { Path = Along(130) }],
        },
    ];

    private static readonly Lazy<ContourMapSet> Maps = new(() => Make(Versions));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Levels_among_the_houses_are_those_of_receivers_there(int version)
    {
        var random = new Random(1);
        Receiver[] spots =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ => At((160 * random.NextDouble()) - 80, 20 + (70 * random.NextDouble()), z: null))
                .Where(spot => spot.Position.Y is < 37 or > 53),
        ];
        double[] direct = Levels(Versions[version] with { Receivers = [.. spots] });
        double[] errors =
        [
            .. spots.Select((spot, i) => Math.Abs(LevelAt(Maps.Value.Grids[version], spot) - direct[i])).Order(),
        ];
        Assert.InRange(errors.Average(), 0, 0.5);
        Assert.InRange(errors[(int)(0.95 * errors.Length)], 0, 1.5);
    }

    [Fact]
    public void Each_house_casts_a_shadow_that_the_gap_beside_it_does_not()
    {
        foreach (double x in HouseXs[..^1])
        {
            Receiver behind = InCellAt(x, 53);
            Receiver inGap = InCellAt(x + 14, 53);
            double[] direct = Levels(Street with { Receivers = [behind, inGap] });
            double mapped = LevelAt(Maps.Value.Grids[0], inGap) - LevelAt(Maps.Value.Grids[0], behind);
            Assert.InRange(mapped, 3, double.MaxValue);
            Assert.Equal(direct[1] - direct[0], mapped, 1.0);
        }
    }

    [Fact]
    public void Twice_the_traffic_shares_the_tracing_and_so_is_3_dB_louder_in_every_cell()
    {
        float[] changes = [.. Maps.Value.Grids[1].Values.Zip(Maps.Value.Grids[0].Values, (more, less) => more - less)];
        Assert.All(changes.Where(change => !float.IsNaN(change)), change => Assert.Equal(3.01, change, 0.01));
    }

    [Fact]
    public void Only_cells_on_the_lane_or_in_a_house_have_no_level()
    {
        Grid grid = Maps.Value.Grids[0];
        Assert.Equal(5, Maps.Value.Cell);
        Assert.Equal(242 * 122, grid.Values.Length);
        foreach ((int cell, float level) in grid.Values.Index())
        {
            Vec2 place = grid.Centre(cell % grid.Columns, cell / grid.Columns);
            bool isInHouse = place.Y is > 40 and < 50 && HouseXs.Any(x => Math.Abs(place.X - x) < 7);
            Assert.Equal(isInHouse || Math.Abs(place.Y) < 2, float.IsNaN(level));
        }
    }

    [Fact]
    public void The_stated_accuracy_holds_at_about_95_percent_of_other_places_near_the_receivers()
    {
        var random = new Random(2);
        Receiver Near(double x)
        {
            Vec2 offset = new Vec2(30 * Math.Sqrt(random.NextDouble()), 0).Turned(Math.Tau * random.NextDouble());
            return At(x + offset.X, 36 + offset.Y, z: null);
        }

        List<double> errors = [];
        foreach ((Site site, Grid grid) in Versions.Zip(Maps.Value.Grids))
        {
            Receiver[] spots = [.. Enumerable.Range(0, 100).Select(i => Near(HouseXs[i % HouseXs.Length]))];
            IEnumerable<double?> misses = Predictor
                .Predict(site with { Receivers = [.. spots] })
                .Zip(spots, (direct, spot) => direct.Leq - grid.ValueAt(spot.Position));
            errors.AddRange(misses.OfType<double>().Select(Math.Abs));
        }

        // The 95th of 100 samples lies between these parts of the whole in 19 trials out of 20.
        Assert.InRange((double)errors.Count(error => error <= Maps.Value.Accuracy) / errors.Count, 0.89, 0.99);
        Assert.Empty(Maps.Value.Warnings);
    }

    [Fact]
    public void One_thread_gives_the_same_map()
    {
        var options = new ContourMapOptions
        {
            KeyLevel = 66,
            Prediction = new PredictionOptions { Threads = 1 },
        };
        Assert.Equal(Maps.Value.Grids[2].Values, Make(Versions[..3], options).Grids[2].Values);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(-6)]
    public void Contours_agree_with_a_receiver_on_its_own_hill_or_in_its_own_hollow(double z)
    {
        Site site = Flat(At(0, 60, z), At(200, 60, z: null)) with { Barriers = [Wall(8, 3.5)] };
        ContourMapSet maps = Make([site]);
        Assert.All(site.Receivers.Zip(Levels(site)), pair =>
            Assert.Equal(pair.Second, LevelAt(maps.Grids[0], pair.First), 0.5)
        );
        Assert.Empty(maps.Warnings);
    }

    [Fact]
    public void Receivers_that_no_ground_can_pass_through_are_named()
    {
        Site site = Flat(At(0, 60, z: 12) with { Name = "high" }, At(0.3, 60, z: null) with { Name = "low" });
        string warning = Assert.Single(Make([site, site]).Warnings);
        Assert.Contains("6 m lower than that of receiver 'high'", warning, StringComparison.Ordinal);
        Assert.Contains("6 m higher than that of receiver 'low'", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void A_site_without_traffic_has_no_levels_and_one_without_receivers_has_no_accuracy()
    {
        ContourMapSet maps = Make([new Site(), Flat()]);
        Assert.All(maps.Grids[0].Values, level => Assert.True(float.IsNaN(level)));
        Assert.Equal(Level(Flat(At(10, 100))), LevelAt(maps.Grids[1], At(10, 100)), 0.5);
        Assert.Null(maps.Accuracy);
    }

    [Fact]
    public void A_finer_precision_gives_a_calculated_cell_the_level_of_a_receiver()
    {
        var options = new ContourMapOptions
        {
            Cell = 400,
            Prediction = new PredictionOptions { Precision = Precision.Fine },
        };
        Grid grid = Make([Street], options).Grids[0];
        SitePoint centre = grid.CellCentre(2, 1);
        Assert.Equal(Level(Street with { Receivers = [At(centre.X, centre.Y)] }), grid[2, 1]!.Value, 0.001);
    }

    [Fact]
    public void Too_small_a_cell_is_refused() =>
        Assert.Throws<TooManyCellsException>(() => Make([Street], new ContourMapOptions { Cell = 0.4 }));

    private static ContourMapSet Make(Site[] sites, ContourMapOptions? options = null) =>
        ContourMaps.Make(sites, View, options ?? new() { KeyLevel = 66 }, progress: null, CancellationToken.None);

    /// <summary>A receiver at the nearest centre of a cell; their edges are at multiples of 5 m.</summary>
    private static Receiver InCellAt(double x, double y) =>
        At((5 * Math.Floor(x / 5)) + 2.5, (5 * Math.Floor(y / 5)) + 2.5);

    private static double LevelAt(Grid grid, Receiver receiver) => grid.ValueAt(receiver.Position)!.Value;
}
