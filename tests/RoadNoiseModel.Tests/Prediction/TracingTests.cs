using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class TracingTests
{
    [Fact]
    public void A_profile_holds_road_terrain_zone_and_wall()
    {
        Site site = Flat() with
        {
            TerrainLines = [new() { Name = "bank", Path = Along(10, 2) }],
            Barriers = [Wall(20, 3, z: 2)],
            Zones =
            [
                new()
                {
                    Name = "yard",
                    Ground = Ground.FromEfr(5000),
                    Outline = Rectangle(-9, 30, 9, 40),
                },
            ],
        };
        Assert.Equal(
            [
                (0, 0, 20_000),
                (5.5, 0, 300),
                (10, 2, 300),
                (20, 2, 300),
                (20, 5, 300),
                (20, 2, 300),
                (30, 1.5, 5000),
                (40, 1, 300),
                (60, 0, 300),
            ],
            Cut(site)
        );
    }

    [Fact]
    public void The_smaller_of_two_zones_counts_in_either_order()
    {
        GroundZone large = new()
        {
            Name = "a",
            Ground = Ground.FromEfr(40),
            Outline = Rectangle(-99, 10, 99, 50),
        };
        GroundZone small = new()
        {
            Name = "b",
            Ground = Ground.FromEfr(5000),
            Outline = Rectangle(-9, 20, 9, 30),
        };
        double[] expected = [20_000, 300, 40, 5000, 40, 300, 300];
        Assert.Equal(expected, Cut(Flat() with { Zones = [large, small] }).Select(point => point.Efr));
        Assert.Equal(expected, Cut(Flat() with { Zones = [small, large] }).Select(point => point.Efr));
    }

    [Fact]
    public void Overlapping_roads_make_one_surface() =>
        Assert.Equal(
            [(0, 0, 20_000), (5.5, 0, 20_000), (5.5, 0.2, 20_000), (13.5, 0.2, 300), (60, 0, 300)],
            Cut(Flat() with { Roadways = [Road(), Road() with { Path = Along(8, 0.2) }] })
        );

    [Fact]
    public void Sound_passes_under_a_structure_but_not_through_an_embankment()
    {
        Site open = Flat(At(0, 80));
        Roadway high = Road() with { Path = Along(30, 7), Lanes = [new Lane()] };
        Assert.Equal(Level(open), Level(open with { Roadways = [Road(), high with { OnStructure = true }] }), 0.01);
        Assert.InRange(Level(open) - Level(open with { Roadways = [Road(), high] }), 10, 25);
    }

    [Fact]
    public void A_deck_ends_in_a_drop_to_the_ground() =>
        Assert.Equal(
            [(0, 7, 20_000), (5.5, 7, 20_000), (5.5, 0, 300), (60, 0, 300)],
            Cut(Flat() with { Roadways = [Road(z: 7) with { OnStructure = true }] })
        );

    [Fact]
    public void A_point_without_z_lies_on_the_slope_between_lines()
    {
        Site site = Flat(At(7, 30, null), At(0, 300, null), At(0, -50, null)) with
        {
            Roadways = [Road(z: 100)],
            TerrainLines =
            [
                new() { Name = "toe", Path = Along(20, 100) },
                new() { Name = "top", Path = Along(60, 108) },
            ],
        };
        Assert.Equal(
            [102, 108, 100],
            Placement.Place(site).Receivers.Select(receiver => Math.Round(receiver.Position.Z!.Value, 6))
        );
    }

    private static (double X, double Z, double Efr)[] Cut(Site site)
    {
        Roadway road = site.Roadways[0];
        Profile profile = new ProfileTracer(new Scene(Placement.Place(site))).Trace(
            [new(new(0, 0), 0), new(new(0, 60), 0)],
            new PathEnds(road.Path[0].Z!.Value, road.OnStructure, 0, 1.5)
        );
        return
        [
            .. profile.Points.ToArray().Select(point => (Math.Round(point.X, 6), Math.Round(point.Z, 6), point.Efr)),
        ];
    }
}
