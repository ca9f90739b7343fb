using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>What a user can say about vehicles as sources, and see of them.</summary>
public class SourceTests
{
    private const string Grade = """
        units us
        roadway r { path (-3000, 0, 0), (3000, 0, 300); heavy_truck 200 at 60; @ }
        terrain t { path (-3000, 200, 0), (3000, 200, 300) }
        receiver mid { at (0, 100); height 5 }
        case downhill { roadway r { path (3000, 0, 300), (-3000, 0, 0) } }
        """;

    [Fact]
    public void The_recalled_split_gives_the_levels_of_the_first_release()
    {
        const string Site = """
            units us
            emission { split recalled }
            roadway main { path (-2000, 0), (2000, 0); auto 2400 at 65; heavy_truck 200 at 60 }
            barrier wall { path (-500, 30), (500, 30); height 12 }
            receiver behind_wall { at (0, 100); height 5 }
            receiver in_the_open { at (900, 100); height 5 }
            """;
        List<Row> rows = Outcome.On(Site, "run", "--format", "csv").Rows;

        // From the README of that release.
        Assert.Equal(62.40, rows[0]["leq_dba"], 0.05);
        Assert.Equal(72.17, rows[1]["leq_dba"], 0.05);
    }

    [Fact]
    public void A_climb_slows_trucks_until_their_power_meets_the_grade()
    {
        double[] speeds = Speeds("");

        // 7.1 W/kg / v = 9.81 (0.007 + 0.05) + 0.0001 v^2 gives 12.4 m/s.
        Assert.Equal(60, speeds[0], 0.5);
        Assert.Equal(27.6, speeds[^1], 1.0);
        Assert.Equal(speeds.OrderDescending(), speeds);
    }

    [Fact]
    public void Trucks_that_hold_their_speed_climb_at_full_throttle()
    {
        Assert.All(Speeds("hold_speed"), mph => Assert.Equal(60, mph, 0.2));

        // The REMELs at 60 mph are 85.2 dBA cruising, and 86.1 dBA at full throttle; FHWA-PD-96-010, Table 5.
        Assert.Equal(0.9, Leq("hold_speed", "base") - Leq("hold_speed", "downhill"), 0.3);
    }

    [Fact]
    public void Two_lanes_of_one_roadway_hold_their_speed_apart()
    {
        string site = Grade.Replace(
            "heavy_truck 200 at 60; @",
            "lane held { heavy_truck 99 at 60; hold_speed }; lane free { heavy_truck 99 at 60 }",
            StringComparison.Ordinal
        );
        ILookup<string, double> speeds = SpeedRows(site)
            .ToLookup(row => row.GetProperty("lane").GetString()!, row => row.GetProperty("speed_mph").GetDouble());

        Assert.Equal(60, speeds["held"].Min(), 0.2);
        Assert.InRange(speeds["free"].Min(), 25, 30);
    }

    [Theory]
    [InlineData("1:12:1", 12, null)]
    [InlineData("1:30:1", 24, "the quietest 24 of 30 options")]
    public void A_sweeps_charts_show_every_option_or_say_how_many(string factors, int shown, string? said)
    {
        string page = Outcome.On(With(""), "sweep", "--volume", factors, "--html").Output;

        // Each option has a bar in the ranking, under its value in bold.
        string ranking = page[
            page.IndexOf("<figure>", StringComparison.Ordinal)..page.IndexOf("</figure>", StringComparison.Ordinal)
        ];
        Assert.Equal(shown, ranking.Split("font-weight=\"700\"").Length - 1);
        Assert.Equal(said is not null, page.Contains(said ?? "the quietest", StringComparison.Ordinal));
    }

    private static string With(string statement) => Grade.Replace("@", statement, StringComparison.Ordinal);

    private static double Leq(string statement, string caseName) =>
        Outcome.On(With(statement), "run", "--case", caseName, "--format", "csv").Rows[0]["leq_dba"];

    private static double[] Speeds(string statement) =>
        [.. SpeedRows(With(statement)).Select(row => row.GetProperty("speed_mph").GetDouble())];

    private static JsonElement[] SpeedRows(string site) =>
        Outcome.On(site, "explain", "--receiver", "mid", "--format", "json").Table("speeds");
}
