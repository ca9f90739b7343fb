using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests.Editing;

public sealed class LanguageServerTests : IDisposable
{
    private const string Road = "units us\nroadway main { path (0, 0), (1000, 0); auto 900 at 55 }\n";

    private static readonly string[] Questions = ["completion", "hover", "definition", "documentSymbol", "formatting"];

    private readonly Editor editor = new();

    [Fact]
    public async Task It_starts_and_stops_as_the_protocol_says()
    {
        JsonElement reply = await editor.Request("initialize", new { capabilities = new { } });
        Assert.True(reply.GetProperty("capabilities").GetProperty("hoverProvider").GetBoolean());
        await editor.Notify("initialized", new { });
        await editor.Request("shutdown");
        await editor.Notify("exit");
        Assert.True(await editor.Ending);
    }

    [Fact]
    public async Task A_problem_comes_as_it_is_typed_and_goes_when_it_is_mended()
    {
        // The tree is two UTF-16 units.
        await editor.Type(Road + "receiver \"🌳\" { at (0, 90); hieght 5 }");
        JsonElement problem = Assert.Single(await editor.Problems());
        Assert.Equal((2, 28), StartOf(problem));
        Assert.Equal("RN2001", problem.GetProperty("code").GetString());
        Assert.Equal(1, problem.GetProperty("severity").GetInt32());

        await editor.Type(Road + "receiver \"🌳\" { at (0, 90); height 5 }");
        Assert.Empty(await editor.Problems());
    }

    [Fact]
    public async Task An_included_file_is_checked_as_part_of_its_scenario_and_before_it_is_saved()
    {
        editor.Folder.Write("site.rnm", Road + "include \"my walls.rnm\"\nlet tall = 12\n");
        editor.Folder.Write("my walls.rnm", "");
        await editor.Type("units us\nbarrier w { along main left 40; height 12 }", "my walls.rnm");
        Assert.Empty(await editor.Problems("my walls.rnm"));

        JsonElement road = await editor.Ask("definition", "barrier w { along ma|in left 40", "my walls.rnm");
        Assert.Equal((editor.UriOf("site.rnm"), (1, 8)), (road.GetProperty("uri").GetString(), StartOf(road)));
        Assert.NotEmpty(await editor.Problems("my walls.rnm"));
    }

    [Theory]
    [InlineData("bar|", "barrier", "height")]
    [InlineData("barrier w {\n  he|", "height", "roadway")]
    [InlineData("roadway b { lane a { |", "heavy_truck", "barrier")]
    [InlineData("roadway b { pavement | }", "ogac", "lawn")]
    [InlineData("pavement mine { obsi 99 dB }\nroadway b { pavement m| }", "mine", "main")]
    [InlineData("ground |", "lawn", "ogac")]
    [InlineData("barrier w { along | }", "main", "lawn")]
    [InlineData("barrier w { along main from 1+00 to 5+00 | }", "left", "main")]
    [InlineData("barrier w { height 12 | }", "ft", "mph")]
    [InlineData("let tall = 12\nbarrier w { height t| }", "tall", "trees")]
    [InlineData("case b { roadway main { |", "pavement", "receiver")]
    public async Task Completion_offers_what_may_stand_there(string text, string wanted, string unwanted)
    {
        JsonElement offers = await editor.Ask("completion", Road + text);
        string?[] labels = [.. offers.EnumerateArray().Select(offer => offer.GetProperty("label").GetString())];
        Assert.Contains(wanted, labels);
        Assert.DoesNotContain(unwanted, labels);
    }

    [Theory]
    [InlineData("receiver p { hei|ght 5 }", "1.5 m")]
    [InlineData("receiver p { hei|ght 5 }", "ft")]
    [InlineData("let tall = 3 * 4\nbarrier w { height ta|ll }", "3 * 4")]
    public async Task Hover_gives_units_defaults_and_definitions(string text, string wanted)
    {
        JsonElement hover = await editor.Ask("hover", Road + text);
        Assert.Contains(
            wanted,
            hover.GetProperty("contents").GetProperty("value").GetString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_definition_is_found_in_an_included_file_and_so_is_that_file()
    {
        editor.Folder.Write("values.rnm", "\nlet tall = 12 ft\n");
        JsonElement value = await editor.Ask("definition", "include \"values.rnm\"\nbarrier w { height t|all");
        Assert.Equal((editor.UriOf("values.rnm"), (1, 4)), (value.GetProperty("uri").GetString(), StartOf(value)));

        JsonElement file = await editor.Ask("definition", "include \"val|ues.rnm\"");
        Assert.Equal(editor.UriOf("values.rnm"), file.GetProperty("uri").GetString());
    }

    [Fact]
    public async Task The_outline_nests_and_survives_an_open_block()
    {
        JsonElement outline = await editor.Ask(
            "documentSymbol",
            Road + "case build {\n barrier \"West wall\" { height"
        );
        Assert.Equal(["main", "build"], outline.EnumerateArray().Select(one => one.GetProperty("name").GetString()));
        Assert.Equal("West wall", outline[1].GetProperty("children")[0].GetProperty("name").GetString());
    }

    [Fact]
    public async Task Formatting_keeps_line_ends_and_leaves_broken_text_alone()
    {
        JsonElement edits = await editor.Ask("formatting", "units   us\r\nreceiver p {at(0,90)}\r\n");
        Assert.Equal("units us\r\nreceiver p { at (0, 90) }\r\n", edits[0].GetProperty("newText").GetString());
        Assert.Equal(0, (await editor.Ask("formatting", "receiver p {at(0,")).GetArrayLength());
    }

    /// <summary>A request that failed would throw.</summary>
    [Fact]
    public async Task Half_typed_and_damaged_text_gets_answers_and_no_fault()
    {
        const int Trials = 150;
        string[] scraps =
        [
            "",
            "{",
            "}",
            "\"",
            "(",
            ",",
            "\n",
            "\r",
            "#",
            "[",
            "let ",
            "include ",
            "case ",
            "+",
            "🌳",
            "\0",
        ];
        string[] samples =
        [
            .. Directory.GetFiles(Repository.File("scenarios"), "*.rnm").Order().Select(File.ReadAllText),
        ];
        var random = new Random(21);
        for (int trial = 0; trial < Trials; trial++)
        {
            string sample = samples[trial % samples.Length];
            int cursor = random.Next(sample.Length);
            int resume = trial % 2 == 0 ? sample.Length : Math.Min(cursor + random.Next(9), sample.Length);
            string text = $"{sample[..cursor]}{scraps[random.Next(scraps.Length)]}|{sample[resume..]}";
            foreach (string question in Questions)
            {
                await editor.Ask(question, text);
            }

            if (trial % 15 == 0)
            {
                Assert.All(await editor.Problems(), problem => Assert.True(problem.TryGetProperty("code", out _)));
            }
        }
    }

    public void Dispose() => editor.Dispose();

    private static (int Line, int Character) StartOf(JsonElement placed)
    {
        JsonElement start = placed.GetProperty("range").GetProperty("start");
        return (start.GetProperty("line").GetInt32(), start.GetProperty("character").GetInt32());
    }
}
