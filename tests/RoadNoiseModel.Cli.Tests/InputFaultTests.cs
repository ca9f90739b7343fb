using System.Text.RegularExpressions;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>The inputs that go wrong in other noise tools.</summary>
public class InputFaultTests
{
    private const string Road =
        "units metric\nroadway r { path (-500, 0, 0), (500, 0, 0); auto 1000 at 90; heavy_truck 100 at 80 }\n";
    private const string Highland =
        "units metric\n"
        + "terrain a { path (-900, -90, 300), (900, -90, 300) }\n"
        + "terrain b { path (-900, 90, 300), (900, 90, 300) }\n";

    [Theory]
    [InlineData("units metric\nroadway r { path (13.41, 52.52), (13.42, 52.52) }", "(2,9): error RN3003", "degrees")]
    [InlineData(
        Road + "zone z { ground water; outline (0, 10), (40, 50), (40, 10), (0, 50) }",
        "(3,6): error RN3002",
        "zone 'z' crosses itself at (20, 30)"
    )]
    [InlineData(
        Road + "building b { height 5; outline (0, 10), (40, 50), (0, 10) }",
        "(3,10): error RN3001",
        "building 'b' encloses no area"
    )]
    [InlineData(Road + "barrier b { height 5 }", "(3,1): error RN2005", "needs 'path'")]
    [InlineData(Road + "ground lawm", "(3,8): error RN2002", "did you mean 'lawn'")]
    [InlineData(
        Road + "roadway s { path (0, 9), (9, 9); pavement pc }",
        "error RN2002",
        "the choices are average, dgac"
    )]
    [InlineData(Road + "include \"sight.rnm\"", "(3,9): error RN2009", "did you mean 'site.rnm'")]
    [InlineData(Road + "roadway s { path (0, 9), (9, 9); auto 5 at 0 }", "(3,44): error RN2107", "speed")]
    [InlineData(
        Road + "roadway s { path (0, 9), (9, 9); auto -5 at 50 }",
        "(3,39): error RN2107",
        "number of vehicles"
    )]
    [InlineData(
        Road + "receivers g { grid (0, 0) to (2 km, 2 km); spacing 0.1 }",
        "(3,11): error RN2011",
        "400,040,001 receivers"
    )]
    public void Is_refused_with_its_place(string scenario, string place, string cause)
    {
        Outcome outcome = Outcome.On(scenario, "run");
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        Assert.Contains(place, outcome.Error, StringComparison.Ordinal);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Road + "receiver R { at (0, 1) }", "on a lane of roadway 'r'")]
    [InlineData(
        Road + "receiver R { at (5, 25) }\nbuilding b { height 5; outline (0, 20), (9, 20), (9, 30), (0, 30) }",
        "inside building 'b'"
    )]
    [InlineData(
        Road + "receiver R { at (5, 25, 0) }\nberm b { height 4; path (-50, 25), (50, 25) }",
        "inside berm 'b'"
    )]
    [InlineData(Road + "receiver R { at (0, 40 km) }", "more than 5 km from all traffic")]
    [InlineData(
        Highland + "roadway r { path (-500, 0), (500, 0); auto 9 at 90 }\nreceiver R { at (0, 40, 1.5) }",
        "under the ground"
    )]
    [InlineData("units metric\nroadway r { path (-500, 0), (500, 0) }\nreceiver R { at (0, 40) }", "no traffic")]
    public void Gets_no_level_and_a_reason(string scenario, string reason)
    {
        Row row = Run(scenario).Rows.Single();
        Assert.Equal(("", reason), (row.Text("leq_dba"), row.Text("reason")));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(", 0", "warning RN3007")]
    public void Points_with_no_z_or_zero_on_high_ground_are_put_on_it(string z, string message)
    {
        string road = $"roadway r {{ path (-500, 0{z}), (500, 0{z}); auto 1000 at 90; heavy_truck 100 at 80 }}\n";
        Outcome outcome = Run($"{Highland}{road}receiver R {{ at (0, 40{z}) }}");
        Assert.Equal(300, outcome.Rows[0]["z_m"]);
        Assert.Equal(Level(Road + "receiver R { at (0, 40) }"), outcome.Rows[0]["leq_dba"], 0.011);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("receiver R { at (560, NUDGE) }")]
    [InlineData("receiver R { at (530, 20) }\nbarrier w { path (500 + NUDGE, -40), (500 + NUDGE, 40); height 4 }")]
    [InlineData("receiver R { at (-480, 20) }\nbarrier w { path (-500, NUDGE), (-400, 15); height 4 }")]
    [InlineData("receiver R { at (0, 30) }\nbarrier w { path (NUDGE, 10), (NUDGE, 20); height 4 }")]
    public void Exact_alignments_survive_a_nudge(string rest)
    {
        double Nudged(string metres) => Level(Road + rest.Replace("NUDGE", metres, StringComparison.Ordinal));
        Assert.Equal(Nudged("0"), Nudged("0.001"), 0.03);
        Assert.Equal(Nudged("0"), Nudged("-0.001"), 0.03);
    }

    /// <summary>Each «untidy|tidy» stands for two versions of the shape.</summary>
    [Theory]
    [InlineData("barrier w { height 3; path (-99, 9), «(-99, 9), (0, 9), (0, 9), |»(99, 9) }")]
    [InlineData(
        "zone z { ground water; outline (-50, 5), " + "«(-50, 5), |»(50, 5), (50, 30), (-50, 30)«, (-50, 5)|» }"
    )]
    [InlineData(
        "zone z { ground water; outline (-50, 5), " + "«(0, 5), (0, -9), (0, 5), |»(50, 5), (50, 30), (-50, 30) }"
    )]
    [InlineData(
        "zone a { ground water; outline (-50, 5), («0.02|0», 5), («0.02|0», 30), (-50, 30) }\n"
            + "zone b { ground water; outline (0, 5), (50, 5), (50, 30), (0, 30) }"
    )]
    [InlineData(
        "building a { height 5; outline (-50, 15), («0.02|0», 15), («0.02|0», 30), (-50, 30) }\n"
            + "building b { height 5; outline (0, 15), (50, 15), (50, 30), (0, 30) }"
    )]
    public void Repeats_and_slight_overlaps_change_nothing(string shape)
    {
        const string Versions = @"«(?<untidy>.*?)\|(?<tidy>.*?)»";
        const string Site = Road + "receiver R { at (0, 40) }\n";
        string tidy = Regex.Replace(shape, Versions, "${tidy}");
        string untidy = Regex.Replace(shape, Versions, "${untidy}");
        Assert.Equal(Level(Site + tidy), Level(Site + untidy), 0.02);
    }

    [Fact]
    public void No_sound_leaks_through_the_corners_of_a_ring_of_walls()
    {
        // The short road lies exactly behind a corner, and the walls are high enough for the limit of 25 dB to bind.
        const string Site = """
            units metric
            ground pavement
            roadway r { path (-101, -99), (-99, -101); auto 1000 at 90 }
            receiver R { at (0, 0) }
            propagation { reflections 0 }

            """;
        double open = Level(Site);
        double ringed = Level(Site + "barrier ring { path (-9, -9), (9, -9), (9, 9), (-9, 9), (-9, -9); height 30 }");
        Assert.InRange(open - ringed, 25, 31.1);
    }

    private static Outcome Run(string scenario) => Outcome.On(scenario, "run", "--format", "csv");

    private static double Level(string scenario) => Run(scenario).Rows.Single()["leq_dba"];
}
