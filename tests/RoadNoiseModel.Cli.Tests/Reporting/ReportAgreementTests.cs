using System.Text.Json;
using static RoadNoiseModel.Cli.Tests.Reporting.WrittenReport;

namespace RoadNoiseModel.Cli.Tests.Reporting;

/// <summary>The report gives the figures that the other commands give.</summary>
public sealed class ReportAgreementTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void The_receptor_table_has_the_levels_and_impacts_of_the_impacts_command()
    {
        using var report = new WrittenReport(TwoAreas.Text);
        Dictionary<string, string>[] rows = report.Rows("at each receptor");

        foreach (
            (string name, string title) in new[]
            {
                ("existing", "Existing"),
                ("no_build", "No-build"),
                ("build", "Build"),
            }
        )
        {
            List<Row> impacts = Outcome.Of("impacts", report.Path, "--case", name, "--format", "csv").Rows;
            Assert.Equal(5, impacts.Count);
            foreach (Row expected in impacts)
            {
                Dictionary<string, string> row = rows.Single(one => one["Receptor"] == expected.Text("receiver"));
                Assert.Equal(expected.Text("judged_dba"), row[$"{title} (dBA)"]);
                Assert.Equal(expected.Text("criterion_dba"), row["Criterion (dBA)"]);
            }

            double impacted = impacts.Where(row => row.Text("impacted") == "yes").Sum(row => row["dwellings"]);
            Assert.Equal(impacted, Number(report.Rows("in each study area")[^1][$"Impacted: {title}"]));
        }

        // Twice the traffic is 3 dB.
        Assert.All(rows.Where(row => row["Category"].Length > 0), row => Assert.Equal("+3", row["Increase (dB)"]));
        Assert.Equal(
            ["11", "2", "13"],
            rows.Where(row => row["Receptor"].EndsWith("otal", StringComparison.Ordinal))
                .Select(row => row["Dwellings"])
        );
        Assert.Equal("=2+2 Elm St", rows.Single(row => row["Receptor"] == "N2")["Address"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--segment-length 150 --max-step 6 --min-run 100 --allow-gaps")]
    [InlineData("--margin 2")]
    [InlineData("--budget 200000")]
    [InlineData("--line-of-sight")]
    [InlineData("--barrier South_wall")]
    [InlineData("--existing no_build")]
    public void It_takes_the_options_of_design_and_finds_the_same_walls(string options)
    {
        string[] flags =
        [
            .. options
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Replace("_wall", " wall", StringComparison.Ordinal)),
        ];
        using var report = new WrittenReport(TwoAreas.Text, flags);
        Outcome design = Outcome.Of(["design", report.Path, "--format", "json", .. flags]);

        Dictionary<string, string>[] walls = [.. report.Rows("The wall for each").Where(row => row["Wall"] != "None")];
        Assert.Equal(design.Table("walls").Length, walls.Length);
        foreach ((JsonElement expected, Dictionary<string, string> wall) in design.Table("walls").Zip(walls))
        {
            Assert.Equal(expected.GetProperty("barrier").GetString(), wall["Wall"]);
            Assert.Equal(expected.GetProperty("cost").GetDouble(), Number(wall["Cost"]));
            Assert.Equal(expected.GetProperty("benefited").GetDouble(), Number(wall["All benefited"]));
            Assert.Equal(
                expected.GetProperty("reasonable").ToString() is "yes" or "True",
                wall["Verdict"] == "Feasible and reasonable"
            );
        }

        Dictionary<string, string>[] rows = report.Rows("at each receptor");
        foreach (JsonElement expected in design.Table("receivers"))
        {
            Dictionary<string, string> row = rows.Single(one =>
                one["Receptor"] == expected.GetProperty("receiver").GetString()
            );
            Assert.Equal(
                expected.GetProperty("insertion_loss_db").GetDouble(),
                Number(row["Insertion loss (dB)"]),
                tolerance: 0.055
            );
            Assert.Equal(expected.GetProperty("leq_dba").GetDouble(), Number(row["With wall (dBA)"]), tolerance: 0.505);
        }
    }

    [Fact]
    public void Named_pavements_get_the_walls_that_design_gives_them()
    {
        using var report = new WrittenReport(TwoAreas.Text, "--pavement", "ogac,pcc");
        Outcome design = Outcome.Of("design", report.Path, "--pavement", "ogac,pcc", "--format", "json");

        Assert.Equal(
            design.Table("walls").Select(wall => wall.GetProperty("cost").GetDouble()),
            report.Rows("on each pavement, in").Where(row => row["Cost"].Length > 0).Select(row => Number(row["Cost"]))
        );
    }

    [Fact]
    public void A_design_that_was_saved_is_judged_and_the_impacts_before_it_stay_in_sight()
    {
        string widening = Repository.File("scenarios", "widening.rnm");
        Outcome design = Outcome.Of("design", widening, "-o", folder["with-wall.rnm"], "--format", "json");
        List<Row> before = Outcome.Of("impacts", widening, "--case", "build", "--format", "csv").Rows;

        using var report = new WrittenReport(folder["with-wall.rnm"], "--no-design");

        Dictionary<string, string> total = report.Rows("in each study area")[^1];
        double impacted = before.Where(row => row.Text("impacted") == "yes").Sum(row => row["dwellings"]);
        Assert.Equal(impacted, Number(total["Impacted: Build"]));
        Assert.True(Number(total["Impacted: Build with wall"]) < impacted);
        Dictionary<string, string> wall = report.Rows("The wall for each")[0];
        Assert.Equal(design.Table("walls")[0].GetProperty("cost").GetDouble(), Number(wall["Cost"]));
        Assert.Equal("Feasible and reasonable", wall["Verdict"]);
        Assert.Contains("checked as drawn", report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_wall_file_is_the_one_that_design_writes()
    {
        using var report = new WrittenReport(TwoAreas.Text, "--wall", folder["report.csv"]);
        Outcome.Of("design", report.Path, "--wall", folder["design.csv"]);

        Assert.Equal(File.ReadAllText(folder["design.csv"]), File.ReadAllText(folder["report.csv"]));
    }

    [Fact]
    public void Each_receptor_is_judged_in_its_loudest_hour_and_the_traffic_is_that_hours()
    {
        using var report = new WrittenReport(
            """
            units us
            roadway main {
              path (-1500, 0), (1500, 0)
              hour 7 { auto 4000 at 15 }
              hour 10 { auto 3000 at 65 }
            }
            receiver home { at (0, 100) }
            """
        );

        Assert.Equal("10:00", report.Rows("at each receptor")[0]["Hour"]);
        Dictionary<string, string> traffic = report.Rows("Hourly traffic")[^1];
        Assert.Equal(("3,000", "65"), (traffic["Auto (veh/h)"], traffic["Auto (mph)"]));
    }

    public void Dispose() => folder.Dispose();
}
