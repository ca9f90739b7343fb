using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

/// <summary>Expected places come from the geometry of lines and circles.</summary>
public class StationTests
{
    private const double Foot = 0.3048;

    /// <summary>Meters.</summary>
    private const double Close = 1e-6;

    /// <summary>
    /// East for 1,000 ft at 1 % up, and then level round a quarter circle to the left, whose center is (1000, 500).
    /// </summary>
    private const string Road = """
        units us
        roadway r {
          path (0, 0, 100), (1000, 0, 110), arc to (1500, 500, 110) radius 500 left
          start_station 100+00
          auto 900 at 55
        }

        """;

    [Theory]
    [InlineData("105+00 left 40", 500, 40)]
    [InlineData("105+12.5 right 40", 512.5, -40)]
    [InlineData("station 105+00 + 20 left 10 m", 520, 10 / Foot)]
    [InlineData("10500 left 40", 500, 40)]
    [InlineData("start right 30", 0, -30)]
    [InlineData("end left 100", 1400, 500)]
    public void A_receiver_stands_square_to_the_road(string place, double x, double y)
    {
        SitePoint at = Load($"receiver p {{ along r at {place} }}").Receivers[0].Position;
        Assert.Equal(x * Foot, at.X, Close);
        Assert.Equal(y * Foot, at.Y, Close);
        Assert.Null(at.Z);
    }

    [Theory]
    [InlineData("left", 400)]
    [InlineData("right", 600)]
    public void Stations_are_measured_round_an_arc_and_not_along_its_chords(string side, double radius)
    {
        const double Turn = 623.0 / 500;
        SitePoint at = Load($"receiver p {{ along r at 116+23 {side} 100 }}").Receivers[0].Position;
        Assert.Equal((1000 + (radius * Math.Sin(Turn))) * Foot, at.X, Close);
        Assert.Equal((500 - (radius * Math.Cos(Turn))) * Foot, at.Y, Close);
    }

    [Fact]
    public void A_wall_keeps_its_offset_along_the_tangent_and_round_the_arc()
    {
        NoiseBarrier wall = Load("barrier w { along r from 105+00 to 115+50 left 40; height 12 }").Barriers[0];
        Assert.Equal(500 * Foot, wall.Path[0].X, Close);
        Assert.Equal((1000 + (460 * Math.Sin(1.1))) * Foot, wall.Path[^1].X, Close);
        Assert.All(wall.Path, point => Assert.Equal(40, LeftOfRoad(point), 1e-5));
        Assert.Equal(500 + (460 * 1.1), LengthOf(wall.Path), 0.5);
    }

    [Fact]
    public void An_offset_and_a_level_change_evenly_between_the_stations_that_state_them()
    {
        TerrainLine line = Load(
            "terrain t { along r from 100+00 left 50 below 2,\n to 102+00,\n to 108+00 left 130 above 6 }"
        ).TerrainLines[0];
        Assert.Equal(
            [(0, 50, 98), (200, 70, 102), (800, 130, 114)],
            line.Path.Select(point => (Feet(point.X), Feet(point.Y), Feet(point.Z!.Value)))
        );
    }

    [Theory]
    [InlineData("elevation 97", 97)]
    [InlineData("above 3", 108)]
    [InlineData("below 2 m", 105 - (2 / Foot))]
    public void An_elevation_is_absolute_or_from_the_road(string level, double feet)
    {
        SitePoint at = Load($"receiver p {{ along r at 105+00 right 90 {level} }}").Receivers[0].Position;
        Assert.Equal(feet * Foot, at.Z!.Value, Close);
    }

    [Fact]
    public void A_parallel_roadway_keeps_the_profile_and_may_run_the_other_way()
    {
        Roadway back = Load("roadway back { along r from end to start left 60; auto 900 at 55 }").Roadways[1];
        Assert.Equal((1440, 500, 110), (Feet(back.Path[0].X), Feet(back.Path[0].Y), Feet(back.Path[0].Z!.Value)));
        Assert.Equal((0, 60, 100), (Feet(back.Path[^1].X), Feet(back.Path[^1].Y), Feet(back.Path[^1].Z!.Value)));
    }

