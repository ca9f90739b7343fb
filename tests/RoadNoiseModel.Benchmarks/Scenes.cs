using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Benchmarks;

internal static class Scenes
{
    /// <summary>
    /// Four lanes 2 km long with autos, medium and heavy trucks, a 4 m wall 1 km long, and 500 receivers on lawn.
    /// </summary>
    public static Site Baseline { get; } =
        new()
        {
            Roadways =
            [
                new Roadway
                {
                    Name = "road",
                    Path = Along(0),
                    Lanes =
                    [
                        .. Enumerable
                            .Range(0, 4)
                            .Select(i => new Lane
                            {
                                Name = $"{i}",
                                Width = M(3.66),
                                Traffic = Mixed,
                            }),
                    ],
                },
            ],
            Barriers = [Wall(15, 4, 500)],
            Receivers = [.. Enumerable.Range(0, 500).Select(n => At(-490 + (20 * (n % 50)), 25 + (25 * (n / 50))))],
        };

    /// <summary>
    /// The same road as roadways of 1 km with a point every 100 m, a wall beside every other one, and the same
    /// receivers at the middle.
    /// </summary>
    public static Site Corridor(int kilometres)
    {
        ImmutableArray<SitePoint> Piece(int index, double y) =>
            [
                .. Enumerable
                    .Range(0, 11)
                    .Select(i => new SitePoint((1000 * (index - (kilometres / 2))) + (100 * i) - 500, y, 0)),
            ];
        return Baseline with
        {
            Roadways =
            [
                .. Enumerable.Range(0, kilometres).Select(i => Baseline.Roadways[0] with { Path = Piece(i, 0) }),
            ],
            Barriers =
            [
                .. Enumerable
                    .Range(0, kilometres)
                    .Where(i => (i - (kilometres / 2)) % 2 == 0)
                    .Select(i => Baseline.Barriers[0] with { Path = Piece(i, 15) }),
            ],
        };
    }

    /// <summary>
    /// A grid of 600 streets 100 m long, 2,000 buildings in its blocks, and 1,000 receivers 2 m in front of them.
    /// </summary>
    public static Site Town()
    {
        var random = new Random(1);
        (int X, int Y)[] blocks = [.. Enumerable.Range(0, 300).Select(n => (100 * (n % 20), 100 * (n / 20)))];
        (double X, double Y)[] lots =
        [
            .. blocks.SelectMany(block =>
                Enumerable
                    .Range(0, 9)
                    .Where(n => n != 4)
                    .Select(n =>
                        (
                            block.X + 10 + (29 * (n % 3)) + (4 * random.NextDouble()),
                            block.Y + 10 + (29 * (n / 3)) + (4 * random.NextDouble())
                        )
                    )
            ),
        ];
        random.Shuffle(lots);
        Roadway Street(int x, int y, int dx, int dy) =>
            new()
            {
                Name = $"{x} {y} {dx}",
                Path = Points((x, y, 0), (x + dx, y + dy, 0)),
                Lanes =
                [
                    new Lane
                    {
                        Width = M(7),
                        Traffic =
                        [
                            Traffic(Emission.Vehicle.Auto, 100 + random.Next(900), 30),
                            Traffic(Emission.Vehicle.HeavyTruck, random.Next(40), 30),
                        ],
                    },
                ],
            };
        return new Site
        {
            Roadways =
            [
                .. blocks.SelectMany(block =>
                    new[] { Street(block.X, block.Y, 100, 0), Street(block.X, block.Y, 0, 100) }
                ),
            ],
            Buildings =
            [
                .. lots[..2000]
                    .Select(
                        (lot, n) =>
                            new Building
                            {
                                Name = $"{n}",
                                Outline = Rectangle(lot.X, lot.Y, lot.X + 18, lot.Y + 14),
                                Height = M(6 + random.Next(9)),
                            }
                    ),
            ],
            Receivers = [.. lots[..1000].Select(lot => At(lot.X + 9, lot.Y - 2, height: 4))],
        };
    }
}
