namespace RoadNoiseModel.Cli.Tests;

/// <summary>One case never changes the result of another.</summary>
public class CaseInvarianceTests
{
    private const string Existing = """
        units metric
        roadway main { path (-500, 0), (500, 0); auto 1000 at 100; heavy_truck 80 at 90 }
        roadway planned { path (-500, 50), (500, 50); auto 0 at 100 }
        roadway lane { path (-500, 120), (500, 120); auto 20 at 40 }
        building depot { outline (20, 15), (90, 15), (90, 30), (20, 30); height 7 }
        receiver on_the_planned_road { at (0, 50) }
        receiver behind_the_depot { at (50, 36) }
        receiver far { at (-200, 90); height 4 }

        """;

    [Theory]
    [InlineData("roadway planned { auto 500 at 100 }")]
    [InlineData("roadway lane { auto 4000 at 110 }")]
    [InlineData("roadway lane { bus 50 at 40 }")]
    [InlineData("roadway main { pavement pcc }")]
    [InlineData("barrier wall { path (-300, 10), (300, 10); height 4 }")]
    public void Adding_a_case_leaves_the_levels_of_the_others(string change)
    {
        string withCase = $"{Existing}case build {{ {change} }}";
        List<Row> compared = Outcome.On(withCase, "compare", "--format", "csv").Rows;

        Assert.Equal(Leqs(Existing), compared.Select(row => row.Text("base_dba")));
        Assert.Equal(Leqs(withCase, "--case", "build"), compared.Select(row => row.Text("build_dba")));
        Assert.DoesNotContain("", Leqs(Existing));
    }

    private static IEnumerable<string> Leqs(string scenario, params string[] flags) =>
        Outcome.On(scenario, "run", ["--format", "csv", .. flags]).Rows.Select(row => row.Text("leq_dba"));
}
