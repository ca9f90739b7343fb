using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

public class BindingTests
{
    [Fact]
    public void The_core_of_the_language_becomes_a_site()
    {
        Scenario scenario = Scenario.Parse(
            """
            scenario "Route ""30"" east"
            units us
            ground efr 450
            air { temperature 86 F; humidity 30 % }
            roadway "US 30"
            {
              path (-3000, 0, 100),   # a list goes on after a comma
                   (3000, 0, 104)
              pavement quiet
              shoulders left 4 ft right 10
              lane left { width 11; reverse; auto 1200 at 65; heavy_truck 40 at 100 km/h }
              lane m { bus 0 }
            }
            pavement quiet { base ogac; efr 7400 }
            roadway ramp { path (0, 80), (600, 300); width 5 m; on_structure }
            barrier wall { path (0, -40), (400, -40); height 14; heights 8 ft to 12 ft step 2 ft }
            receiver 111 { at (100, -200) m; measured 66.4 dB }
            """
        );
        Site site = scenario.Site;
        Roadway road = site.Roadways[0];
        Assert.Equal(("Route \"30\" east", UnitSystem.Us, 450), (scenario.Title, scenario.Units, site.Ground.Efr));
        Assert.Equal((30, 30), (Round(site.Air.Temperature.Celsius), Round(site.Air.HumidityPercent)));
        Assert.Equal(SitePoint.FromFeet(3000, 0, 104), road.Path[1]);
        Assert.Equal(
            ("quiet", Pavement.Ogac.Name, 7400),
            (road.Pavement.Name, road.Pavement.National, road.Pavement.Surface.Efr)
        );
        Assert.Equal((4, 10), (Round(road.LeftShoulder.Feet), Round(road.RightShoulder.Feet)));
        Assert.Equal(
            [("left", 11, true), ("m", 12, false)],
            road.Lanes.Select(lane => (lane.Name, Round(lane.Width.Feet), lane.Reverse))
        );
        Assert.Equal(
            [("auto", 1200, 104.60736), ("heavy_truck", 40, 100)],
            road.Lanes[0].Traffic.Select(flow => (flow.Vehicle.Name, flow.Volume, Round(flow.Speed.KilometresPerHour)))
        );
        Assert.Equal((true, 5), (site.Roadways[1].OnStructure, site.Roadways[1].Lanes.Single().Width.Metres));
        Assert.Equal([8, 10, 12], site.Barriers[0].DesignHeights.Select(height => Round(height.Feet)));
        Assert.Equal(
            new Receiver
            {
                Name = "111",
                Position = new(100, -200),
                Measured = 66.4,
            },
            site.Receivers[0]
        );
    }

    [Theory]
    [InlineData("2 + 3 * 4", 14)]
    [InlineData("(2 + 3) * 4", 20)]
    [InlineData("2 ^ 3 ^ 2", 512)]
    [InlineData("-2 ^ 2 + 10", 6)]
    [InlineData("10 - 4 - 3", 3)]
    [InlineData("10 ft + 2", 5.048)]
    [InlineData("0.1 mi", 160.9344)]
    [InlineData("2 * h", 8)]
    [InlineData("(1 + 2) ft", 0.9144)]
    [InlineData("200 * 5 %", 10)]
    [InlineData("100 * (1 + 2 %) ^ 2", 104.04)]
    [InlineData("36 km/h * 1 min", 600)]
    [InlineData("(3 m * 3 m + 4 m ^ 2) ^ 0.5", 5)]
    [InlineData("1e2 +\n 1", 101)]
    public void Arithmetic(string expression, double metres)
    {
        Site site = Scenario.Parse($"units metric; let h = 4 m; receiver R {{ at (0, 0); height {expression} }}").Site;
        Assert.Equal(metres, site.Receivers[0].Height.Metres, 1e-9);
    }

    [Theory]
    [InlineData("units us; air { temperature -4 }")]
    [InlineData("air { temperature -4 F }")]
    [InlineData("air { temperature -20 °C }")]
    [InlineData("air { temperature 6 F - 10 F }")]
    public void Temperatures_below_zero(string text) =>
        Assert.Equal(-20, Scenario.Parse(text).Site.Air.Temperature.Celsius, 1e-9);

    [Theory]
    [InlineData("auto 10 at h")]
    [InlineData("auto 10 at h * 2 - h")]
    [InlineData("auto 10 at -5 + 55")]
    [InlineData("let at = 50; auto 10 at at")]
    public void No_word_is_reserved(string traffic)
    {
        Site site = Scenario.Parse($"units us; let h = 50; roadway r {{ path (0, 0), (99, 0); {traffic} }}").Site;
        Assert.Equal(50, site.Roadways[0].Lanes[0].Traffic[0].Speed.MilesPerHour, 1e-9);
    }

    [Fact]
    public void An_included_file_keeps_its_own_units_and_shares_its_values()
    {
        using var folder = new TempFolder();
        folder.Write("parts/us.rnm", "units us\nlet eye = 5 ft\nreceiver A { at (100, 0) }\ninclude \"plain.rnm\"");
        folder.Write("parts/plain.rnm", "receiver B { at (10, 0) }");
        Scenario scenario = Scenario.Load(
            folder.Write("main.rnm", "include \"parts\\us.rnm\"\nreceiver C { at (100, 0); height eye }\nunits metric")
        );
        Assert.Equal(
            [(30.48, 1.5), (3.048, 1.5), (100, 1.524)],
            scenario.Site.Receivers.Select(receiver => (Round(receiver.Position.X), Round(receiver.Height.Metres)))
        );
        Assert.Equal(3, scenario.Files.Length);
    }

    private static double Round(double value) => Math.Round(value, 6);
}
