using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

public class ValidateTests
{
    private const string Geometry = """
        units us
        receiver A { at (0, 100) }
        receiver B { at (0, 200) }
        roadway main { path (-900, 0), (900, 0)
        """;

    private const string Usual = $$"""
        {{Geometry}}
        lane a { auto 300 at 50; bus 40 at 50 }; lane b { auto 100 at 50 } }

        """;

    private const string Counted = $$"""
        {{Geometry}}
        lane a { auto 600 at 60; heavy_truck 20 at 55 }; lane b { auto 200 at 60; heavy_truck 20 at 55 } }
        air { temperature 40 }

        """;

    [Fact]
    public void Statistics_of_a_bare_table()
    {
        // Differences 1, 2, 3, 6: mean 3, variance 14/3; t(3, 0.975) = 3.1824; the line is 1.16 x - 7.4.
        (int code, JsonElement json) = Table("measured,predicted\n50,51\n60,62\n70,73\n80,86\n");
        double Value(string key) => json.GetProperty(key).GetDouble();
        Assert.Equal((3, 4, 1), (code, Value("n"), Value("failed")));
        Assert.Equal(3, Value("bias_db"), 0.001);
        Assert.Equal(3.5355, Value("rmse_db"), 0.001);
        Assert.Equal(2.1602, Value("sd_db"), 0.001);
        Assert.Equal(2.7775, Value("t"), 0.001);
        Assert.Equal(0.0691, Value("p"), 0.001);
        Assert.Equal(6.4374, Value("bias_high_db"), 0.001);
        Assert.Equal(1.16, Value("slope"), 0.001);
        Assert.Equal(-7.4, Value("intercept_db"), 0.001);
        Assert.Equal(0, Table("measured,predicted\n50,51\n80,86\n", "--tolerance", "6").Code);
    }

    [Theory]
    [InlineData("60.1,63.1", "too few for a standard deviation")]
    [InlineData("60.1,61.1\n70.3,71.3", "all the same")]
    public void A_statistic_that_cannot_be_had_is_null_with_a_reason(string rows, string note)
    {
        (int code, JsonElement json) = Table("measured,predicted\n" + rows);
        Assert.Equal(
            (0, JsonValueKind.Null, JsonValueKind.Null),
            (code, json.GetProperty("t").ValueKind, json.GetProperty("slope").ValueKind)
        );
        Assert.Contains(note, json.GetProperty("notes").ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "measurement m { receiver A; leq 66; duration 15 min; air { temperature 40 }; "
            + "roadway main { auto 200 at 60; heavy_truck 10 at 55 } }"
    )]
    [InlineData(
        "measurement m { receiver A; leq 66; duration 0.5 h; air { temperature 40 }\n"
            + "roadway main { lane a { auto 300 at 60; heavy_truck 10 at 55 }; "
            + "lane b { auto 100 at 60; heavy_truck 10 at 55 } } }"
    )]
    [InlineData("measurements from \"lanes.csv\"")]
    [InlineData("measurements from \"whole.xlsx\"")]
    public void Counts_are_scaled_to_an_hour_and_replace_the_traffic(string measurement)
    {
        using var folder = new TempFolder();
        folder.Write(
            "lanes.csv",
            "Session;Receiver;Leq (dBA);Duration (min);Lane;Autos;Heavy trucks;"
                + "Speed (mph);Heavy truck speed;Temperature (F)\n"
                + "m;A;66,0;15;a;150;5;60;55;40\n"
                + "m;;;;b;50;5;60;55;\n"
        );
        Workbook.Write(
            folder["whole.xlsx"],
            "notes\nnone",
            "Field sheet\n\n"
                + "receiver,leq,duration_min,auto,auto_mph,heavy_truck,heavy_truck_mph,temperature_f\n"
                + "A,66,15,200,60,10,55,40"
        );
        Outcome outcome = Outcome.Of(
            "validate",
            folder.Write("s.rnm", Usual + measurement),
            "--format",
            "csv",
            "--tolerance",
            "20"
        );
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(
            Outcome.On(Counted, "run", "--format", "csv").Rows[0]["leq_dba"],
            outcome.Rows.Single()["predicted_dba"]
        );
    }

    [Theory]
    [InlineData("receiver,leq,duration_min,auto,speed\nC,66,15,9,50", 1, "r.csv(2): there is no receiver 'C'")]
    [InlineData("receiver,leq,auto,speed\nA,66,9,50", 1, "no column 'duration_min'")]
    [InlineData("receiver,leq,duration_min,auto\nA,66,15,9", 1, "'auto' has no speed")]
    [InlineData("receiver,leq,duration_min,auto,speed\nA,66,15,9,0", 1, "must be from 0.5 to 160")]
    [InlineData("receiver,leq,duration_min,auto,heavy_trcks,speed\nA,66,15,90,9,50", 0, "not used: heavy_trcks")]
    public void Faults_in_a_table_of_readings(string csv, int code, string message)
    {
        using var folder = new TempFolder();
        folder.Write("r.csv", csv);
        Outcome outcome = Outcome.Of(
            "validate",
            folder.Write("s.rnm", Usual + "measurements from \"r.csv\""),
            "--tolerance",
            "20"
        );
        Assert.Equal(code, outcome.Code);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Background_is_taken_off_or_masks_the_reading()
    {
        const string measurements = """
            measurement a { receiver A; leq 60; background 54 }
            measurement b { receiver B; leq 56; background 54; wind 15 }
            """;
        List<Row> rows = Outcome.On(Usual + measurements, "validate", "--format", "csv", "--tolerance", "20").Rows;
        Assert.Equal(58.74, rows[0]["measured_dba"]);
        Assert.Equal(
            ("left out", "within 3 dB of its background; wind over 12 mph"),
            (rows[1].Text("result"), rows[1].Text("remark"))
        );
    }

    [Fact]
    public void Calibration_takes_each_sessions_reference_error_off_the_others()
    {
        JsonElement json = Table(
            "session,receiver,measured,predicted\n1,ref,70,74\n1,R,60,65\n2,ref,70,69\n2,R,60,62\n",
            "--calibrate",
            "ref"
        ).Json;
        Assert.Equal((2, 2), (json.GetProperty("n").GetInt32(), json.GetProperty("bias_db").GetDouble()));
    }

    [Fact]
    public void Groups_bands_and_models_of_the_example()
    {
        Outcome outcome = Outcome.Of(
            "validate",
            Repository.File("scenarios", "field-study.rnm"),
            "--format",
            "json",
            "--by",
            "distance,ground",
            "--model",
            "standard,stamina",
            "--pavement",
            "average,pcc"
        );
        JsonElement json = JsonDocument.Parse(outcome.Output).RootElement;
        IEnumerable<string> Column(string table, string key) =>
            json.GetProperty(table).EnumerateArray().Select(row => row.GetProperty(key).ToString());
        Assert.Equal(0, outcome.Code);
        Assert.Equal(["average", "pcc", "stamina"], Column("models", "model"));
        Assert.Equal(["0-75 ft", "75-150 ft", "150-300 ft", "lawn"], Column("groups", "group").Distinct());
        Assert.Equal(["250", "500", "1000", "2000"], Column("bands", "band_hz").Distinct());
    }

    private static Validated Table(string csv, params string[] flags)
    {
        using var folder = new TempFolder();
        Outcome outcome = Outcome.Of(["validate", folder.Write("pairs.csv", csv), "--format", "json", .. flags]);
        return new Validated(outcome.Code, JsonDocument.Parse(outcome.Output).RootElement);
    }

    private sealed record Validated(int Code, JsonElement Json);
}
