using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class DesignCommand
{
    private readonly Command command = new(
        "design",
        "Choose buildable walls that pass the policy, or judge them as drawn.\n"
            + "Example: roadnoise design widening.rnm --case build -o with-wall.rnm"
    );
    private readonly Argument<string> file = Flags.Scenario();
    private readonly Option<string[]> pavements = Flags.List(
        "--pavement",
        "LIST",
        "Design for each of these pavements, on every roadway",
        text => text
    );
    private readonly DesignFlags design;
    private readonly Terminal terminal;
    private readonly CaseFlag chosenCase;
    private readonly CaseFlag existingCase;
    private readonly WeatherFlags weather;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private DesignCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(pavements);
        design = new DesignFlags(command);
        chosenCase = new CaseFlag(
            command,
            description: "The case to design for [default: the only one whose barriers have heights, else base]"
        );
        existingCase = CaseFlag.Existing(command);
        weather = new WeatherFlags(command, judges: true);
        engine = new EngineFlags(command);
        output = new OutputFlags(
            command,
            "Write the results to this file; a .rnm file gets the scenario with the "
                + "chosen heights instead, and .dxf the wall",
            hasCharts: true
        );
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new DesignCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario whole = terminal.Load(parsed.GetRequiredValue(file));
        output.Check(parsed, whole);
        Scenario scenario = whole.In(chosenCase.Given(whole, parsed) ?? UsualCase(whole, design.Barrier(parsed)));
        ScenarioCase today = existingCase.Today(scenario, parsed);
        DesignOptions options = design.Options(parsed, scenario) with
        {
            Existing = today.Site,
            Pavements = [.. parsed.Given(pavements)?.Select(scenario.Pavement) ?? []],
            Weather = weather.Choice(parsed, scenario),
            Prediction = engine.Options(parsed),
        };
        string? path = output.Path(parsed);
        string? scenarioPath = path is not null && OutputFlags.IsScenario(path) ? path : null;
        string? drawingPath = OutputFlags.HasExtension(path, ".dxf") ? path : null;
        if (scenarioPath is not null && options.ChecksOnly)
        {
            throw new UsageException("--check chooses nothing, so there is no scenario to write");
        }

        string[] wallPaths = WallPaths(parsed, scenario, drawingPath);
        DesignResult result = terminal.Watch(progress =>
            DesignStudy.Run(scenario.Site, scenario.Policy, options, progress, terminal.Cancellation)
        );
        foreach (string wallPath in wallPaths)
        {
            OutputFile.WriteAll(WallTable.Files(wallPath, scenario, result), scenario.Files);
            terminal.Error.WriteLine($"Wrote {wallPath}.");
        }

        if (scenarioPath is not null)
        {
            WriteScenario(scenario, result.Designs[0], scenarioPath);
        }

        Results results = DesignResults.Of(scenario, result, today.Name);
        return (scenarioPath ?? drawingPath) is null
            ? output.Write(results, parsed, terminal, scenario.Files)
            : output.Show(results, parsed, terminal, scenario.Files);
    }

    /// <summary>The base if it has the walls, or else the only case that has.</summary>
    private static ScenarioCase UsualCase(Scenario scenario, string? barrier)
    {
        bool HasWalls(ScenarioCase one) =>
            barrier is null ? DesignStudy.CanDesign(one.Site) : one.Site.Barriers.Any(wall => wall.Name == barrier);

        ScenarioCase baseCase = scenario.Case(ScenarioCase.Base);
        ScenarioCase[] candidates = [.. scenario.Cases.Where(HasWalls)];
        ScenarioCase[] proposing = [.. scenario.Cases.Where(one => DesignStudy.CanDesign(one.Site))];
        candidates = candidates.Intersect(proposing).Any() ? [.. candidates.Intersect(proposing)] : candidates;
        if (candidates.Length == 0 || candidates.Contains(baseCase))
        {
            return candidates.Length == 0 ? proposing.FirstOrDefault(baseCase) : baseCase;
        }

        if (candidates.Length > 1)
        {
            throw new UsageException($"choose a case with --case: {Spelling.List(candidates.Select(one => one.Name))}");
        }

        return candidates[0];
    }

    /// <summary>The files that get the wall, each checked before the work starts.</summary>
    private string[] WallPaths(ParseResult parsed, Scenario scenario, string? drawingPath)
    {
        string? asked = design.WallPath(parsed, scenario, new[] { output.Path(parsed) }.OfType<string>());
        if (drawingPath is not null)
        {
            DesignFlags.CheckWallPath(drawingPath, scenario);
        }

        return [.. new[] { asked, drawingPath }.OfType<string>()];
    }

    private void WriteScenario(Scenario scenario, WallDesign chosen, string path)
    {
        OutputFile.WriteText(path, scenario.Files, writer =>
            writer.Write(Amendment.Of(scenario, chosen.Walls, chosen.Pavement, path))
        );
        string forPavement = chosen.Pavement is null ? "" : $", with the design for '{chosen.Pavement.Name}'";
        bool isBase = scenario.CaseName == ScenarioCase.Base;
        string caseOption = isBase ? "" : $" --case {ScenarioText.Quote(scenario.CaseName)}";
        terminal.Error.WriteLine(
            $"Wrote {path}{forPavement}. Check it with: roadnoise design {path}{caseOption} --check"
        );
        terminal.Warn(
            chosen
                .Judged.Where(wall => wall.Verdict is { Area: > 0, IsReasonable: false })
                .Select(wall => $"{path} has '{wall.Name}' built, though it does not pass.")
        );
    }
}