    [Fact]
    public void A_row_of_receivers_is_spaced_by_station()
    {
        Site site = Load("receivers row { along r from 110+00 to 116+00 right 250; spacing 200 }");
        double[] turns = [0, 0.4, 0.8, 1.2];
        Assert.Equal(
            turns.Select(turn => Math.Round(1000 + (750 * Math.Sin(turn)), 3)),
            site.Receivers.Select(receiver => Feet(receiver.Position.X))
        );
    }

    [Theory]
    [InlineData("left", 90, 10)]
    [InlineData("right", 110, -10)]
    public void A_line_keeps_its_offset_on_both_legs_of_a_corner(string side, double x, double y)
    {
        ImmutableArray<SitePoint> path = Scenario
            .Parse(
                $"units metric\nroadway r {{ path (0, 0), (100, 0), (100, 100) }}\n"
                    + $"berm b {{ along r {side} 10; height 1 }}"
            )
            .Site.Berms[0]
            .Path;
        Assert.Equal((0, y), (Math.Round(path[0].X, 6), Math.Round(path[0].Y, 6)));
        Assert.Equal((x, 100), (Math.Round(path[^1].X, 6), Math.Round(path[^1].Y, 6)));
        Assert.Equal(y, path[1].Y, Close);
        Assert.Equal(x, path[^2].X, Close);
    }

    [Fact]
    public void A_metric_station_is_a_kilometer()
    {
        Site site = Scenario
            .Parse(
                """
                units metric
                receiver p { along r at 13+050.5 left 30 }
                roadway r { path (0, 0), (2000, 0); start_station 12+000; auto 900 at 90 }
                """
            )
            .Site;
        Assert.Equal(1050.5, site.Receivers[0].Position.X, Close);
    }

    [Theory]
    [InlineData("105+50", 155)]
    [InlineData("station 105+50", 10_550)]
    public void Where_any_value_may_stand_a_station_needs_its_word(string written, double feet)
    {
        Site site = Load($"let x = {written}\nreceiver p {{ at (x, 900) }}");
        Assert.Equal(feet * Foot, site.Receivers[0].Position.X, Close);
    }

    [Fact]
    public void The_new_words_may_still_name_values()
    {
        Site site = Load("let station = 7\nlet along = 2\nlet above = station * along\nreceiver p { at (above, 900) }");
        Assert.Equal(14 * Foot, site.Receivers[0].Position.X, Close);
    }

    [Fact]
    public void A_stretch_by_station_is_the_stretch_by_distance()
    {
        const string Stretched = "stretch from station 102+00 to station 106+50 { pavement pcc }; auto";
        Site site = Scenario.Parse(Road.Replace("auto", Stretched, StringComparison.Ordinal)).Site;
        RoadStretch stretch = site.Roadways[0].Stretches[0];
        Assert.Equal((200, 650), (Feet(stretch.From.Metres), Feet(stretch.To.Metres)));
    }

    [Fact]
    public void The_formatter_keeps_a_station_in_one_piece()
    {
        const string Text = "barrier w { along r from 105+00 to 115+50.25 left 40; height 12 }\n";
        Assert.Equal(Text, ScenarioFormatter.Format(Text));
    }

    private static Site Load(string more) => Scenario.Parse(Road + more).Site;

    private static double Feet(double metres) => Math.Round(metres / Foot, 3) + 0;

    private static double LeftOfRoad(SitePoint point) =>
        point.X / Foot <= 1000 ? point.Y / Foot : 500 - double.Hypot((point.X / Foot) - 1000, (point.Y / Foot) - 500);

    private static double LengthOf(ImmutableArray<SitePoint> path) =>
        path.Zip(path.Skip(1), (from, to) => double.Hypot(to.X - from.X, to.Y - from.Y)).Sum() / Foot;
}
