using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

public class WeatherTests
{
    private const string Site = """
        units us
        roadway r { path (-900, 0), (900, 0); auto 900 at 55 }
        receiver R1 { at (0, 300) }

        """;

    private static Weather Of(string statements) =>
        Scenario.Parse($"units us; weather {{ {statements} }}").Site.Weather!;

    private static Scenario WithTable(string table, string more = "")
    {
        using var folder = new TempFolder();
        folder.Write("readings.csv", table);
        return Scenario.Load(folder.Write("site.rnm", $"{Site}{more}\nmeasurements from \"readings.csv\""));
    }

    [Theory]
    [InlineData("wind 8 mph from 270", 3.57632, 270)]
    [InlineData("wind 8 from W", 3.57632, 270)]
    [InlineData("wind 10 kt from 090", 5.14444, 90)]
    [InlineData("wind 3 m/s from 225°", 3, 225)]
    [InlineData("wind 18 km/h from northwest at 2 m", 5, 315)]
    [InlineData("wind 5 knots from 360 deg", 2.57222, 0)]
    [InlineData("wind 8 downwind", 3.57632, null)]
    [InlineData("wind calm", 0, null)]
    public void A_wind_is_read_as_a_report_gives_it(string text, double metresPerSecond, int? from)
    {
        Assert.Equal(metresPerSecond, Of(text).WindSpeed.MetresPerSecond, 1e-5);
        Assert.Equal(from, Of(text).WindFrom);
    }

    [Theory]
    [InlineData("25 %", 0.25)]
    [InlineData("4 oktas", 0.5)]
    [InlineData("BKN", 0.75)]
    [InlineData("overcast", 1)]
    public void Cloud_is_a_share_or_a_word(string text, double cover) =>
        Assert.Equal(cover, Of($"night; cloud {text}").CloudCover, 1e-12);

    /// <summary>A difference of 1 F is 5/9 K, with no offset.</summary>
    [Theory]
    [InlineData("3 C per 100 m", 0.03)]
    [InlineData("-2 C/100 m", -0.02)]
    [InlineData("0.05 K/m", 0.05)]
    [InlineData("5.4864 F per 100 ft", 0.1)]
    [InlineData("5.4864 per 100", 0.1)]
    public void A_gradient_is_a_difference_over_a_height(string text, double kelvinsPerMetre) =>
        Assert.Equal(kelvinsPerMetre, Of($"temperature_gradient {text}").TemperatureGradient!.Value, 1e-9);

    [Fact]
    public void A_case_keeps_the_weather_unless_it_replaces_the_whole()
    {
        Scenario scenario = Scenario.Parse(
            Site
                + "weather { wind 8 from 270 }; case a { }; "
                + "case b { weather { day; cloud few } }; case c { weather none }"
        );

        Assert.Equal(scenario.Site.Weather, scenario.Case("a").Site.Weather);
        Assert.Equal(0, scenario.Case("b").Site.Weather!.WindSpeed.MetresPerSecond);
        Assert.Null(scenario.Case("c").Site.Weather);
    }

    [Theory]
    [InlineData("", 270)]
    [InlineData("wind 4 mph from 90", 90)]
    [InlineData("weather { wind 4 mph from S }", 180)]
    [InlineData("wind 4 mph", null)]
    [InlineData("weather none", null)]
    public void A_reading_has_its_own_weather_or_else_the_scenarios(string text, int? from)
    {
        string reading = $"weather {{ wind 8 from 270 }}; measurement m {{ receiver R1; leq 60 dB; {text} }}";

        Assert.Equal(from, Scenario.Parse(Site + reading).Measurements[0].Weather?.WindFrom);
    }

    [Fact]
    public void A_table_gives_each_reading_its_weather()
    {
        Scenario scenario = WithTable(
            """
            receiver,leq_dba,Wind speed (kt),Wind direction,period,cloud (%),wind_height_ft
            R1,60,10,WSW,night,25,5
            R1,61,3,VRB,day,0,
            R1,62,0,,night,0,
            R1,63,,,,,
            """,
            "weather { wind 8 from 270 }"
        );
        Weather?[] weathers = [.. scenario.Measurements.Select(reading => reading.Weather)];

        Assert.Empty(scenario.Warnings);
        Assert.Equal(
            "wind 11.5 mph from 247.5° at 5 ft, night, 25 % cloud",
            WeatherText.Describe(weathers[0]!, UnitSystem.Us)
        );
        Assert.Equal([null, new Weather { Time = TimeOfDay.Night }, scenario.Site.Weather], weathers.Skip(1));
    }

    [Theory]
    [InlineData("4,toward the road,")]
    [InlineData(",270,")]
    [InlineData("4,270,3")]
    public void A_table_whose_weather_is_unclear_still_opens_and_says_so(string cells)
    {
        Scenario scenario = WithTable($"receiver,leq_dba,wind_mph,wind_direction,cloud\nR1,60,{cells}");

        Assert.Null(scenario.Measurements[0].Weather);
        Assert.Contains(scenario.Warnings, one => one.Message.Contains("still air", StringComparison.Ordinal));
    }

    /// <summary>
    /// The point is 3 degrees east of the zone's meridian at 40 N, where the grid is turned by atan(tan 3° sin 40°).
    /// </summary>
    [Fact]
    public void A_coordinate_system_tells_where_true_north_is()
    {
        Scenario scenario = Scenario.Parse(
            "units metric; crs EPSG:26917; receiver r { at (756100, 4432069) }; case c { }"
        );

        Assert.Equal(-1.929, scenario.Site.TrueNorth, 0.005);
        Assert.Equal(scenario.Site.TrueNorth, scenario.Case("c").Site.TrueNorth);
        Assert.Equal(30, Scenario.Parse("north 30 deg").Site.TrueNorth);
    }

    [Theory]
    [InlineData("north")]
    [InlineData("weather")]
    [InlineData("calm")]
    [InlineData("deg")]
    [InlineData("kt")]
    public void The_words_of_weather_are_still_good_names(string name)
    {
        string text = $"units metric; let {name} = 10; receiver {name} {{ at ({name} ft, 2 * {name}) }}";

        Assert.Equal(new SitePoint(3.048, 20), Scenario.Parse(text).Site.Receivers[0].Position);
    }

    [Fact]
    public void Formatting_keeps_the_weather()
    {
        const string Text = "units us\nweather{wind 3m/s from 225°;temperature_gradient -2 C/100 m}\n";

        Assert.Equal(Scenario.Parse(Text).Site.Weather, Scenario.Parse(ScenarioFormatter.Format(Text)).Site.Weather);
    }
}
