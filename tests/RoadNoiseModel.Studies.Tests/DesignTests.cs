using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class DesignTests
{
    [Theory]
    [InlineData(1, null, null)]
    [InlineData(2, null, null)]
    [InlineData(3, 1.5, null)]
    [InlineData(4, null, 700.0)]
    public void The_search_finds_what_a_full_run_of_every_design_finds(int seed, double? step, double? budget)
    {
        double[] heights = [0, 2.5, 4, 5.5];
        var designer = new BarrierDesigner(
            Street(new Random(seed), heights[1..]),
            null,
            new Policy(),
            new DesignLimits(step, budget),
            new PredictionOptions(),
            default
        );
        bool KeepsStep(int[] design) =>
            design
                .Zip(design.Skip(1))
                .All(pair =>
                    pair.First == 0
                    || pair.Second == 0
                    || !(Math.Abs(heights[pair.First] - heights[pair.Second]) > step)
                );
        Merit best = Enumerable
            .Range(0, 256)
            .Select(n => new[] { n % 4, n / 4 % 4, n / 16 % 4, n / 64 })
            .Where(KeepsStep)
            .Select(design => designer.Check(design).Merit)
            .Where(merit => !(merit.Cost > budget))
            .Max();
        BarrierDesign found = designer.Design();
        Assert.True(best.Dwellings > 0 && KeepsStep(found.Choices));
        Assert.Equal((best.Dwellings, best.MeetsGoal), (found.Merit.Dwellings, found.Merit.MeetsGoal));
        Assert.InRange(found.Cost, best.Cost - 1e-6, 1.02 * best.Cost);
    }

    [Fact]
    public void A_wall_that_must_hide_the_stacks_reaches_the_sight_line()
    {
        // From a stack 3.5052 m high to an ear 1.5 m high and 30 m away, the line is 2.84 m high at 10 m.
        Site site = Street(new Random(1), [2, 2.8, 2.9, 4]) with { Receivers = [At(0, 30)] };
        BarrierDesign design = new BarrierDesigner(
            site,
            null,
            new Policy { Benefit = 1, DesignGoal = 1 },
            new DesignLimits(HidesStacks: true),
            new PredictionOptions(),
            default
        ).Design();
        Assert.Equal(
            2.9,
            design
                .Site.Barriers[0]
                .SegmentHeights[1..3]
                .Select(height => height.Metres)
                .Where(height => height > 0)
                .Min()
        );
    }

    private static Site Street(Random random, double[] heights) =>
        new()
        {
            Roadways =
            [
                new Roadway
                {
                    Name = "road",
                    Path = Along(0),
                    Lanes = [new Lane { Traffic = [.. Mixed.Select(flow => flow with { Volume = 4 * flow.Volume })] }],
                },
            ],
            Barriers =
            [
                Wall(10, 0, 100) with
                {
                    Path = [new(-130, 10, 0), new(-50, 10, 0), new(0, 10, 0), new(60, 10, 0), new(150, 10, 0)],
                    DesignHeights = [.. heights.Select(M)],
                },
            ],
            Receivers =
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(i =>
                        At(-70 + (140 * random.NextDouble()), 18 + (25 * random.NextDouble())) with
                        {
                            Dwellings = 1 + i,
                        }
                    ),
            ],
        };
}
