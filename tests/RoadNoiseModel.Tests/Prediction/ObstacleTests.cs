using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class ObstacleTests
{
    private static readonly Site Open = Flat(At(0, 60));

    [Fact]
    public void A_berm_is_the_terrain_lines_of_its_toes_and_top()
    {
        Berm berm = new()
        {
            Name = "berm",
            Path = Along(20, half: 2000),
            Height = M(3),
            TopWidth = M(2),
            LeftSlope = 3,
            RightSlope = 2,
        };
        static TerrainLine Line(double y, double z) => new() { Name = "t", Path = Along(y, z, 2000) };
        TerrainLine[] lines = [Line(13, 0), Line(19, 3), Line(21, 3), Line(30, 0)];
        Assert.Equal(Level(Open with { TerrainLines = [.. lines] }), Level(Open with { Berms = [berm] }), 0.02);
    }

    [Fact]
    public void A_wall_without_z_stands_on_the_berm_and_a_parapet_on_the_deck()
    {
        NoiseBarrier loose = Wall(0, 2) with { Path = [new(-50, 20), new(50, 23)] };
        Site placed = Placement.Place(
            Open with
            {
                Roadways = [Road(), Road(z: 7) with { Path = Along(-40, 7), OnStructure = true }],
                Berms =
                [
                    new()
                    {
                        Name = "berm",
                        Path = Along(20),
                        Height = M(3),
                    },
                ],
                Barriers = [loose, loose with { Path = [new(-50, -34), new(50, -34)], OnStructure = true }],
            }
        );
        Assert.Equal(
            [3, 1.5, 7, 7],
            placed.Barriers.SelectMany(wall => wall.Path).Select(point => Math.Round(point.Z!.Value, 6))
        );
    }

    [Fact]
    public void A_parapet_screens_its_own_road_but_not_the_one_beneath()
    {
        NoiseBarrier parapet = Wall(35.5, 2, z: 9) with { OnStructure = true };
        Roadway viaduct = Road() with { Path = Along(30, 9), OnStructure = true };
        Site beneath = Open with { Roadways = [Road(), viaduct with { Lanes = [new Lane()] }] };
        Assert.Equal(Level(beneath), Level(beneath with { Barriers = [parapet] }), 0.01);
        Assert.InRange(
            Level(Open with { Roadways = [viaduct] }) - Level(Open with { Roadways = [viaduct], Barriers = [parapet] }),
            3,
            15
        );
    }

    [Fact]
    public void Each_further_wall_in_a_row_lowers_the_level()
    {
        NoiseBarrier[] walls = [Wall(8, 3), Wall(25, 4), Wall(45, 4)];
        double[] levels =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(count =>
                    Level(
                        Open with
                        {
                            Barriers = [.. walls.Take(count)],
                            Propagation = new() { Reflections = 0 },
                        }
                    )
                ),
        ];
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, 1, 12));
    }

    [Fact]
    public void A_thin_building_screens_as_a_wall_does() =>
        Assert.Equal(
            Level(Open with { Barriers = [Wall(20, 5)] }),
            Level(
                Open with
                {
                    Buildings =
                    [
                        new()
                        {
                            Name = "slab",
                            Outline = Rectangle(-1000, 19.99, 1000, 20.01),
                            Height = M(5),
                        },
                    ],
                }
            ),
            1.0
        );

    [Fact]
    public void A_row_is_a_wall_with_gaps_and_each_further_row_takes_1_5_dB_up_to_10()
    {
        // Unlimited and on hard ground, so that no band meets a cap.
        Site hard = Open with
        {
            Ground = Ground.Pavement,
            Propagation = new() { AttenuationLimit = 100, Reflections = 0 },
        };
        Site Rows(int count) =>
            hard with
            {
                BuildingRows =
                [
                    .. Enumerable
                        .Range(0, count)
                        .Select(i => new BuildingRow
                        {
                            Name = "r",
                            Path = Along(20 + (1e-3 * i)),
                            Height = M(7),
                            Coverage = 0.6,
                        }),
                ],
            };
        double open = Level(hard);
        double walled = Level(hard with { Barriers = [Wall(20, 7)] });
        double one = 10 * Math.Log10((0.4 * Math.Pow(10, open / 10)) + (0.6 * Math.Pow(10, walled / 10)));
        Assert.Equal(one, Level(Rows(1)), 0.05);
        Assert.Equal(one - 3, Level(Rows(3)), 0.05);
        Assert.Equal(open - 10, Level(Rows(12)), 0.05);
    }

    // ISO 9613-2: 0.06 dB/m at 1 kHz, for 200 m at most.
    [Theory]
    [InlineData(50, 15, 3)]
    [InlineData(300, 15, 12)]
    [InlineData(50, 0.2, 0)]
    public void Foliage_takes_its_rate_over_the_length_that_the_ray_is_in_it(
        double depth,
        double height,
        double expected
    )
    {
        Site site = new()
        {
            Roadways = [Road(1, 0, Traffic(Vehicle.Auto with { UpperShare = 1 }, 1000))],
            Receivers = [At(0, 400)],
        };
        TreeZone wood = new()
        {
            Name = "wood",
            Outline = Rectangle(-50, 20, 50, 20 + depth),
            Height = M(height),
        };
        double At1000(Site which) => Predictor.Predict(which)[0].Spectrum!.AtHertz(1000);
        Assert.Equal(expected, At1000(site) - At1000(site with { TreeZones = [wood, wood] }), 0.01);
    }

    [Fact]
    public void An_explanation_adds_up_and_names_each_loss()
    {
        Site walled = Open with { Barriers = [Wall(10, 4)] };
        Budget open = Explanation.Of(Open, 0, new()).Total!;
        Budget behind = Explanation.Of(walled, 0, new()).Total!;
        Assert.Equal(Level(walled), behind.Leq, 0.001);
        Assert.Equal(10 * Math.Log10(15.24 / 60 * Math.Atan(1000 / 60.0) * 2 / Math.PI), behind.Distance, 0.02);
        Assert.Equal(
            (0, 0, 0),
            (Math.Round(open.Barriers, 6), Math.Round(open.Trees, 6), Math.Round(open.Reflections, 6))
        );
        Assert.Equal(open.Ground, behind.Ground, 0.05);
        Assert.Equal(Level(walled) - Level(Open), behind.Barriers + behind.Air - open.Air, 0.05);
        Assert.Equal("across barrier 'wall'", Assert.Single(Explanation.Of(walled, 0, new()).Paths).Way);
    }
}
