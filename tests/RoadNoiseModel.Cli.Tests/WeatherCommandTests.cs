using System.Text.Json;
using RoadNoiseModel.Cli.Tests.Reporting;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Every command's weather is held against a plain run of a scenario that states the same.</summary>
public class WeatherCommandTests
{
    private const string Still = """
        units us
        roadway r { path (-2000, 0), (2000, 0); auto 4000 at 65; heavy_truck 400 at 60 }
        receiver Near { at (0, 120) }
        receiver Far { at (0, 400) }

        """;

    private const string Breeze = "weather { wind 10 mph from 180 }\n";
    private const string Proposed =
        "barrier w { path (-900, 40), (0, 40), (900, 40); height 14; heights 10 to 18 step 4 }\n";

    private static double[] Levels(Outcome outcome, string table = "receivers", string column = "leq_dba") =>
        [.. outcome.Table(table).Select(row => row.Number(column))];

    private static Outcome Json(string scenario, string command, params string[] flags) =>
        Outcome.On(scenario, command, [.. flags, "--format", "json"]);

    private static double[] Run(string scenario, params string[] flags) => Levels(Json(scenario, "run", flags));

    [Theory]
    [InlineData("", "--wind 10 --wind-from S", "wind 10 mph from 180")]
    [InlineData("wind 4 from 180", "--wind 10mph", "wind 10 mph from 180")]
    [InlineData("wind 4 from 90; day; cloud few", "--stability clear-night", "wind 4 from 90; night; cloud clear")]
    [InlineData("", "--temperature-gradient -2C/100m", "temperature_gradient -2 C per 100 m")]
    [InlineData("", "--wind 5 --wind-from downwind", "wind 5 downwind")]
    public void A_flag_replaces_its_part_of_the_weather(string stated, string flags, string same) =>
        Assert.Equal(Run($"{Still}weather {{ {same} }}"), Run($"{Still}weather {{ {stated} }}", flags.Split(' ')));

