using RoadNoiseModel.Language.Diagnostics;

namespace RoadNoiseModel.Language.Tests;

/// <summary>
/// Objects on a plain at 100 m, which has a hill 25 m high from x = 200 to 800 and a hollow 10 m deep at -500.
/// </summary>
public sealed class GroundCheckTests : IDisposable
{
    private const string Land = "units metric\nimport elevation from \"land.asc\"\n";
    private const string RoadAt100 = "units metric\nroadway r { path (-400, 0, 100), (100, 0, 100); auto 900 at 90 }\n";

    private readonly TempFolder folder = new();

    public GroundCheckTests()
    {
        static double Z(int x) =>
            100 + Math.Clamp((300 - Math.Abs(x - 500)) / 4.0, 0, 25) - Math.Max(0, 10 - (Math.Abs(x + 500) / 10.0));
        string row = string.Join(
            ' ',
            Enumerable.Range(0, 201).Select(i => FormattableString.Invariant($"{Z(-1000 + (10 * i))}"))
        );
        folder.Write(
            "land.asc",
            "ncols 201\nnrows 41\nxllcenter -1000\nyllcenter -200\ncellsize "
                + $"10\n{string.Join('\n', Enumerable.Repeat(row, 41))}"
        );
    }

    [Theory]
    [InlineData("barrier w { path (0, 9, 328), (90, 9, 328); height 2 }", "up to 228 m above", "is in feet")]
    [InlineData("barrier w { path (0, 9, 30.5), (90, 9, 30.5); height 2 }", "up to 69.5 m under", "is in meters")]
    [InlineData("barrier w { path (0, 9, 104), (90, 9, 104); height 4 }", "from 0 m to 90 m", "the top's")]
    [InlineData(
        "barrier w { path (-90, 9, 100), (0, 9, 100), (9, 9, 0), (20, 9, 100); height 4 }",
        "from 90 m to 110 m",
        "a zero"
    )]
    [InlineData(
        "barrier w { path (-90, 9, 100), (0, 9, 100), (9, 9, 328), (20, 9, 100); height 4 }",
        "from 90 m to 110 m",
        "in feet"
    )]
    [InlineData(
        "barrier w { path (-650, 9), (-350, 9); height 2; heights 0 to 4 step 1 }",
        "up to 10 m above",
        "too few points"
    )]
    [InlineData("barrier w { path (0, 9, 328), (90, 9, 328); height 2; on_structure }", "228 m above", "in feet")]
    [InlineData("berm b { path (0, 29, 103), (90, 29, 103); height 3 }", "3 m above", "the top's")]
    [InlineData("terrain t { path (0, 29, 100), (90, 29, 0) }", "100 m under", "a zero")]
    [InlineData(
        "building_row h { path (0, 49, 328), (90, 49, 328); height 6; coverage 60 % }",
        "228 m above",
        "in feet"
    )]
    [InlineData("building h { outline (0, 49, 106), (9, 49, 106), (9, 59, 106); height 6 }", "6 m above", "the roof's")]
    [InlineData("building h { outline (0, 49, 100), (9, 49, 0), (9, 59, 100); height 6 }", "33.3 m under", "a zero")]
    [InlineData("receiver R { at (0, 49, 107) }", "7 m above", "upper floor")]
    [InlineData("roadway r { path (0, 0, 100), (990, 0, 100); auto 900 at 90 }", "from 200 m to 800 m", "tunnel")]
    [InlineData("roadway r { path (-900, 0, 100), (0, 0, 100); auto 900 at 90 }", "from 305 m to 495 m", "bridge")]
    [InlineData("roadway r { path (0, 0, 328), (90, 0, 328); on_structure; auto 900 at 90 }", "228 m above", "in feet")]
    public void An_object_off_the_data_is_told_where_and_why(string statement, string where, string why)
    {
        string message = Assert.Single(Misfits(Land + statement)).Message;
        Assert.Contains(where, message, StringComparison.Ordinal);
        Assert.Contains(why, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("barrier w { path (0, 9, 328), (90, 9, 328); height 2 }", "in feet")]
    [InlineData("barrier w { path (0, 9, 100), (40, 9, 0), (90, 9, 100); height 2 }", "a zero")]
    [InlineData("receiver R { at (0, 49, 328) }", "in feet")]
    [InlineData("roadway far { path (0, 900, 100), (500, 900, 0), (990, 900, 101); auto 900 at 90 }", "a zero")]
    [InlineData("roadway far { path (0, 900, 100), (50, 900, 328), (99, 900, 101); auto 900 at 90 }", "a z is wrong")]
    public void Without_data_an_object_is_checked_against_the_roads_and_itself(string statement, string why) =>
        Assert.Contains(why, Assert.Single(Misfits(RoadAt100 + statement)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(
        Land + "roadway r { path (0, 0, 100), (990, 0, 100); stretch from 200 to 800 { tunnel }; auto 900 at 90 }"
    )]
    [InlineData(
        Land
            + "roadway r { path (-900, 0, 100), (0, 0, 100); stretch from 305 to 495 { on_structure }; auto 900 at 90 }"
    )]
    [InlineData(
        Land
            + "roadway r { path (-900, 0), (900, 0); auto 900 at 90 }; barrier w { path (-900, 9), (900, 9); height 3 }"
    )]
    [InlineData(
        Land
            + "roadway r { path (0, 0, 105), (90, 0, 105); auto 900 at 90 }; barrier w { path "
            + "(0, 5, 105), (90, 5, 105); height 3 }"
    )]
    [InlineData(
        Land + "berm b { path (0, 29), (90, 29); height 4 }; barrier w { path (9, 29, 104), (80, 29, 104); height 3 }"
    )]
    [InlineData(Land + "building h { outline (210, 49, 102.5), (260, 49, 102.5), (260, 59, 102.5); height 6 }")]
    [InlineData(
        RoadAt100 + "receiver R { at (0, 60, 140) }; roadway over { path (0, -90, 107), (0, 9, 107); auto 9 at 50 }"
    )]
    [InlineData("units metric; roadway r { path (0, 0, 0), (900, 0, 45), (1800, 0, 50); auto 900 at 90 }")]
    public void A_sound_site_gets_no_such_warning(string scenario) => Assert.Empty(Misfits(scenario));

    [Fact]
    public void A_road_under_a_hill_of_terrain_lines_is_told_the_stretch()
    {
        const string Hill = """
            terrain west { path (-300, -90, 100), (-300, 90, 100) }
            terrain top { path (-200, -90, 120), (-200, 90, 120) }
            terrain east { path (-100, -90, 100), (-100, 90, 100) }
            """;
        string message = Assert.Single(Misfits(RoadAt100 + Hill)).Message;
        Assert.Contains("up to 20 m under terrain 'top' nearby from 100 m to 300 m", message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_stretch_is_given_in_the_scenario_s_units()
    {
        const string Scenario =
            "units us\nimport elevation from \"land.asc\" { xy_units m; z_units m }\n"
            + "roadway r { path (0, 0, 100) m, (990, 0, 100) m; auto 900 at 55 }";
        Assert.Contains(
            "82 ft under the elevation data from 656.2 ft to 2624.7 ft",
            Misfits(Scenario).Single().Message,
            StringComparison.Ordinal
        );
    }

    public void Dispose() => folder.Dispose();

    private Diagnostic[] Misfits(string text) =>
        [.. Scenario.Parse(text, folder["site.rnm"]).Warnings.Where(warning => warning.Code == "RN3010")];
}
