using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class SweepTests
{
    private static readonly SiteChanges All = new([], []);

    private static readonly Site Walled = Flat(At(0, 40), At(280, 60), At(0, -200)) with
    {
        Roadways =
        [
            Road(),
            Road(600, 0, Traffic(Vehicle.Auto, 400, 50)) with
            {
                Name = "side",
                Path = Along(-20, 0, 600),
            },
        ],
        Barriers = [Wall(10, 3, 300)],
    };

    [Fact]
    public void Every_pavement_shares_one_tracing_and_equals_its_own_run()
    {
        Sweep sweep = Run([
            [
                .. PavementCatalogue.All.Select(pavement => new Setting(pavement.Name, site =>
                    All.Pavement(site, pavement)
                )),
            ],
        ]);
        Assert.Single(Variants.Tracings([sweep.Base, .. sweep.Options.Select(option => option.Site)]));
        Assert.All(sweep.Options.Zip(PavementCatalogue.All), pair =>
            Assert.All(
                Levels(
                        Walled with
                        {
                            Roadways = [.. Walled.Roadways.Select(road => road with { Pavement = pair.Second })],
                        }
                    )
                    .Zip(pair.First.Outcomes),
                level => Assert.Equal(level.First, level.Second.Leq!.Value, 0.02)
            )
        );
    }

    [Fact]
    public void Only_a_change_of_ground_or_geometry_traces_again()
    {
        Setting[] volumes =
        [
            .. new[] { 0.5, 2 }.Select(factor => new Setting(factor, site => All.Volume(site, factor))),
        ];
        Setting[] efrs = [.. new[] { 2000.0, 20_000 }.Select(efr => new Setting(efr, site => All.Efr(site, efr)))];
        Setting[] heights =
        [
            .. new[] { 3.0, 5 }.Select(height => new Setting(height, site => All.BarrierHeight(site, M(height)))),
        ];
        Sweep sweep = Run([volumes, efrs, heights]);
        Assert.Equal(8, sweep.Options.Length);
        Assert.Equal(4, Variants.Tracings([sweep.Base, .. sweep.Options.Select(option => option.Site)]).Count);
        Assert.All(sweep.Options.Single(option => option.Labels is [2.0, 20_000.0, 3.0]).Changes, change =>
            Assert.Equal(3.0103, change!.Value, 1e-4)
        );
        Assert.Equal([0.5, 2000.0, 5.0], sweep.Options.Single(option => option.Rank == 1).Labels);
        Assert.Equal(6, Run([volumes, efrs, heights], crossed: false).Options.Length);
    }

    [Fact]
    public void A_truck_share_keeps_the_total_and_touches_only_the_chosen_roadway()
    {
        Site changed = new SiteChanges(["side"], []).TruckShare(Walled, 0.25);
        Assert.Same(Walled.Roadways[0], changed.Roadways[0]);
        Assert.Equal(
            [Traffic(Vehicle.Auto, 300, 50), Traffic(Vehicle.HeavyTruck, 100, 50)],
            changed.Roadways[1].Lanes[0].Traffic.ToArray()
        );
    }

    [Fact]
    public void The_wall_that_a_pavement_replaces_gives_the_same_level()
    {
        double quieter = Levels(All.Pavement(Walled, Pavement.Ogac))[0];
        var wall = new WallEquivalent(Walled, All, new PredictionOptions(), default);
        double added = wall.AddedHeight(0, quieter)!.Value;
        Assert.InRange(added, 0.1, 2);
        Assert.Equal(quieter, Levels(All.BarrierHeight(Walled, M(3 + added)))[0], 0.05);
        Assert.Null(wall.AddedHeight(2, Levels(Walled)[2] - 1));
    }

    private static Sweep Run(Setting[][] axes, bool crossed = true) =>
        Sweep.Run(Walled, axes, crossed, new PredictionOptions(), default);
}
