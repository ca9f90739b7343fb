using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class SweepCommand
{
    private readonly Command command = new(
        "sweep",
        "Vary pavement, traffic, ground, barrier height or weather, and rank the options. "
            + "A LIST is values or FIRST:LAST:STEP, with commas between.\n"
            + "Example: roadnoise sweep highway.rnm --pavement ogac,obsi_raco --barrier-height 8:16:4"
    );

    private readonly Argument<string> file = Flags.Scenario();
    private readonly Terminal terminal;
    private readonly SweepFlags sweep;
    private readonly CaseFlag chosenCase;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private SweepCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        sweep = new SweepFlags(command);
        chosenCase = new CaseFlag(command);
        engine = new EngineFlags(command);
        output = new OutputFlags(command, hasCharts: true);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new SweepCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario scenario = chosenCase.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed);
        output.Check(parsed, scenario);
        SweepOptions options = sweep.Options(parsed, scenario) with { Prediction = engine.Options(parsed) };
        SweepResult result = terminal.Watch(progress =>
            SweepStudy.Run(scenario.Site, options, progress, terminal.Cancellation)
        );
        ShowNewWarnings(scenario, result);
        Results results = output.WantsPage(parsed)
            ? SweepResults.WithCharts(scenario, result)
            : SweepResults.Of(scenario, result);
        return output.Write(results, parsed, terminal, scenario.Files);
    }

    /// <summary>Those that the scenario has by itself were shown when it was loaded.</summary>
    private void ShowNewWarnings(Scenario scenario, SweepResult result)
    {
        HashSet<string> shown = [.. scenario.Warnings.Select(warning => warning.Message)];
        foreach (SiteProblem warning in result.Warnings.Where(warning => !shown.Contains(warning.Message)))
        {
            terminal.Error.WriteLine($"{scenario.Path}: warning RN3006: {warning.Message}");
        }
    }
}
