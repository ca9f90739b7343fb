using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Cli.Commands.Report;

/// <summary>What a report is to hold. The spacing of its maps is in metres; null chooses one.</summary>
internal sealed record ReportChoices(
    ScenarioCase Today,
    ScenarioCase First,
    Pavement[] Pavements,
    bool HasMap,
    double? Spacing,
    bool HasDesign
);

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var output = new Option<string>("--output", "-o")
        {
            Description = "The page to write",
            HelpName = "FILE",
            Required = true,
        };
        var spacing = new Option<string>("--spacing")
        {
            Description = "The cell size behind the contours [default: what takes some seconds]",
            HelpName = "LENGTH",
        };
        Option<string[]> pavements = Flags.List(
            "--pavement",
            "LIST",
            "The pavement options [default: average, ogac, pcc, and those that the scenario defines or uses]",
            text => text
        );
        Option<bool> noMap = Flags.Switch("--no-map", "Leave out the contours"),
            noDesign = Flags.Switch("--no-design", "Do not design the barriers that have heights to choose from");
        var command = new Command(
            "report",
            "Write the study as one page that needs no network.\nExample: roadnoise report widening.rnm -o report.html"
        )
        {
            file,
            output,
            spacing,
            pavements,
            noMap,
            noDesign,
        };
        var chosen = new CaseFlag(
            command,
            description: "The case to open with, and to design and weigh pavements for [default: the last]"
        );
        CaseFlag existing = CaseFlag.Existing(command);
        var engine = new EngineFlags(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
            string path = parsed.GetRequiredValue(output);
            OutputFile.Check(
                OutputFlags.IsScenario(path) ? throw new UsageException("a report is written as .html") : path,
                scenario.Files
            );
            ScenarioCase first = chosen.Given(scenario, parsed) ?? scenario.Cases[^1];
            IEnumerable<Pavement> usual =
            [
                .. first.Site.Roadways.Select(road => road.Pavement),
                .. scenario.Pavements.Except(PavementCatalogue.All),
                Pavement.Average,
                Pavement.Ogac,
                Pavement.Pcc,
            ];
            var choices = new ReportChoices(
                existing.Today(scenario, parsed),
                first,
                [
                    .. parsed.Given(pavements)?.Select(name => PavementsCommand.Find(scenario.Pavements, name))
                        ?? usual.DistinctBy(pavement => pavement.Name).Take(8),
                ],
                !parsed.GetValue(noMap),
                parsed.GetValue(spacing) is { } text ? Flags.Value(text, Measure.Spacing, scenario.Units) : null,
                !parsed.GetValue(noDesign)
            );
            string page = engine.Run(parsed, terminal, options =>
                new StudyReport(scenario, choices, options, terminal.Cancellation).Html()
            );
            OutputFile.WriteText(path, scenario.Files, writer => writer.Write(page));
            terminal.Error.WriteLine($"Wrote {path}.");
            return ExitCode.Done;
        });
        return command;
    }
}
