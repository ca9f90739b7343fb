using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.LifeCycles;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class LifeCycleCommand
{
    private const string NoPlan =
        "there is nothing to weigh; add a block such as: "
        + "life_cycle { period 20 years; discount 4 %; option quiet { pavement ogac; cost 900000 } }";

    private readonly Command command = new(
        "lifecycle",
        "Weigh quieter pavement, a wall, or both, by their levels and costs over the years.\n"
            + "Example: roadnoise lifecycle freeway.rnm --html options.html"
    );

    private readonly Argument<string> file = Flags.Scenario();

    private readonly Option<string> receiver = new("--receiver")
    {
        Description = "The receiver whose levels a page charts [default: the one that an option helps most]",
        HelpName = "NAME",
    };

    private readonly Terminal terminal;
    private readonly CaseFlag chosenCase;
    private readonly CaseFlag existing;
    private readonly WeatherFlags weather;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private LifeCycleCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(receiver);
        chosenCase = new CaseFlag(command);
        existing = CaseFlag.Existing(command);
        weather = new WeatherFlags(command, judges: true);
        engine = new EngineFlags(command);
        output = new OutputFlags(command, hasCharts: true);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new LifeCycleCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario scenario = chosenCase.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed);
        output.Check(parsed, scenario);
        LifeCycle plan = scenario.LifeCycle ?? throw new InputException(scenario.Path, NoPlan);
        int? charted = parsed.GetValue(receiver) is { } name ? ReceiverFlag.IndexOf(scenario, name) : null;
        var options = new LifeCycleOptions
        {
            Existing = existing.Today(scenario, parsed).Site,
            Weather = weather.Choice(parsed, scenario),
            Prediction = engine.Options(parsed),
        };

        LifeCycleResult result = terminal.Watch(progress =>
            LifeCycleStudy.Run(scenario.Site, plan, scenario.Policy, options, progress, terminal.Cancellation)
        );
        Results results = output.WantsPage(parsed)
            ? LifeCycleResults.WithCharts(scenario, result, charted)
            : LifeCycleResults.Of(scenario, result);
        return output.Write(results, parsed, terminal, scenario.Files);
    }
}
