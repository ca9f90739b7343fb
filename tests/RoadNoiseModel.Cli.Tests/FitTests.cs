using System.Globalization;
using System.Text.Json;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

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
        double[] published = [4.85e-8, 7.95e-9, 4.08e-7, 8.89e-7, 4.35e-7, 8.07e-7, 6.79e-7, 1.90e-7];
        Assert.Equal(published.Length, rows.Count);
        Assert.All(rows, (row, pad) => Assert.Equal(1, row["mean_square_m2"] / published[pad], 0.005));
        Assert.Equal([2, 1, 4, 8, 5, 7, 6, 3], rows.Select(row => row["rank"]));

        List<Row> tones = Outcome
            .Of("fit", "texture", "--tread-spacing", "50.8mm,60.2mm,85.1mm,63mm", "--speed", "50mph", "--format", "csv")
            .Rows;
        Assert.Equal([440, 371, 263, 355], tones.Select(row => Math.Round(row["tone_hz"])));
    }

    [Fact]
    public void Pass_bys_become_a_pavement_that_predicts()
    {
        using var folder = new TempFolder();
        string table = WriteLouderAutos(folder);
        Row fit = Outcome.Of("fit", "remel", table, "--format", "csv", "-o", folder["local.rnm"]).Rows.Single();
        Assert.Equal(41.74, fit["A"], 0.01);

        string site = folder.Write(
            "site.rnm",
            """
            units us
            include "local.rnm"
            roadway r { path (-900, 0), (900, 0); auto 900 at 60 }
            receiver A { at (0, 100) }
            """
        );
        Row swept = Outcome.Of("sweep", site, "--pavement", "local", "--format", "csv").Rows.Single();
        Assert.Equal(3, swept["change_db"], 0.02);
    }

    [Fact]
    public void The_library_goes_from_a_table_to_a_pavement_in_any_culture()
    {
        using var folder = new TempFolder();
        string table = WriteLouderAutos(folder);
        RemelResult result = RemelStudy.Run(PassByFile.Read(table));
        Assert.Equal(41.74, result.Fits.Single().EnergyMean.A, 0.01);

        string text = WithDecimalCommas(() => PavementBlock.OfRemel(result, "local", table));
        Pavement local = Scenario.Load(folder.Write("local.rnm", text)).Pavements.Single(one => one.Name == "local");
        double level = new VehicleEmission(Vehicle.Auto, local).MaxLevel(Speed.FromMilesPerHour(60));
        Assert.Equal(LouderAutoLevel(60), level, 0.01);
    }

    [Fact]
    public void Obsi_runs_are_averaged_and_the_block_loads()
    {
        using var folder = new TempFolder();
        string runs = folder.Write("runs.csv", "run,500,1000\n1,90,100\n2,92,101\n");
        string control = folder.Write("control.csv", "run,500,1000\n1,90,98\n");
        string[] flags = ["--against", control, "--test-tyre", "srtt", "--format", "csv", "-o", folder["trial.rnm"]];
        List<Row> rows = Outcome.Of(["fit", "obsi", runs, .. flags]).Rows;
        Assert.Equal([1, 2.5], rows.Select(row => row["difference_db"]));
        Assert.Equal(0, Outcome.Of("pavements", "trial", "--scenario", folder["trial.rnm"]).Code);
    }

    [Fact]
    public void A_narrow_range_borrows_the_slope_and_says_so()
    {
        using var folder = new TempFolder();
        string table = folder.Write(
            "events.csv",
            """
            vehicle,speed_mph,lmax_dba,rise_db
            auto,60,75,9
            auto,61,72,9
            auto,60,78,9
            auto,61,76,9
            auto,60,99,2
            """
        );
        using JsonDocument json = JsonDocument.Parse(Outcome.Of("fit", "remel", table, "--format", "json").Output);
        JsonElement fit = json.RootElement.GetProperty("fits")[0];
        Assert.Equal("A C", fit.GetProperty("borrowed").GetString());
        Assert.Equal("inadequate", fit.GetProperty("verdict").GetString());
        Assert.Equal(4, fit.GetProperty("n").GetDouble());
    }

    [Fact]
    public void A_studys_complaint_names_the_table()
    {
        using var folder = new TempFolder();
        string table = folder.Write("events.csv", "vehicle,speed_mph,lmax_dba\nauto,60,75\n");
        Outcome outcome = Outcome.Of("fit", "remel", table);
        Assert.Equal(1, outcome.Code);
        Assert.Equal($"{table}: error: no kind of vehicle has 3 usable pass-bys.\n", outcome.Error);
    }

    /// <summary>The national autos, 3 dB louder at every speed.</summary>
    private static double LouderAutoLevel(double mph) =>
        3 + (10 * Math.Log10((Math.Pow(mph, 4.1740807) * Math.Pow(10, 0.1148546)) + Math.Pow(10, 5.0128316)));

    private static string WriteLouderAutos(TempFolder folder)
    {
        var rows = Enumerable.Range(0, 72).Select(mph => Invariant($"auto,{mph},{LouderAutoLevel(mph)}\n"));
        return folder.Write("events.csv", "vehicle,speed_mph,lmax_dba\n" + string.Concat(rows));
    }

    private static string WithDecimalCommas(Func<string> write)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)before.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            return write();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static List<Row> Fit(string kind, string file, params string[] flags) =>
        Outcome.Of(["fit", kind, Repository.File("validation-data", file), "--format", "csv", .. flags]).Rows;
}
