using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

public class FitTests
{
    [Fact]
    public void Hermans_indices()
    {
        var published = Repository
            .Published("herman-spbi.csv")
            .DistinctBy(row => row.Text("site"))
            .ToDictionary(row => row.Text("site"), row => row["published_spbi"]);
        published["6"] = 86.15; // Printed as 86.4, which its own vehicle levels do not give.
        List<Row> rows = Fit("spbi", "herman-spbi.csv");
        Assert.Equal(12, rows.Count);
        Assert.All(rows, row => Assert.Equal(published[row.Text("site")], row["spbi_db"], 0.1));
        Assert.Contains("28 medium_truck events", rows[6].Text("problems"), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_theoretical_curve_gives_back_its_efr()
    {
        List<Row> rows = Fit("efr", "rochat-table-10.csv");
        Assert.Equal(9, rows.Count);
        Assert.All(rows, row => Assert.Equal(1, row["efr"] / row["surface"], 0.05));
    }

    [Fact]
    public void A_thin_porous_layer_gets_no_efr()
    {
        Row pfc = Fit("efr", "rochat-tables-12-13.csv").Single(row => row.Text("surface") == "pfc");
        Assert.Equal("", pfc.Text("efr"));
        Assert.Contains("double peak", pfc.Text("remark"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_surface_that_normalises_is_old_asphalt() =>
        Assert.Equal(30_000, Fit("efr", "rochat-tables-12-13.csv", "--normalise", "sma")[0]["efr"]);

    [Fact]
    public void Kilmers_textures_and_tones()
    {
        List<Row> rows = Fit("texture", "kilmer-profiles.csv");
        Assert.All(rows.Zip([4.85e-8, 7.95e-9, 4.08e-7, 8.89e-7, 4.35e-7, 8.07e-7, 6.79e-7, 1.90e-7]), pair =>
            Assert.Equal(1, pair.First["mean_square_m2"] / pair.Second, 0.005)
        );
        Assert.Equal("badhegfc", string.Concat(rows.Select(row => (char)('a' + row["rank"] - 1))));
        List<Row> tones = Outcome
            .Of("fit", "texture", "--tread-spacing", "50.8mm,60.2mm,85.1mm,63mm", "--speed", "50mph", "--format", "csv")
            .Rows;
        Assert.Equal([440, 371, 263, 355], tones.Select(row => Math.Round(row["tone_hz"])));
    }

    [Fact]
    public void Pass_bys_become_a_pavement_that_predicts()
    {
        // The national autos, 3 dB louder at every speed.
        using var folder = new TempFolder();
        static double Level(double mph) =>
            3 + (10 * Math.Log10((Math.Pow(mph, 4.1740807) * Math.Pow(10, 0.1148546)) + Math.Pow(10, 5.0128316)));
        string table = folder.Write(
            "events.csv",
            "vehicle,speed_mph,lmax_dba\n"
                + string.Concat(
                    Enumerable.Range(0, 72).Select(mph => FormattableString.Invariant($"auto,{mph},{Level(mph)}\n"))
                )
        );
        Row fit = Outcome.Of("fit", "remel", table, "--format", "csv", "-o", folder["local.rnm"]).Rows.Single();
        Assert.Equal(41.74, fit["A"], 0.01);
        string site = folder.Write(
            "site.rnm",
            "units us\ninclude \"local.rnm\"\nroadway r { path (-900, 0), (900, 0); auto 900 at 60 }\nreceiver A { at (0, 100) }"
        );
        Assert.Equal(
            3,
            Outcome.Of("sweep", site, "--pavement", "local", "--format", "csv").Rows.Single()["change_db"],
            0.02
        );
    }

    [Fact]
    public void Obsi_runs_are_averaged_and_the_block_loads()
    {
        using var folder = new TempFolder();
        string runs = folder.Write("runs.csv", "run,500,1000\n1,90,100\n2,92,101\n"),
            control = folder.Write("control.csv", "run,500,1000\n1,90,98\n");
        List<Row> rows = Outcome
            .Of(
                "fit",
                "obsi",
                runs,
                "--against",
                control,
                "--test-tyre",
                "srtt",
                "--format",
                "csv",
                "-o",
                folder["trial.rnm"]
            )
            .Rows;
        Assert.Equal([1, 2.5], rows.Select(row => row["difference_db"]));
        Assert.Equal(0, Outcome.Of("pavements", "trial", "--scenario", folder["trial.rnm"]).Code);
    }

    [Fact]
    public void A_narrow_range_borrows_the_slope_and_says_so()
    {
        using var folder = new TempFolder();
        string table = folder.Write(
            "events.csv",
            "vehicle,speed_mph,lmax_dba,rise_db\nauto,60,75,9\nauto,61,72,9\nauto,60,78,9\nauto,61,76,9\nauto,60,99,2\n"
        );
        JsonElement json = JsonDocument.Parse(Outcome.Of("fit", "remel", table, "--format", "json").Output).RootElement,
            fit = json.GetProperty("fits")[0];
        Assert.Equal(
            ("A C", "inadequate", 4),
            (
                fit.GetProperty("borrowed").GetString(),
                fit.GetProperty("verdict").GetString(),
                fit.GetProperty("n").GetDouble()
            )
        );
    }

    private static List<Row> Fit(string kind, string file, params string[] flags) =>
        Outcome.Of(["fit", kind, Repository.File("validation-data", file), "--format", "csv", .. flags]).Rows;
}
