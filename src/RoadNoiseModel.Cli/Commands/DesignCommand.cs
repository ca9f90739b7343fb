using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class DesignCommand
{
    private readonly Command command = new(
        "design",
        "Choose the cheapest wall that benefits the most impacted dwellings.\n"
            + "Example: roadnoise design widening.rnm --case build -o with-wall.rnm"
    );
    private readonly Argument<string> file = Flags.Scenario();
    private readonly Option<string[]> pavements = Flags.List(
        "--pavement",
        "LIST",
        "Design for each of these pavements, on every roadway",
        text => text
    );
    private readonly Option<string> maxStep = new("--max-step")
    {
        Description = "The most that two built neighbours may differ in height",
        HelpName = "HEIGHT",
    };
    private readonly Option<string> segmentLength = new("--segment-length")
    {
        Description = "Divide longer segments into equal parts",
        HelpName = "LENGTH",
    };
    private readonly Option<double?> budget = Flags.Parsed<double?>(
        "--budget",
        "AMOUNT",
        "The most to spend; an area where walls have no cost",
        text => Flags.Value(text, Measure.Money, units: null)
    );
    private readonly Option<bool> lineOfSight = Flags.Switch(
        "--line-of-sight",
        "What is built must hide truck stacks from the impacted receivers"
    );
    private readonly Terminal terminal;
    private readonly CaseFlag chosenCase;
    private readonly CaseFlag existingCase;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private DesignCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(pavements);
        command.Add(maxStep);
        command.Add(segmentLength);
        command.Add(budget);
        command.Add(lineOfSight);
        chosenCase = new CaseFlag(
            command,
            description: "The case to design for [default: the only one whose barriers have heights, else base]"
        );
        existingCase = CaseFlag.Existing(command);
        engine = new EngineFlags(command);
        output = new OutputFlags(
            command,
            "Write the results to this file; a .rnm file gets the scenario with the chosen heights instead",
            hasCharts: true
        );
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new DesignCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario whole = terminal.Load(parsed.GetRequiredValue(file));
        output.Check(parsed, whole.Files);
        Scenario scenario = whole.In(chosenCase.Given(whole, parsed) ?? UsualCase(whole));
        DesignOptions options = Options(parsed, scenario);
        ScenarioCase today = existingCase.Today(scenario, parsed);
        if (today.Name != scenario.CaseName)
        {
            options = options with { Existing = today.Site };
        }

        DesignResult result = terminal.Watch(progress =>
            DesignStudy.Run(scenario.Site, scenario.Policy, options, progress, terminal.Cancellation)
        );
        Results results = DesignResults.Of(scenario, result, today.Name);
        if (output.Path(parsed) is { } path && OutputFlags.IsScenario(path))
        {
            WriteScenario(scenario, result.Designs[0], path);
            return output.Show(results, parsed, terminal, scenario.Files);
        }

        return output.Write(results, parsed, terminal, scenario.Files);
    }

    private static ScenarioCase UsualCase(Scenario scenario)
    {
        ScenarioCase baseCase = scenario.Case(ScenarioCase.Base);
        ScenarioCase[] candidates = [.. scenario.Cases.Where(one => DesignStudy.CanDesign(one.Site))];
        if (candidates.Length == 0 || DesignStudy.CanDesign(baseCase.Site))
        {
            return baseCase;
        }

        if (candidates.Length > 1)
        {
            throw new UsageException($"choose a case with --case: {Spelling.List(candidates.Select(one => one.Name))}");
        }

        return candidates[0];
    }

    private DesignOptions Options(ParseResult parsed, Scenario scenario) =>
        new()
        {
            MaxStep = parsed.Length(maxStep, Measure.Height, scenario.Units),
            MaxSegmentLength = parsed.Length(segmentLength, Measure.Spacing, scenario.Units),
            Budget = Budget(parsed, scenario),
            HidesTruckStacks = parsed.GetValue(lineOfSight),
            Pavements = [.. parsed.Given(pavements)?.Select(scenario.Pavement) ?? []],
            Prediction = engine.Options(parsed),
        };

    /// <summary>Where walls have no price, the budget is an area in the scenario's unit.</summary>
    private double? Budget(ParseResult parsed, Scenario scenario)
    {
        double? amount = parsed.GetValue(budget);
        double squareMetresPerUnit = 1 / Math.Pow(scenario.Units.FromMetres(1), 2);
        return DesignStudy.IsPriced(scenario.Site) ? amount : amount * squareMetresPerUnit;
    }

    private void WriteScenario(Scenario scenario, WallDesign design, string path)
    {
        OutputFile.WriteText(path, scenario.Files, writer =>
            writer.Write(Amendment.Of(scenario, design.Walls, design.Pavement, path))
        );
        string forPavement = design.Pavement is null ? "" : $", with the design for '{design.Pavement.Name}'";
        bool isBase = scenario.CaseName == ScenarioCase.Base;
        string caseOption = isBase ? "" : $" --case {ScenarioText.Quote(scenario.CaseName)}";
        terminal.Error.WriteLine($"Wrote {path}{forPavement}. Check it with: roadnoise run {path}{caseOption}");
    }
}
