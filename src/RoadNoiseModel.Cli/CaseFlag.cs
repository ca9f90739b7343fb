using System.CommandLine;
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
    )
    {
        option = new Option<string>(name) { Description = description, HelpName = "NAME" };
        command.Add(option);
    }

    public static CaseFlag Existing(Command command) =>
        new(
            command,
            "--existing",
            "The case that an increase is measured from [default: 'existing' if there is one, else base]"
        );

    public ScenarioCase? Given(Scenario scenario, ParseResult parsed) =>
        parsed.GetValue(option) is { } name ? scenario.Case(name) : null;

    public Scenario Of(Scenario scenario, ParseResult parsed) =>
        Given(scenario, parsed) is { } chosen ? scenario.In(chosen) : scenario;

    /// <summary>The case that stands for today.</summary>
    public ScenarioCase Today(Scenario scenario, ParseResult parsed) =>
        Given(scenario, parsed) ?? scenario.ExistingCase;
}
