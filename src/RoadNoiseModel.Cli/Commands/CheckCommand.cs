using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var command = new Command(
            "check",
            "Report every error and warning in a scenario, and what was read from each file.\n"
                + "Example: roadnoise check highway.rnm"
        )
        {
            file,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Scenario scenario = terminal.Load(path, allWarnings: true);
            foreach (string line in scenario.Imports.SelectMany(import => ImportText.Lines(import, scenario.Units)))
            {
                terminal.Error.WriteLine(line);
            }

            foreach (string line in scenario.Aerials.SelectMany(photo => AerialText.Lines(photo, scenario.Units)))
            {
                terminal.Error.WriteLine(line);
            }

            string warnings = scenario.Warnings.IsEmpty ? "" : $", {Words.Count(scenario.Warnings.Length, "warning")}";
            terminal.Error.WriteLine($"{path}: ok{warnings} ({Contents(scenario.Site)})");
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>Such as "2 roadways, 1 receiver".</summary>
    private static string Contents(Site site)
    {
        IEnumerable<string> counts = site
            .Objects.GroupBy(item => item.Kind)
            .Select(kind => Words.Count(kind.Count(), NounFor(kind.Key)));
        return string.Join(", ", counts.DefaultIfEmpty("empty"));
    }

    private static string NounFor(string kind) =>
        kind switch
        {
            "terrain" => "terrain line",
            "trees" => "tree zone",
            _ => kind.Replace('_', ' '),
        };
}
