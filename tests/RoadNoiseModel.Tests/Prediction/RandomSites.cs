using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

internal static class RandomSites
{
    /// <summary>A graded road with a bend, and a seeded choice of everything that can stand beside it.</summary>
    public static Site Make(int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
        ImmutableArray<T> Perhaps<T>(int percent, params T[] items) => random.Next(100) < percent ? [.. items] : [];
        ImmutableArray<SitePoint> Beside(double y, double z) =>
            Points(
                (Between(-400, -100), y + Between(0, 3), z),
                (Between(-50, 50), y, z + Between(-0.5, 0.5)),
                (Between(100, 400), y + Between(0, 3), z)
            );

        double road = Between(-2, 3);
        return new Site
        {
            Ground = Ground.FromEfr(
                random.Next(3) switch
                {
                    0 => 150,
                    1 => 300,
                    _ => 5000,
                }
            ),
            Roadways =
            [
                Road() with
                {
                    Path = Points(
                        (-700, Between(-60, 0), road - Between(0, 16)),
                        (Between(-100, 100), 0, road),
                        (700, Between(-60, 0), road + Between(-5, 5))
                    ),
                    Lanes =
                    [
                        new Lane { Reverse = true, Traffic = Mixed },
                        new Lane
                        {
                            Name = "b",
                            Traffic = [Traffic(Vehicle.Auto, 1500, 65), Traffic(Vehicle.HeavyTruck, 150)],
                        },
                    ],
                },
            ],
            Barriers =
            [
                .. Perhaps(70, Wall(0, Between(0.5, 6)) with { Path = Beside(11, road) }),
                .. Perhaps(40, Wall(0, Between(2, 6)) with { Name = "far", Path = Beside(-25, road) }),
            ],
            Berms = Perhaps(
                30,
                new Berm
                {
                    Name = "berm",
                    Path = Beside(26, 0),
                    Height = M(Between(1, 3.5)),
                    TopWidth = M(Between(0, 3)),
                }
            ),
            TerrainLines = Perhaps(50, new TerrainLine { Name = "slope", Path = Beside(42, Between(-2, 2)) }),
            Zones = Perhaps(
                40,
                new GroundZone
                {
                    Name = "lot",
                    Ground = Ground.Pavement,
                    Outline = Rectangle(Between(-150, 0), 20, Between(10, 150), Between(40, 90)),
                }
            ),
            Buildings = Perhaps(
                40,
                [
                    .. Enumerable
                        .Range(-3, 7)
                        .Select(i => new Building
                        {
                            Name = $"house {i}",
                            Outline = Rectangle(30 * i, Between(58, 62), (30 * i) + Between(10, 24), 72),
                            Height = M(Between(4, 10)),
                        }),
                ]
            ),
            BuildingRows = Perhaps(
                15,
                new BuildingRow
                {
                    Name = "row",
                    Path = Beside(78, 0),
                    Height = M(6),
                    Coverage = 0.5,
                }
            ),
            TreeZones = Perhaps(
                15,
                new TreeZone
                {
                    Name = "wood",
                    Outline = Rectangle(20, 80, 200, 120),
                    Height = M(12),
                }
            ),
            Receivers =
            [
                At(Between(-150, 150), Between(47, 55)),
                At(Between(-100, 100), Between(74, 100)),
                At(Between(-400, 400), Between(100, 300), height: 4.5),
            ],
        };
    }
}
