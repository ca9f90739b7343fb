using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

/// <summary>What must not change a level, on seeded random sites.</summary>
public class InvarianceTests(Xunit.Abstractions.ITestOutputHelper log)
{
    private const double Tolerance = 0.1;
    private const int Sites = 40;

    [Fact]
    public void Fine_precision() => Holds(site => Levels(site, Precision.Fine));

    [Fact]
    public void Exhaustive_precision() => Holds(site => Levels(site, Precision.Exhaustive));

    [Fact]
    public void State_plane_coordinates() =>
        Holds(site => Levels(Move(site, p => new(p.X + 2_910_345.678, p.Y + 1_229_876.543, p.Z + 1500))));

    [Fact]
    public void Rotation()
    {
        static SitePoint Turn(SitePoint point) => SitePoint.InPlan(point.Plan.Turned(2.1)) with { Z = point.Z };
        Holds(site => Levels(Move(site, Turn)));
    }

    [Fact]
    public void A_nudge_of_1_mm()
    {
        var random = new Random(3);
        double Nudge() => 0.001 * ((2 * random.NextDouble()) - 1);
        Holds(site => Levels(Move(site, p => new(p.X + Nudge(), p.Y + Nudge(), p.Z + Nudge()))));
    }

    [Fact]
    public void Splitting_roads_and_walls() =>
        Holds(site => Levels(site with { Roadways = Split(site.Roadways), Barriers = Split(site.Barriers) }));

    [Fact]
    public void Splitting_buildings() =>
        Holds(site => Levels(site with { Buildings = [.. site.Buildings.SelectMany(InThree)] }));

    [Fact]
    public void Splitting_a_block_into_a_hundred_row_houses()
    {
        Site site = Flat(At(3, 35), At(3, 60), At(3, 60, height: 4.5), At(3, 45, height: 8), At(150, 15));
        IEnumerable<Building> houses = Enumerable.Range(-50, 100).Select(n => Block(6 * n, 20, 6 * (n + 1), 30, 6));

        double[] asBlock = Levels(site with { Buildings = [Block(-300, 20, 300, 30, 6)] });
        double[] asHouses = Levels(site with { Buildings = [.. houses] });

        Assert.All(asBlock.Zip(asHouses), pair => Assert.Equal(pair.First, pair.Second, Tolerance));
    }

    [Fact]
    public void Doubling_traffic_adds_3_01_dB()
    {
        static Lane DoubledLane(Lane lane) =>
            lane with
            {
                Traffic = [.. lane.Traffic.Select(flow => flow with { Volume = 2 * flow.Volume })],
            };
        static Roadway DoubledRoad(Roadway road) => road with { Lanes = [.. road.Lanes.Select(DoubledLane)] };
        static Site Doubled(Site site) => site with { Roadways = [.. site.Roadways.Select(DoubledRoad)] };

        Holds(site => [.. Levels(Doubled(site)).Select(level => level - 3.0103)], tolerance: 0.0005);
    }

    /// <summary>
    /// Steps of 5 mm from the ground up through every line of sight. A slope shrinks with the step, and a jump does
    /// not.
    /// </summary>
    [Theory]
    [InlineData(0, 0, 300, 10)]
    [InlineData(0, 0, 20_000, 10)]
    [InlineData(3, 0, 300, 5)]
    [InlineData(3, 0, 300, 7)]
    [InlineData(0, 3, 300, 20)]
    [InlineData(0, 3, 5000, 11)]
    public void A_rising_wall_never_makes_a_path_jump(double roadZ, double fieldZ, double efr, double wallX)
    {
        double Gain(double source, double wall)
        {
            SectionPoint[] ground =
            [
                new(0, roadZ, 20_000),
                new(7, roadZ, efr),
                new(15, fieldZ, efr),
                new(60, fieldZ, efr),
            ];
            SectionPoint foot = new(
                wallX,
                double.Lerp(roadZ, fieldZ, Math.Clamp((wallX - 7) / 8, 0, 1)),
                wallX < 7 ? 20_000 : efr,
                wall
            );
            return TrafficWeighted(
                new CrossSection(ground.Where(point => point.X != wallX).Append(foot).OrderBy(point => point.X))
                    .Gain(source, 40, 1.5)
                    .AtHertz
            );
        }

        foreach (double source in new[] { 0.1, 1.5, 3.66 })
        {
            double[] gains = [.. Enumerable.Range(0, 900).Select(step => Gain(source, 0.005 * step))];
            double Change(int step) => Math.Abs(gains[step + 1] - gains[step]);
            foreach (int steep in Enumerable.Range(0, gains.Length - 1).OrderByDescending(Change).Take(5))
            {
                double[] closer =
                [
                    .. Enumerable.Range(0, 6).Select(mm => Gain(source, (0.005 * steep) + (0.001 * mm))),
                ];
                Assert.All(closer.Zip(closer.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, Tolerance));
            }
        }
    }

    [Fact]
    public void A_rising_wall_never_makes_a_level_jump()
    {
        double[] levels =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(step =>
                    Level(Flat(At(0, 40)) with { Barriers = [Wall(10, 0.01 * step, 300), Wall(-10, 0.01 * step, 300)] })
                ),
        ];
        Assert.Equal(Level(Flat(At(0, 40))), levels[0], 0.02);
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, Tolerance));
    }

    private static Site Move(Site site, Func<SitePoint, SitePoint> move) => site.Map(item => item.Moved(move));

    /// <summary>
    /// Cuts a rectangle across, and one of the parts lengthwise, so that a wall meets two neighbours.
    /// </summary>
    private static Building[] InThree(Building building)
    {
        SitePoint low = building.Outline[0];
        SitePoint high = building.Outline[2];
        double x = double.Lerp(low.X, high.X, 0.37);
        double y = double.Lerp(low.Y, high.Y, 0.6);
        return
        [
            building with
            {
                Outline = Rectangle(low.X, low.Y, x, high.Y),
            },
            building with
            {
                Outline = Rectangle(x, low.Y, high.X, y),
            },
            building with
            {
                Outline = Rectangle(x, y, high.X, high.Y),
            },
        ];
    }

    /// <summary>Cuts each line in two, part-way along its first segment.</summary>
    private static ImmutableArray<T> Split<T>(ImmutableArray<T> lines)
        where T : LineObject =>
        [
            .. lines.SelectMany(line =>
            {
                SitePoint a = line.Path[0];
                SitePoint b = line.Path[1];
                SitePoint cut = new(
                    double.Lerp(a.X, b.X, 0.83),
                    double.Lerp(a.Y, b.Y, 0.83),
                    a.Z + (0.83 * (b.Z - a.Z))
                );
                return new[]
                {
                    (T)((LineObject)line with { Path = [a, cut] }),
                    (T)((LineObject)line with { Path = [cut, .. line.Path[1..]] }),
                };
            }),
        ];

    private void Holds(Func<Site, double[]> changed, double tolerance = Tolerance)
    {
        List<(double Change, int Seed)> changes = [];
        for (int seed = 0; seed < Sites; seed++)
        {
            double[] before = Levels(RandomSites.Make(seed));
            double[] after = changed(RandomSites.Make(seed));
            changes.AddRange(before.Select((level, i) => (Math.Abs(after[i] - level), seed)));
        }

        log.WriteLine($"largest change {changes.Max()}, mean {changes.Average(change => change.Change):0.000}");
        Assert.InRange(changes.Max().Change, 0, tolerance);
    }
}
