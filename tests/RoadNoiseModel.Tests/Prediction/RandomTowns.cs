using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

internal static class RandomTowns
{
    /// <summary>Metres from street to street.</summary>
    public const double BlockSize = 80;

    /// <summary>A grid of streets. Each block is a ring of houses with a few gaps, round a courtyard.</summary>
    public static Site Make(int seed, int blocks)
    {
        var random = new Random(seed);
        Roadway Street(double x0, double y0, double x1, double y1) =>
            new()
            {
                Name = "street",
                Path = Points((x0, y0, 0), (x1, y1, 0)),
                Lanes =
                [
                    new Lane
                    {
                        Width = M(7),
                        Traffic =
                        [
                            Traffic(Vehicle.Auto, 50 + random.Next(900), 30),
                            Traffic(Vehicle.HeavyTruck, random.Next(40), 30),
                        ],
                    },
                ],
            };

        IEnumerable<Building> Houses(int block)
        {
            const int Courtyard = 4;
            const double Lot = 20;
            foreach (int lot in Enumerable.Range(0, 9).Where(lot => lot != Courtyard))
            {
                double x = (BlockSize * (block % blocks)) + 10 + (Lot * (lot % 3));
                double y = (BlockSize * (block / blocks)) + 10 + (Lot * (lot / 3));
                double gap = random.Next(4) == 0 ? 1 + (4 * random.NextDouble()) : 0;
                yield return Block(x, y, x + Lot - gap, y + Lot - gap, height: 6 + random.Next(10));
            }
        }

        double side = BlockSize * blocks;
        double[] lines = [.. Enumerable.Range(0, blocks + 1).Select(line => BlockSize * line)];
        double[] corners = lines[..^1];
        return new Site
        {
            Roadways = [.. lines.Select(y => Street(0, y, side, y)), .. lines.Select(x => Street(x, 0, x, side))],
            Buildings = [.. Enumerable.Range(0, blocks * blocks).SelectMany(Houses)],
            Receivers =
            [
                .. corners.Select(corner => At(corner + 37, corner + 42)),
                .. corners.Select(corner => At(corner + 25, 8, height: 4)),
            ],
        };
    }
}
