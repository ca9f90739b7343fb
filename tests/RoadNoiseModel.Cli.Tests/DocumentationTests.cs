using System.Text.Json;
using System.Text.RegularExpressions;
using RoadNoiseModel.Language;

namespace RoadNoiseModel.Cli.Tests;

public class DocumentationTests
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}"),
        ];

    /// <summary>
    /// A scenario is saved as example.rnm for the commands after it, and a block marked "output" is what the command
    /// before it prints.
    /// </summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_example_runs_and_every_link_leads_somewhere(string page)
    {
        string text = File.ReadAllText(Repository.File(page)).ReplaceLineEndings("\n");
        string printed = "";
        using Workspace workspace = new Workspace()
            .With("scenarios", "scenarios")
            .With("scenarios/gis", "scenarios/gis");
        foreach (
            (string kind, string body) in Regex
                .Matches(text, @"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => (block.Groups[1].Value, block.Groups[2].Value))
        )
        {
            if (kind == "rnm")
            {
                Scenario.Load(workspace.Folder.Write("example.rnm", body));
            }

            Assert.Equal(kind == "output" ? body : printed, printed);
            foreach (
                Match command in Regex.Matches(
                    kind == "sh" ? body : "",
                    "^(?:roadnoise|dotnet run --project src/RoadNoiseModel.Cli --) ([^#\n]*)",
                    RegexOptions.Multiline
                )
            )
            {
                printed = workspace.Run(command.Groups[1].Value);
            }
        }

        Assert.All(Regex.Matches(text, @"\]\(([^)#:]+)[)#]").Select(link => link.Groups[1].Value), link =>
            Assert.True(Path.Exists(Repository.File(page, "..", link)), link)
        );
    }

    [Fact]
    public void Every_command_has_an_example_and_a_place_in_the_manual()
    {
        static string[] Commands(params string[] parent) =>
            [
                .. Regex
                    .Matches(
                        Outcome.Of([.. parent, "--help"]).Output.Split("Commands:")[1],
                        @"^  (\w+)",
                        RegexOptions.Multiline
                    )
                    .Select(line => line.Groups[1].Value),
            ];
        string manual = File.ReadAllText(Repository.File("docs", "commands.md"));
        Assert.All(Commands(), command => Assert.Contains($"## {command}", manual, StringComparison.Ordinal));
        Assert.All(Commands().Concat(Commands("fit").Select(kind => $"fit {kind}")).Append(""), command =>
            Assert.Contains(
                $"Example: roadnoise {command}",
                Outcome.Of([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"]).Output,
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void The_highlighting_grammar_tells_the_parts_of_a_line_apart()
    {
        (string Scope, string Pattern)[] rules =
        [
            .. JsonDocument
                .Parse(File.ReadAllText(Repository.File("grammar", "rnm.tmLanguage.json")))
                .RootElement.GetProperty("patterns")
                .EnumerateArray()
                .Select(rule =>
                    (rule.GetProperty("name").GetString()!.Split('.')[0], rule.GetProperty("match").GetString()!)
                ),
        ];
        IEnumerable<string> scopes = Regex
            .Matches(
                "lane \"a # b\" { auto [N] at 60 km/h } # fast",
                string.Join('|', rules.Select((rule, i) => $"(?<r{i}>{rule.Pattern})"))
            )
            .Select(match => rules.Where((_, i) => match.Groups[$"r{i}"].Success).First().Scope);
        Assert.Equal(["storage", "string", "keyword", "variable", "keyword", "constant", "support", "comment"], scopes);
    }
}
