using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

public class LongTermCommandTests
{
    private const string Site = """
        units metric
        roadway r { path (-900, 0), (900, 0); aadt 20000 at 90 { peak_hour 10 %; day 75 %; evening 13 %; night 12 % } }
        receiver North { at (0, 200) }
        receiver South { at (0, -200) }
        case windy { weather { wind 20 km/h from 0 } }
        """;

    private static readonly string Hours = Repository.File("scenarios", "hourly-weather.csv");
    private static readonly string Rose = Repository.File("scenarios", "wind-rose.csv");

    [Fact]
    public void Still_air_is_that_of_a_plain_run_and_the_scenarios_weather_is_replaced()
    {
        JsonElement run = Outcome.On(Site, "run", "--format", "json").Table("receivers")[0];
        Outcome outcome = Outcome.On(Site, "long-term", "--weather", Hours, "--case", "windy", "--format", "json");
        Outcome alone = Outcome.On(Site, "longterm", "--weather", Rose, "--design-hour", "--format", "json");

        Assert.Equal(Number(run, "ldn_dba"), Number(outcome.Table("receivers")[0], "still_ldn_dba"));
        Assert.Equal(Number(run, "leq_dba"), Number(alone.Table("receivers")[0], "still_dba"));
        Assert.Contains("takes the place of the scenario", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(2, Number(JsonDocument.Parse(outcome.Output).RootElement, "missing_hours"));
        Assert.Equal(100, outcome.Table("rose").Sum(row => Number(row, "share_percent")), 0.5);
    }

    [Fact]
    public void A_north_wind_raises_the_south_side_and_lowers_the_north()
    {
        using var folder = new TempFolder();
        string rose = folder.Write("rose.csv", "direction,speed,share\nN,10,100");

        Outcome outcome = Outcome.On(Site, "longterm", "--weather", rose, "--wind-unit", "kt", "--format", "json");

        Assert.True(Number(outcome.Table("receivers")[0], "change_db") < -1);
        Assert.True(Number(outcome.Table("receivers")[1], "change_db") > 1);
        Assert.Contains("inversions", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_page_has_both_charts_and_no_output_replaces_the_table()
    {
        using var folder = new TempFolder();
        string table = folder.Write("weather.csv", File.ReadAllText(Hours));

        string page = Outcome.On(Site, "longterm", "--weather", table, "--html").Output;

        Assert.Equal(2, page.Split("<figure").Length - 1);
        Assert.Equal(1, Outcome.On(Site, "longterm", "--weather", table, "-o", table).Code);
        Assert.Equal(File.ReadAllText(Hours), File.ReadAllText(table));
    }

    private static double Number(JsonElement row, string name) => row.GetProperty(name).GetDouble();
}
