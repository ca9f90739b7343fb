using System.Diagnostics;
using System.Text.RegularExpressions;

namespace RoadNoiseModel.Cli.Tests.Editing;

/// <summary>The language server as a process, with a real editor that is set up as the manual says.</summary>
public sealed class NeovimTests : IDisposable
{
    private readonly TempFolder folder = new();

    [ToolFact("nvim")]
    public void Neovim_gets_problems_completions_hovers_definitions_an_outline_and_formatting()
    {
        string manual = File.ReadAllText(Repository.File("docs", "editing.md"));
        string setup = Regex.Match(manual, "```lua(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        string program = $"\"dotnet\", [[{typeof(App).Assembly.Location}]]";
        folder.Write(
            "setup.lua",
            setup.Replace("\"roadnoise\", \"lsp\"", $"{program}, \"lsp\"", StringComparison.Ordinal)
        );
        folder.Write("roads.rnm", "units us\nroadway main { path (0, 0), (1000, 0); auto 900 at 55 }\n");
        folder.Write("site.rnm", "units us\ninclude \"roads.rnm\"\nbarrier w {along main left 40;hieght 12}\n");

        string script = Repository.File("tests", "RoadNoiseModel.Cli.Tests", "Editing", "neovim.lua");
        var start = new ProcessStartInfo("nvim", ["--headless", "--clean", "-n", "-S", script])
        {
            WorkingDirectory = folder[""],
        };
        start.Environment["XDG_STATE_HOME"] = start.Environment["XDG_CACHE_HOME"] = folder["state"];
        Assert.Equal(
            [
                "problem RN2001 at 2:30",
                "offers height: true",
                "hover names feet: true",
                "defined in roads.rnm at 1",
                "outline w",
                "formatted barrier w { along main left 40; height 12 }",
                "exit 0",
            ],
            Tool.Run(start).Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        );
    }

    public void Dispose() => folder.Dispose();
}
