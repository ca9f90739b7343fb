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

    /// <summary>The baseline as a scenario, for a build that cannot share its types.</summary>
    public static string BaselineText =>
        """
            units metric
            roadway road {
              path (-1000, 0), (1000, 0)
              lane a { auto 1100 at 97; medium_truck 60 at 97; heavy_truck 75 at 97 }
              lane b { auto 1100 at 97; medium_truck 60 at 97; heavy_truck 75 at 97 }
              lane c { auto 1100 at 97; medium_truck 60 at 97; heavy_truck 75 at 97 }
              lane d { auto 1100 at 97; medium_truck 60 at 97; heavy_truck 75 at 97 }
            }
            barrier wall { path (-500, 15), (500, 15); height 4 }

            """
        + string.Concat(
            Baseline.Receivers.Select(
                (receiver, n) => $"receiver R{n} {{ at ({receiver.Position.X}, {receiver.Position.Y}) }}\n"
            )
        );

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
}
