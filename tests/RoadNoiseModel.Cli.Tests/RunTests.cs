using System.Text.Json;
using System.Text.RegularExpressions;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Cli.Tests;

public partial class RunTests
{
    private const string Site = """
        scenario "Layout"
        units us
        roadway north { path (-900, 0), (900, 0); auto 900 at 60; heavy_truck 90 at 55 }
        roadway "Elm, south" { path (900, -300), (-900, -300); auto 200 at 30 }
        receiver porch { at (0, 100); measured 66 }
        receiver "in the road" { at (0, 1) }
        """;

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.File("scenarios"), "*.rnm").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_runs_without_a_warning(string name)
    {
        Outcome outcome = Outcome.Of("run", Repository.File("scenarios", name), "--format", "csv");
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
        Assert.NotEmpty(outcome.Rows);
        Assert.All(outcome.Rows, row => Assert.InRange(row["leq_dba"], 40, 85));
    }

    /// <summary>The levels are masked: the snapshot is of the layout.</summary>
    [Theory]
    [InlineData("table", "")]
    [InlineData("csv", "--format csv --bands")]
    [InlineData("json", "--format json")]
    [InlineData("breakdown", "--by roadway,vehicle")]
    public Task Layout(string name, string options)
    {
        string output = Outcome.On(Site, "run", options.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Output;
        string masked = Decimals().Replace(output, number => Digit().Replace(number.Value, "9"));
        return Verify(masked).UseDirectory("Snapshots").UseFileName("run-" + name);
    }

    [Fact]
    public void The_command_and_the_library_agree_in_every_format()
    {
        double level = Predictor.Predict(Scenario.Parse(Site).Site)[0].Leq!.Value;
        Row row = Outcome.On(Site, "run", "--format", "csv", "--bands", "--threads", "1").Rows[0];
        using JsonDocument json = JsonDocument.Parse(Outcome.On(Site, "run", "--format", "json").Output);
        Assert.Equal(level, row["leq_dba"], 0.005);
        Assert.Equal(level, json.RootElement.GetProperty("receivers")[0].GetProperty("leq_dba").GetDouble(), 0.005);
        Assert.Equal(level, Decibels.Sum(Bands.Centres.Select(centre => row[$"{centre}"])), 0.01);

        IEnumerable<Row> vehiclesAtPorch = Outcome.On(Site, "run", "--format", "csv", "--by", "vehicle").Rows.Take(2);
        Assert.Equal(level, Decibels.Sum(vehiclesAtPorch.Select(part => part["leq_dba"])), 0.01);
    }

    [Theory]
    [InlineData(0, "site.rnm: ok", "check")]
    [InlineData(2, "did you mean '--bands'", "run", "--band")]
    [InlineData(2, "did you mean 'csv'", "run", "--format", "cvs")]
    [InlineData(2, "'0' is not a number from 1", "run", "--threads", "0")]
    [InlineData(2, "did you mean 'run'", "rnu")]
    [InlineData(1, "its folder does not exist", "run", "-o", "no/such/folder.csv")]
    public void Exit_codes_and_messages(int code, string message, string command, params string[] options)
    {
        Outcome outcome = Outcome.On(Site, command, options);
        Assert.Equal((code, ""), (outcome.Code, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_faulty_scenario_exits_with_1_and_its_place()
    {
        Outcome outcome = Outcome.On("units us\nground lwan", "run");
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith("site.rnm(2,8): error RN2002: ", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_interrupted_run_writes_nothing()
    {
        using var folder = new TempFolder();
        var terminal = new Terminal(
            TextWriter.Null,
            TextWriter.Null,
            IsInteractive: false,
            new CancellationToken(true)
        );
        Assert.Equal(130, App.Run(["run", folder.Write("site.rnm", Site), "-o", folder["out.csv"]], terminal));
        Assert.Single(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void Section_doubles_the_pressure_over_rigid_ground_and_refuses_a_receiver_past_the_end()
    {
        using var folder = new TempFolder();
        string profile = folder.Write("flat.csv", "x_m,z_m,efr,wall_m\n-20,0,inf,0\n80,0,inf,0\n");
        List<Row> rows = Outcome
            .Of("section", profile, "--source-height", "0", "--receiver", "30,5ft", "--format", "csv")
            .Rows;
        Assert.Equal(
            Bands.Centres.Select(centre => ((double)centre, 6.02)),
            rows.Select(row => (row["band_hz"], row["level_db"]))
        );
        Assert.Equal(1, Outcome.Of("section", profile, "--source-height", "0", "--receiver", "90,1.5").Code);
    }

    [GeneratedRegex(@"-?\d+\.\d+")]
    private static partial Regex Decimals();

    [GeneratedRegex(@"\d")]
    private static partial Regex Digit();
}
