using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

public class ShapeAndTimeTests
{
    [Theory]
    [InlineData("arc to (100, 100, 4) radius 100 left", 0, 100)]
    [InlineData("arc to (100, 100, 4) radius 100 right", 100, 0)]
    [InlineData("arc through (60, 20) to (100, 100, 4)", 0, 100)]
    public void An_arc_lies_on_its_circle_and_climbs_evenly(string arc, double centreX, double centreY)
    {
        NoiseBarrier wall = Parse($"barrier b {{ path (0, 0, 0), {arc}; height 2, 6 }}").Barriers[0];
        Assert.All(wall.Path, point => Assert.Equal(100, double.Hypot(point.X - centreX, point.Y - centreY), 1e-9));

        // A quarter of a circle of radius 100 m.
        double length = wall.Path.Zip(wall.Path.Skip(1), (from, to) => (to.Plan - from.Plan).Length).Sum();
        Assert.Equal(50 * Math.PI, length, 0.02);

        // The ground rises from 0 to 4 m as the wall does from 2 to 6 m.
        foreach ((SitePoint point, Length height) in wall.Path.Zip(wall.PointHeights))
        {
            Assert.Equal(point.Z!.Value + 2, height.Metres, 1e-9);
        }
    }

    [Fact]
    public void Lines_grids_and_floors_of_receivers()
    {
        Site site = Parse(
            """
            receivers a { along (0, 0), (30, 0), (30, 45); spacing 40 }
            receivers b { along (0, 0), (0, 10); count 3 }
            receivers g { grid (0, 9) to (5, 0); spacing 5; height 4 }
            receiver h { at (1, 2); floors 2; floor_height 2.75 }
            """
        );
        Assert.Equal(
            [
                ("a-1", 0, 0, 1.5),
                ("a-2", 30, 10, 1.5),
                ("b-1", 0, 0, 1.5),
                ("b-2", 0, 5, 1.5),
                ("b-3", 0, 10, 1.5),
                ("g-1-1", 0, 9, 4),
                ("g-2-1", 5, 9, 4),
                ("g-1-2", 0, 4, 4),
                ("g-2-2", 5, 4, 4),
                ("h floor 1", 1, 2, 1.5),
                ("h floor 2", 1, 2, 4.25),
            ],
            site.Receivers.Select(receiver =>
                (receiver.Name, Round(receiver.Position.X), Round(receiver.Position.Y), receiver.Height.Metres)
            )
        );
    }

    [Theory]
    [InlineData("day { auto 30 at 50 }; night { auto 3 at 50 }", 3, 30, 30, 3)]
    [InlineData(
        "day { auto 30 at 50 }; evening { auto 9 at 50 }; night { }; hour 23 to 7 { auto 1 at 50 }",
        1,
        30,
        9,
        0
    )]
    [InlineData("aadt 2000 at 50 { bus 10 %; day 60 %; evening 13 %; night 27 % }", 54, 90, 78, 54)]
    public void Autos_at_6_7_21_and_22_o_clock(string traffic, params int[] expected)
    {
        ImmutableArray<Flow> flows = FlowsOf(traffic);
        int AutosAt(int hour) =>
            (int)Math.Round(flows.Single(flow => flow.Hour == hour && flow.Vehicle.Name == "auto").Volume);

        Assert.Equal(expected, new[] { 6, 7, 21, 22 }.Select(AutosAt));
    }

    [Fact]
    public void The_peak_hour_of_an_aadt_is_the_design_hour() =>
        Assert.Equal(
            [("heavy_truck", 320, 70), ("auto", 3680, 100)],
            FlowsOf("aadt 40000 at 100 { heavy_truck 8 % at 70; peak_hour 10 % }")
                .Select(flow => (flow.Vehicle.Name, Round(flow.Volume), Round(flow.Speed.KilometresPerHour)))
        );

    private static double Round(double value) => Math.Round(value, 6);

    private static ImmutableArray<Flow> FlowsOf(string traffic) =>
        Parse($"roadway r {{ path (0, 0), (99, 0); {traffic} }}").Roadways[0].Lanes[0].Traffic;

    private static Site Parse(string text) => Scenario.Parse("units metric\n" + text).Site;
}
