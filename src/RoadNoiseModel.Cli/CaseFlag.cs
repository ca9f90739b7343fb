using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;

namespace RoadNoiseModel.Cli;

/// <summary>An option that names one of a scenario's cases.</summary>
internal sealed class CaseFlag
{
    private readonly Option<string> option;

    public CaseFlag(
        Command command,
        string name = "--case",
        string description = "Use this case [default: base, the scenario outside its cases]"
    ) => command.Add(option = new Option<string>(name) { Description = description, HelpName = "NAME" });

    public static CaseFlag Existing(Command command) =>
        new(
            command,
            "--existing",
            "The case that an increase is measured from [default: 'existing' if there is one, else base]"
        );

    public static ScenarioCase Find(Scenario scenario, string name) =>
        scenario.Cases.FirstOrDefault(known => known.Name == name)
        ?? throw new InputException(
            scenario.Source.Path,
            Spelling.Unknown("case", name, scenario.Cases.Select(known => known.Name))
        );

    public ScenarioCase? Given(Scenario scenario, ParseResult parsed) =>
        parsed.GetValue(option) is { } name ? Find(scenario, name) : null;

    public Scenario Of(Scenario scenario, ParseResult parsed) =>
        Given(scenario, parsed) is { } chosen ? scenario.In(chosen) : scenario;

    /// <summary>The case that stands for today.</summary>
    public ScenarioCase Today(Scenario scenario, ParseResult parsed) =>
        Given(scenario, parsed)
        ?? scenario.Cases.FirstOrDefault(known => known.Name == "existing")
        ?? scenario.Cases[0];
}
