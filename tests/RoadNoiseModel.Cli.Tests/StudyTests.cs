using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

public class StudyTests
{
    private const string Base = """
        units us
        roadway main { path (-2000, 0), (2000, 0); lane a { auto 2000 at 65; heavy_truck 200 at 60 } }
        barrier old { path (-500, 40), (500, 40); height 10 }
        receiver R { at (0, 100) }

        """;

    [Theory]
    [InlineData(
        "traffic * 2",
        "lane a { auto 4000 at 65; heavy_truck 400 at 60 }",
        "barrier old { path (-500, 40), (500, 40); height 10 }"
    )]
    [InlineData("heavy_truck * 3 / 2; remove barrier old", "lane a { auto 2000 at 65; heavy_truck 300 at 60 }", "")]
    [InlineData(
        "roadway main { pavement pcc; traffic * 50 %; lane a { auto 5 at 50 }; lane b { bus 9 at 40 } }; "
            + "barrier old { height 14 }",
        "pavement pcc; lane a { auto 5 at 50; heavy_truck 100 at 60 }; lane b { bus 9 at 40 }",
        "barrier old { path (-500, 40), (500, 40); height 14 }"
    )]
    [InlineData(
        "pavement ogac; roadway main { remove lane a; lane b { auto 9 at 40 } }; remove barrier old",
        "pavement ogac; lane b { auto 9 at 40 }",
        ""
    )]
    [InlineData(
        "barrier old { path (-500, 40), (20, 40), (500, 40); segment_heights 12, 0 }",
        "lane a { auto 2000 at 65; heavy_truck 200 at 60 }",
        "barrier old { path (-500, 40), (20, 40); height 12 }"
    )]
    public void A_case_equals_the_same_site_written_out(string changes, string roadway, string barrier)
    {
        string writtenOut = $$"""
            units us
            receiver R { at (0, 100) }
            roadway main { path (-2000, 0), (2000, 0); {{roadway}} }
            {{barrier}}
            """;
        string asCase = $"{Base}case future {{ {changes} }}";

        Row expected = Outcome.On(writtenOut, "run", "--format", "csv").Rows[0];
        Row actual = Outcome.On(asCase, "run", "--case", "future", "--format", "csv").Rows[0];

        Assert.Equal(expected["leq_dba"], actual["leq_dba"], 0.02);
    }

    [Fact]
    public void Cases_extend_each_other_and_stand_side_by_side()
    {
        string site = Base + "case a { traffic * 2 }\ncase b extends a { traffic * 5; receiver New { at (0, 200) } }";

        List<Row> rows = Outcome.On(site, "compare", "--format", "csv").Rows;

        Assert.Equal(3.01, rows[0]["a_change_db"]);
        Assert.Equal(10, rows[0]["b_change_db"]);
        Assert.Equal("", rows[1].Text("b_change_db"));
        Assert.Equal("base: not in this case; a: not in this case", rows[1].Text("reason"));
    }

    [Theory]
    [InlineData("B", 65.45, "none")]
    [InlineData("B", 65.55, "approaches")]
    [InlineData("C", 66.55, "exceeds")]
    [InlineData("A", 56, "approaches")]
    [InlineData("D; indoor_reduction 20 dB", 70, "substantial increase")]
    [InlineData("E", 72, "exceeds and substantial increase")]
    [InlineData("F", 80, "none")]
    public void Impacts_follow_the_criteria_and_the_rounding(string category, double level, string impact)
    {
        string site =
            Base.Replace("100) }", $"100); dwellings 3; category {category} }}", StringComparison.Ordinal)
            + "policy { substantial_increase 10 dB }\n";
        double today = Outcome.On(site, "run", "--format", "csv").Rows[0]["leq_dba"];
        string cases =
            Invariant($"case existing {{ traffic * 10 ^ ((60 - {today}) / 10) }}\n")
            + Invariant($"case build {{ traffic * 10 ^ (({level} - {today}) / 10) }}");

        string output = Outcome.On(site + cases, "impacts", "--case", "build", "--format", "json").Output;

        JsonElement json = JsonDocument.Parse(output).RootElement;
        Assert.Equal(impact, json.GetProperty("receivers")[0].GetProperty("impact").GetString());
        Assert.Equal(impact == "none" ? 0 : 3, json.GetProperty("totals")[0].GetProperty("impacted").GetDouble());
    }

    [Fact]
    public void The_written_design_runs_from_another_folder_and_gives_the_reported_levels()
    {
        using var folder = new TempFolder();
        folder.Write("in/road.rnm", Base);
        string site = folder.Write(
            "in/site.rnm",
            "include \"road.rnm\"\namend { barrier old { heights 8 to 20 step 4 } }"
        );
        string designed = folder["designed.rnm"];
        Row reported = Outcome
            .Of("design", site, "--segment-length", "250", "--pavement", "pcc", "-o", designed, "--format", "csv")
            .Rows[0];
        Assert.InRange(reported["insertion_loss_db"], 7, 8);
        Assert.Equal(reported["leq_dba"], Outcome.Of("run", designed, "--format", "csv").Rows[0]["leq_dba"]);
    }

    [Theory]
    [InlineData("case a { remove barrier olf }", "did you mean 'old'")]
    [InlineData("case a extends b { }", "unknown earlier case 'b'")]
    [InlineData("case a { barrier fresh { height 3 } }", "needs 'path'")]
    [InlineData("case a { traffic 2 }", "traffic * 1.2")]
    [InlineData("case base { }", "'base' is the name")]
    [InlineData("amend nothing { }", "unknown case")]
    [InlineData("", "no barrier has heights")]
    public void Faults_are_named(string text, string message)
    {
        Outcome outcome = Outcome.On(Base + text, "design");
        Assert.Equal(1, outcome.Code);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }
}
