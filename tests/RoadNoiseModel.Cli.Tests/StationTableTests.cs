using static RoadNoiseModel.Testing.LandXmlText;

namespace RoadNoiseModel.Cli.Tests;

public sealed class StationTableTests : IDisposable
{
    private const string Study = """
        units us
        future
        roadway r { path (0, 0), (2000, 0); start_station 100+00; auto 4000 at 65; heavy_truck 300 at 60 }
        barrier w { along r from 105+00 to 110+00 to 115+50 left 40; height 0; heights 12, 16 }
        receiver placed { along r at 110+00 left 90; dwellings 9 }
        receiver drawn { at (1234.75, -120) }
        """;

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("run")]
    [InlineData("impacts")]
    [InlineData("design")]
    public void Receivers_get_their_station_and_offset_however_they_were_placed(string command)
    {
        List<Row> rows = Outcome.On(Study, command, "--format", "csv").Rows;
        Assert.Equal(
            ("r", "110+00.00", -90),
            (rows[0].Text("alignment"), rows[0].Text("station"), rows[0]["offset_ft"])
        );
        Assert.All(rows.Skip(1), row => Assert.Equal(("112+34.75", 120), (row.Text("station"), row["offset_ft"])));
    }

    [Fact]
    public void A_wall_s_segments_get_theirs()
    {
        var segments = Outcome.On(Study, "design", "--format", "json").Table("segments");
        Assert.Equal("105+00.00", segments[0].GetProperty("station1").GetString());
        Assert.Equal("115+50.00", segments[^1].GetProperty("station2").GetString());
    }

    [Fact]
    public void The_report_letters_them_as_plans_do()
    {
        Outcome.Of("report", folder.Write("site.rnm", Study), "--no-map", "-o", folder["report.html"]);
        string page = File.ReadAllText(folder["report.html"]);
        Assert.Contains("112+35, 120&#160;RT", page, StringComparison.Ordinal);
        Assert.Contains("105+00, 40&#160;LT", page, StringComparison.Ordinal);
    }

    [Fact]
    public void A_site_without_stations_gets_no_such_columns()
    {
        string site = Repository.File("scenarios", "highway-with-wall.rnm");
        Assert.DoesNotContain("station", Outcome.Of("run", site, "--format", "csv").Output, StringComparison.Ordinal);
    }

    /// <summary>It starts at station 5+00, runs east, and turns left about (1000, 500).</summary>
    [Theory]
    [InlineData("", "7+50", 250, -100)]
    [InlineData("", "20+00", 1504.88, 175.82)]
    [InlineData("""<StaEquation staInternal="700" staBack="700" staAhead="3000"/>""", "30+50", 250, -100)]
    public void An_alignment_from_LandXML_brings_its_stations(string equation, string station, double x, double y)
    {
        const string Curve = """
            <Curve rot="ccw" radius="500"><Start>0 1000</Start><Center>500 1000</Center><End>500 1500</End></Curve>
            """;
        folder.Write("road.xml", Document(Alignment(DueEast + Curve, more: equation), Feet));
        string site = folder.Write(
            "site.rnm",
            $$"""
            units us
            receiver p { along main at {{station}} right 100 }
            import roadways from "road.xml" { auto 900 at 55 }
            """
        );
        Row row = Outcome.Of("run", site, "--format", "csv").Rows[0];
        Assert.Equal(x, row["x_ft"], 0.011);
        Assert.Equal(y, row["y_ft"], 0.011);
        Assert.Equal($"{station}.00", row.Text("station"));
    }

    public void Dispose() => folder.Dispose();
}