    [Theory]
    [InlineData("run --wind 5", 1, "no direction")]
    [InlineData("run --wind-from 90", 1, "no speed")]
    [InlineData("run --wind 500 --wind-from 90", 2, "67 mph")]
    [InlineData("run --stability stable", 2, "clear_night")]
    [InlineData("run --stability neutral --temperature-gradient 3C/100m", 2, "one of them")]
    [InlineData("sweep --wind 5 --wind-from 0:90:0", 2, "must rise")]
    [InlineData("impacts --weather", 1, "no weather")]
    [InlineData("map --weather-effect -o effect.asc", 1, "still")]
    public void Weather_that_is_not_whole_is_refused(string line, int code, string words)
    {
        string[] args = line.Split(' ');
        Outcome outcome = Outcome.On(Still, args[0], args[1..]);

        Assert.Equal(code, outcome.Code);
        Assert.Contains(words, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_gives_the_levels_of_a_run_in_each_weather()
    {
        JsonElement[] rows = Json(
                Still,
                "sweep",
                "--wind",
                "0:10:10",
                "--wind-from",
                "N,180",
                "--stability",
                "neutral,clear_night"
            )
            .Table("levels");
        double[] In(double mph, double from, string stability) =>
            [
                .. rows.Where(row =>
                        row.Number("wind_mph") == mph
                        && row.Number("wind_from") == from
                        && row.Text("stability") == stability
                    )
                    .Select(row => row.Number("leq_dba")),
            ];

        Assert.Equal(2 * 8, rows.Length);
        Assert.Equal(Run(Still), In(0, 180, "neutral"));
        Assert.Equal(Run(Still + Breeze), In(10, 180, "neutral"));
        Assert.Equal(Run(Still + "weather { wind 10 from 0; night; cloud clear }"), In(10, 0, "clear_night"));
    }

    [Fact]
    public void A_map_of_the_weathers_effect_is_the_difference_of_two_runs()
    {
        using var folder = new TempFolder();
        string[] flags = ["--wind", "10", "--wind-from", "180", "--weather-effect", "--exact", "--spacing", "20"];

        Outcome outcome = Outcome.On(
            Still,
            "map",
            [.. flags, "--area=-10,390,10,410", "--height", "1.5m", "-o", folder["map.asc"]]
        );

        Assert.Contains("wind 10 mph from 180", outcome.Error, StringComparison.Ordinal);
        string cell = File.ReadAllLines(folder["map.asc"])[^1].Split(' ')[0];
        Assert.Equal(Run(Still + Breeze)[1] - Run(Still)[1], WrittenReport.Number(cell), 0.3);
    }

    [Fact]
    public void Explain_has_a_column_for_the_weather_only_where_there_is_some()
    {
        JsonElement total = Json(Still + Breeze, "explain", "--receiver", "Far").Table("sources")[0];

        Assert.Equal(Run(Still + Breeze)[1] - Run(Still)[1], total.Number("weather_db"), 0.02);
        Assert.DoesNotContain("weather", Json(Still, "explain", "--receiver", "Far").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_predicts_a_reading_in_its_own_weather_and_in_still_air()
    {
        const string Readings = """
            measurement a { receiver Far; leq 66 dB; wind 10 mph from 180 }
            measurement b { receiver Far; leq 66 dB; wind 10 mph }
            """;

        Outcome outcome = Json(Still + Readings, "validate", "--tolerance", "20");

        Assert.Equal([Run(Still + Breeze)[1], Run(Still)[1]], Levels(outcome, "readings", "predicted_dba"));
        Assert.Equal([Run(Still)[1], Run(Still)[1]], Levels(outcome, "readings", "neutral_dba"));
        Assert.Equal(
            Run(Still)[1] - 66,
            JsonDocument.Parse(outcome.Output).RootElement.Number("neutral_bias_db"),
            0.01
        );
    }

    [Theory]
    [InlineData("impacts")]
    [InlineData("design")]
    public void A_verdict_is_in_still_air_unless_it_is_asked_for_in_weather(string command)
    {
        Outcome neutral = Json(Still + Proposed + Breeze, command);
        Outcome windy = Json(Still + Proposed + Breeze, command, "--weather");

        Assert.Equal(Levels(Json(Still + Proposed, command)), Levels(neutral));
        Assert.Contains("The stated weather is left out", neutral.Output, StringComparison.Ordinal);
        Assert.Equal(
            Run(Still + Breeze),
            Levels(windy, column: command == "design" ? "no_barrier_dba" : "leq_dba"),
            (a, b) => Math.Abs(a - b) < 0.05
        );
        Assert.Contains("not Federal practice", windy.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wall_is_tried_in_a_wind_that_crosses_it_toward_its_receivers()
    {
        Outcome outcome = Json(Still + Proposed, "design", "--check", "--downwind");

        Assert.Equal(Run(Still + Proposed + Breeze), Levels(outcome, "downwind"));
        Assert.Equal(Levels(Json(Still + Proposed, "design", "--check")), Levels(outcome));
    }

    [Fact]
    public void A_report_is_neutral_and_shows_what_the_wall_gives_downwind()
    {
        using var report = new WrittenReport(Still + Proposed + "weather { wind 20 from 0 }", "--check", "--downwind");
        Dictionary<string, string> far = report.Rows("still gives downwind").Single(row => row["Receptor"] == "Far");

        Assert.Equal(Run(Still + Proposed)[1], WrittenReport.Number(far["With wall, still air (dBA)"]), 0.06);
        Assert.Equal(Run(Still + Proposed + Breeze)[1], WrittenReport.Number(far["With wall, downwind (dBA)"]), 0.06);
        Assert.Contains("The stated weather is left out", report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_in_weather_says_so()
    {
        using var report = new WrittenReport(Still + Breeze, "--weather");

        Assert.Contains("wind 10 mph from 180", report.Text, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("not Federal practice", report.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("is taken to be still and", report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_section_takes_gradients_of_either_sign()
    {
        string profile = Repository.File("validation-data", "weather", "tune", "lawn.profile.csv");
        double At630(params string[] flags) =>
            Outcome
                .Of([
                    "section",
                    profile,
                    "--source-height",
                    "0.1",
                    "--receiver",
                    "200,1.5",
                    "--format",
                    "csv",
                    .. flags,
                ])
                .Rows.Single(row => row["band_hz"] == 630)["level_db"];

        Assert.Equal(At630(), At630("--log-gradient", "0", "--linear-gradient", "0", "--turbulence", "0"));
        Assert.True(At630("--log-gradient", "1") > At630() + 10);
        Assert.True(At630("--linear-gradient", "0.1") > At630());
        Assert.True(At630("--log-gradient", "-0.5", "--turbulence", "1e-6") < At630("--turbulence", "1e-6"));
    }
}
