using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        Option<string[]> pavements = Flags.List(
            "--pavement",
            "LIST",
            "Design for each of these pavements, on every roadway",
            text => text
        );
        var step = new Option<string>("--max-step")
        {
            Description = "The most that two built neighbours may differ in height",
            HelpName = "HEIGHT",
        };
        var longest = new Option<string>("--segment-length")
        {
            Description = "Divide longer segments into equal parts",
            HelpName = "LENGTH",
        };
        Option<double?> budget = Flags.Parsed<double?>(
            "--budget",
            "AMOUNT",
            "The most to spend; an area where walls have no cost",
            text => Flags.Value(text, Measure.Money, null)
        );
        Option<bool> sight = Flags.Switch(
            "--line-of-sight",
            "What is built must hide truck stacks from the impacted receivers"
        );
        var command = new Command(
            "design",
            "Choose the cheapest wall that benefits the most impacted dwellings.\nExample: roadnoise design widening.rnm --case build -o with-wall.rnm"
        )
        {
            file,
            pavements,
            step,
            longest,
            budget,
            sight,
        };
        var chosen = new CaseFlag(
            command,
            description: "The case to design for [default: the only one whose barriers have heights, else base]"
        );
        CaseFlag existing = CaseFlag.Existing(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(
            command,
            "Write the results to this file; a .rnm file gets the scenario with the chosen heights instead",
            hasCharts: true
        );
        command.SetAction(parsed =>
        {
            Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
            output.Check(parsed, scenario.Files);
            scenario = scenario.In(chosen.Given(scenario, parsed) ?? CaseToDesign(scenario));
            double? Length(Option<string> option, Measure measure) =>
                parsed.GetValue(option) is { } text ? Flags.Value(text, measure, scenario.Units) : null;
            double money = scenario.Site.Barriers.Any(wall =>
                !wall.DesignHeights.IsEmpty && wall.PricePerSquareMetre is not null
            )
                ? 1
                : 1 / Math.Pow(scenario.Units.FromMetres(1), 2);
            var limits = new DesignLimits(
                Length(step, Measure.Height),
                parsed.GetValue(budget) * money,
                parsed.GetValue(sight),
                Length(longest, Measure.Spacing)
            );
            Pavement?[] surfaces =
            [
                .. parsed.Given(pavements)?.Select(name => (Pavement?)PavementsCommand.Find(scenario.Pavements, name))
                    ?? [null],
            ];
            ScenarioCase today = existing.Today(scenario, parsed);
            (string? Pavement, BarrierDesign Design)[] designs =
            [
                .. surfaces.Select(pavement =>
                    (
                        pavement?.Name,
                        engine.Run(parsed, terminal, options =>
                            Design(scenario, today, pavement, limits, options, terminal.Cancellation)
                        )
                    )
                ),
            ];
            Results results = DesignResults.Of(scenario, designs, today.Name);
            if (output.Path(parsed) is not { } path || !OutputFlags.IsScenario(path))
            {
                return output.Write(results, parsed, terminal, scenario.Files);
            }

            OutputFile.WriteText(path, scenario.Files, writer =>
                writer.Write(
                    Amendment.Of(
                        scenario,
                        designs[0].Design.Site.Barriers.Where(wall => !wall.DesignHeights.IsEmpty),
                        surfaces[0],
                        path
                    )
                )
            );
            terminal.Error.WriteLine(
                $"Wrote {path}{(surfaces[0] is { } first ? $", with the design for '{first.Name}'" : "")}. "
                    + $"Check it with: roadnoise run {path}{(scenario.CaseName == ScenarioCase.Base ? "" : $" --case {ScenarioText.Quote(scenario.CaseName)}")}"
            );
            return output.Show(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    public static BarrierDesign Design(
        Scenario scenario,
        ScenarioCase today,
        Pavement? pavement,
        DesignLimits limits,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        Site site = pavement is null ? scenario.Site : scenario.Site.Paved(pavement);
        Dictionary<string, double?>? before =
            today.Name == scenario.CaseName
                ? null
                : Impact.ByName(
                    today.Site,
                    Variants.Predict([today.Site], options with { Progress = null }, cancellation)[0]
                );
        return new BarrierDesigner(site, before, scenario.Policy, limits, options, cancellation).Design();
    }

    public static bool HasChoices(ScenarioCase one) => one.Site.Barriers.Any(wall => !wall.DesignHeights.IsEmpty);

    private static ScenarioCase CaseToDesign(Scenario scenario) =>
        scenario.Cases.Where(HasChoices).ToArray() switch
        {
            [] or [{ Name: ScenarioCase.Base }, ..] => scenario.Cases[0],
            [ScenarioCase only] => only,
            var several => throw new UsageException(
                $"choose a case with --case: {Formats.Spelling.List(several.Select(one => one.Name))}"
            ),
        };
}
