using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class DesignTests
{
    /// <summary>Metres, for each of the four segments of the street's wall.</summary>
    private static readonly double[] Heights = [0, 2.5, 4, 5.5];

    /// <summary>The wall's segments are 80, 50, 60 and 90 m long.</summary>
    private static readonly double[] SegmentLengths = [80, 50, 60, 90];

    [Theory]
    [InlineData(1, null, null)]
    [InlineData(2, null, null)]
    [InlineData(3, 1.5, null)]
    [InlineData(4, null, 700.0)]
    public void The_search_finds_what_a_full_run_of_every_design_finds(int seed, double? step, double? budget)
    {
        var designer = new BarrierDesigner(
            Street(seed),
            existing: null,
            new Policy(),
            new DesignLimits(step, budget),
            new PredictionOptions(),
            CancellationToken.None
        );
        Merit best = EveryDesign()
            .Where(design => KeepsStep(design, step))
            .Select(design => designer.Check(design).Merit)
            .Where(merit => budget is null || merit.Cost <= budget)
            .Max();

        BarrierDesign found = designer.Design();

        Assert.True(best.Dwellings > 0);
        Assert.True(KeepsStep(found.Choices, step));
        Assert.Equal((best.Dwellings, best.MeetsGoal), (found.Merit.Dwellings, found.Merit.MeetsGoal));
        Assert.InRange(found.Cost, best.Cost - 1e-6, 1.02 * best.Cost);
    }

    /// <summary>From 200 m, a segment of 5 m looks much smaller than a piece of lane usually is.</summary>
    [Fact]
    public void Short_segments_of_a_distant_wall_are_each_booked_their_share()
    {
        const int Count = 8;
        NoiseBarrier Segment(int index) =>
            Wall(10, 3) with
            {
                Path = Points((5 * (index - 4), 10, 0), (5 * (index - 3), 10, 0)),
            };
        Site site = Flat(At(0, 200)) with { Barriers = [.. Enumerable.Range(0, Count).Select(Segment)] };
        var simulation = new Sampling.Simulation(site, new PredictionOptions());
        SiteEmission emission = simulation.Emission;

        double[] energies = new SegmentTracer(simulation, Count).Trace(site.Receivers[0], emission).Energies[..Count];

        Assert.All(energies, energy => Assert.InRange(energy / energies.Average(), 0.95, 1.05));
    }

    [Fact]
    public void A_wall_that_must_hide_the_stacks_reaches_the_sight_line()
    {
        // From a stack 3.5052 m high to an ear 1.5 m high and 30 m away, the line is 2.84 m high at 10 m.
        Site site = Street(seed: 1, heights: [2, 2.8, 2.9, 4]) with { Receivers = [At(0, 30)] };
        var policy = new Policy { Benefit = 1, DesignGoal = 1 };

        DesignResult result = DesignStudy.Run(site, policy, new DesignOptions { HidesTruckStacks = true });

        IEnumerable<double> inFront = result.Designs[0].Walls[0].SegmentHeights[1..3].Select(height => height.Metres);
        Assert.Equal(2.9, inFront.Where(height => height > 0).Min());
    }

    [Fact]
    public void Each_pavement_gets_a_site_whose_levels_area_and_cost_are_those_reported()
    {
        Site street = Street(seed: 1);
        Site priced = street with { Barriers = [street.Barriers[0] with { PricePerSquareMetre = 300 }] };
        var options = new DesignOptions { Pavements = [Pavement.Pcc, Pavement.Ogac] };

        DesignResult result = DesignStudy.Run(priced, new Policy { CostLimit = 1 }, options);

        Assert.Equal([Pavement.Pcc, Pavement.Ogac], result.Designs.Select(design => design.Site.Roadways[0].Pavement));
        foreach (WallDesign design in result.Designs)
        {
            double area = design.Walls[0].SegmentHeights.Zip(SegmentLengths, (h, length) => h.Metres * length).Sum();
            Assert.Equal(area, design.Area, 1e-6);
            Assert.Equal(300 * area, design.Cost!.Value, 1e-3);
            Assert.Equal(Levels(design.Site)[0], design.Receivers[0].With.Leq!.Value, 1e-6);
            Assert.Equal((true, false), (design.IsFeasible, design.IsReasonable));
            Assert.Equal("the cost per benefited dwelling is over the limit", design.WhyNot);
        }
    }

    [Fact]
    public void A_substantial_increase_over_the_existing_site_is_an_impact()
    {
        // Both are far below the criterion, and a hundred times the traffic is 20 dB more.
        static Site WithAutos(double volume) =>
            Street(seed: 1) with
            {
                Roadways = [Road(traffic: Traffic(Vehicle.Auto, volume))],
                Receivers = [At(0, 30)],
            };

        WallDesign alone = DesignStudy.Run(WithAutos(100), new Policy()).Designs[0];
        var sinceToday = new DesignOptions { Existing = WithAutos(1) };
        WallDesign increased = DesignStudy.Run(WithAutos(100), new Policy(), sinceToday).Designs[0];

        Assert.Equal((0, 0, null), (alone.Impacted, alone.Area, alone.Cost));
        Assert.Equal(1, increased.Impacted);
    }

    [Fact]
    public void Progress_rises_through_every_stage()
    {
        var progress = new Reported<StudyProgress>();
        var options = new DesignOptions
        {
            Pavements = [Pavement.Pcc, Pavement.Ogac],
            Prediction = new PredictionOptions { Threads = 1 },
        };

        DesignStudy.Run(Street(seed: 1), new Policy(), options, progress);

        double[] fractions = [.. progress.All.Select(report => report.Fraction)];
        Assert.All(fractions.Zip(fractions.Skip(1), (before, after) => after - before), rise =>
            Assert.InRange(rise, -1e-12, 0.15)
        );
        Assert.Equal((0, 1), (fractions[0], fractions[^1]));
    }

    [Theory]
    [InlineData("predicting without")]
    [InlineData("tracing")]
    [InlineData("searching")]
    public void It_can_be_cancelled_in_each_stage(string stage)
    {
        using var stop = new CancellationTokenSource();
        var progress = new Reported<StudyProgress>(report =>
        {
            if (report.Stage.StartsWith(stage, StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(() =>
            DesignStudy.Run(Street(seed: 1), new Policy(), options: null, progress, stop.Token)
        );
        Assert.StartsWith(stage, progress.All[^1].Stage, StringComparison.Ordinal);
    }

    [Fact]
    public void What_cannot_be_designed_is_refused()
    {
        Assert.False(DesignStudy.CanDesign(Flat()));
        Assert.Throws<StudyException>(() => DesignStudy.Run(Flat(), new Policy()));
        Assert.ThrowsAny<ArgumentException>(() => new DesignOptions { Budget = double.NaN });
        Assert.ThrowsAny<ArgumentException>(() => new DesignOptions { MaxStep = M(-1) });
        Assert.ThrowsAny<ArgumentException>(() => new DesignOptions { MaxSegmentLength = M(0) });
    }

    /// <summary>The index of a height for each segment: the four digits of a number in base 4.</summary>
    private static IEnumerable<int[]> EveryDesign() =>
        Enumerable.Range(0, 256).Select(n => new[] { n % 4, n / 4 % 4, n / 16 % 4, n / 64 });

    private static bool KeepsStep(int[] design, double? step)
    {
        foreach ((int left, int right) in design.Zip(design.Skip(1)))
        {
            bool areBothBuilt = left > 0 && right > 0;
            if (areBothBuilt && Math.Abs(Heights[left] - Heights[right]) > step)
            {
                return false;
            }
        }

        return true;
    }

    private static Site Street(int seed, double[]? heights = null)
    {
        var random = new Random(seed);
        var busyLane = new Lane { Traffic = [.. Mixed.Select(flow => flow with { Volume = 4 * flow.Volume })] };
        var road = new Roadway
        {
            Name = "road",
            Path = Along(0),
            Lanes = [busyLane],
        };
        NoiseBarrier wall = Wall(10, 0, 100) with
        {
            Path = [new(-130, 10, 0), new(-50, 10, 0), new(0, 10, 0), new(60, 10, 0), new(150, 10, 0)],
            DesignHeights = [.. (heights ?? Heights[1..]).Select(M)],
        };
        List<Receiver> homes = [];
        for (int dwellings = 1; dwellings <= 4; dwellings++)
        {
            double x = -70 + (140 * random.NextDouble());
            double y = 18 + (25 * random.NextDouble());
            homes.Add(At(x, y) with { Dwellings = dwellings });
        }

        return new Site
        {
            Roadways = [road],
            Barriers = [wall],
            Receivers = [.. homes],
        };
    }
}
