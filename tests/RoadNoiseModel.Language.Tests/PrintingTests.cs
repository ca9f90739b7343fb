using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

public class PrintingTests
{
    private const string WithWall = """
        units us
        roadway r { path (-900, 0), (900, 0); auto 900 at 55 }
        barrier w { path (0, 40), (100, 40), (200, 40); height 8 }
        """;

    [Theory]
    [InlineData("R_1", "R_1")]
    [InlineData("1st", "\"1st\"")]
    [InlineData("", "\"\"")]
    [InlineData("the \"old\"\nroad", "\"the \"\"old\"\" road\"")]
    public void Only_a_plain_word_goes_without_quotes(string name, string spelt) =>
        Assert.Equal(spelt, ScenarioText.Quote(name));

    [Fact]
    public void A_foreign_model_is_written_in_its_own_units_under_its_notes()
    {
        using var folder = new TempFolder();
        string file = folder.Write("a.dat", "5,1\nRECEIVERS\n'Elm St' 0 100 15\n7/\n");
        ForeignModel model = ForeignModel.Read(file) with { Notes = ["A note."] };

        const string Expected = """
            # From a test.
            # A note.
            units us
            ground lawn
            air { temperature 68; humidity 50 % }

            receiver "Elm St" { at (0, 100, 10); height 5 }

            """;
        Assert.Equal(Expected.ReplaceLineEndings("\n"), ScenarioText.Of(model, "From a test."));
        Assert.Equal("Elm St", Scenario.Parse(ScenarioText.Of(model)).Site.Receivers.Single().Name);
    }

    [Fact]
    public void Formatting_needs_sound_syntax_and_ignores_line_endings()
    {
        Assert.Equal("receiver R { at (0, -5) }\n", ScenarioFormatter.Format("receiver R{at( 0,- 5 )}"));
        Assert.True(ScenarioFormatter.IsFormatted("units us\r\n"));
        Assert.False(ScenarioFormatter.IsFormatted("units  us\n"));

        ScenarioException error = Assert.Throws<ScenarioException>(() => ScenarioFormatter.Format("air {", "a.rnm"));
        Assert.StartsWith("a.rnm(1,", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_amendment_loads_with_the_new_heights_and_pavement()
    {
        Scenario scenario = Scenario.Parse(WithWall);
        NoiseBarrier wall = scenario.Site.Barriers[0] with
        {
            SegmentHeights = [Length.FromFeet(10), Length.FromFeet(14)],
        };

        Site amended = Scenario.Parse(Amendment.Of(scenario, [wall], Pavement.Ogac, "design.rnm")).Site;

        Assert.Equal([10, 14], amended.Barriers[0].SegmentHeights.Select(height => Math.Round(height.Feet, 6)));
        Assert.Equal("ogac", amended.Roadways[0].Pavement.Name);
    }

    [Fact]
    public void An_amendment_refuses_a_wall_that_is_not_stepped_or_not_in_the_scenario()
    {
        Scenario scenario = Scenario.Parse(WithWall);
        NoiseBarrier level = scenario.Site.Barriers[0];
        NoiseBarrier stranger = level with { Name = "other", SegmentHeights = [level.Height, level.Height] };

        Assert.Throws<ArgumentException>(() => Amendment.Of(scenario, [level], pavement: null, "design.rnm"));
        Assert.Throws<ArgumentException>(() => Amendment.Of(scenario, [stranger], pavement: null, "design.rnm"));
    }
}
