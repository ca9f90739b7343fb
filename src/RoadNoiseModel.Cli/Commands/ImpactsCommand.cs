using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class ImpactsCommand
{
    private readonly Command command = new(
        "impacts",
        "Say which receivers are impacted under 23 CFR 772.\nExample: roadnoise impacts widening.rnm --case build"
    );

    private readonly Argument<string> file = Flags.Scenario();

    private readonly Option<string[]> caseNames = Flags.List(
        "--case",
        "LIST",
        "The cases to judge [default: all]",
        name => name
    );

    private readonly Terminal terminal;
    private readonly CaseFlag existing;
    private readonly WeatherFlags weather;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private ImpactsCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(caseNames);
        existing = CaseFlag.Existing(command);
        weather = new WeatherFlags(command, judges: true);
        engine = new EngineFlags(command);
        output = new OutputFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new ImpactsCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
        output.Check(parsed, scenario);
        var options = new ImpactOptions
        {
            Existing = existing.Today(scenario, parsed),
            Weather = weather.Choice(parsed, scenario),
            Prediction = engine.Options(parsed),
        };
        ImmutableArray<ScenarioCase> cases = parsed.Given(caseNames) is { } names
            ? [.. names.Select(scenario.Case)]
            : scenario.Cases;

        ImpactResult result = terminal.Watch(progress =>
            ImpactStudy.Run(cases, scenario.Policy, options, progress, terminal.Cancellation)
        );
        return output.Write(ImpactResults.Of(scenario, result), parsed, terminal, scenario.Files);
    }
}
