namespace RoadNoiseModel.Cli.Tests;

public class PavementCommandTests
{
    [Theory]
    [InlineData("ogac", 60, 8, "--pavement", "ogac")]
    [InlineData("average", 40, 8, "--speed", "40")]
    [InlineData("average", 60, 12, "--barrier-height", "12ft", "--barrier", "wall")]
    [InlineData("ohio_dgac_7yr", 60, 8, "--pavement", "ohio_dgac_1yr", "--age", "7", "--roadway", "main")]
    [InlineData("p", 60, 8, "--texture", "1.1", "--efr", "ogac_75mm")]
    public void A_sweep_equals_the_edited_scenario(string pavement, int mph, int height, params string[] flags)
    {
        string edited = SiteWith(pavement, mph, height) + "\npavement p { texture 1.1 mm; efr 7200 }";
        Row row = Outcome.On(SiteWith("average", 60, 8), "sweep", [.. flags, "--format", "csv"]).Rows.Single();
        Assert.Equal(Outcome.On(edited, "run", "--format", "csv").Rows.Single()["leq_dba"], row["leq_dba"], 0.02);
        Assert.Equal(row["leq_dba"] - row["base_dba"], row["change_db"], 0.011);
    }

    [Theory]
    [InlineData(0, "under 45 mph (72.4 km/h)", "--pavement", "ohio_sma", "--speed", "30:50:10")]
    [InlineData(1, "did you mean 'ogac'", "--pavement", "ogca")]
    [InlineData(1, "did you mean 'main'", "--volume", "2", "--roadway", "mian")]
    [InlineData(1, "several ages", "--age", "3")]
    [InlineData(1, "past the limit", "--speed", "1:150:1", "--volume", "1:200:1")]
    [InlineData(2, "from 0.2 to 1.3 mm", "--texture", "3")]
    [InlineData(2, "say what to vary")]
    public void Sweep_messages(int code, string message, params string[] flags)
    {
        Outcome outcome = Outcome.On(SiteWith("average", 60, 8), "sweep", flags);
        Assert.Equal(code, outcome.Code);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_catalogue_has_every_pavement_and_says_what_is_borrowed()
    {
        List<Row> rows = Outcome.Of("pavements", "--format", "csv").Rows;
        Assert.Equal(16, rows.Count);
        Assert.Equal(81.46 - 85.19, rows.Single(row => row.Text("pavement") == "arizona")["heavy_truck_db"], 0.02);
        string details = Outcome.Of("pavements", "ohio_pcc_random").Output;
        Assert.Contains("borrowed from 'pcc'", details, StringComparison.Ordinal);
        Assert.Equal(28, Outcome.Of("pavements", "--efr", "--format", "csv").Rows.Count);
    }

    private static string SiteWith(string pavement, int mph, int height) =>
        $$"""
            units us
            roadway main {
              path (-900, 0), (900, 0); pavement {{pavement}}; auto 900 at {{mph}}; heavy_truck 90 at {{mph}}
            }
            barrier wall { path (-500, 30), (500, 30); height {{height}} }
            receiver R { at (0, 100) }
            """;
}
