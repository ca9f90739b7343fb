using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var command = new Command(
            "check",
            "Report every error and warning in a scenario.\nExample: roadnoise check highway.rnm"
        )
        {
            file,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Scenario scenario = terminal.Load(path, allWarnings: true);
            IEnumerable<string> counts = scenario
                .Site.Objects.CountBy(item => item.Kind)
                .Select(kind =>
                    Words.Count(
                        kind.Value,
                        kind.Key switch
                        {
                            "terrain" => "terrain line",
                            "trees" => "tree zone",
                            string word => word.Replace('_', ' '),
                        }
                    )
                );
            string warnings = scenario.Warnings.IsEmpty ? "" : $", {Words.Count(scenario.Warnings.Length, "warning")}";
            terminal.Error.WriteLine($"{path}: ok{warnings} ({string.Join(", ", counts.DefaultIfEmpty("empty"))})");
            return ExitCode.Done;
        });
        return command;
    }
}
