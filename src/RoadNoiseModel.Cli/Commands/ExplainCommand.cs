using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

internal static class ExplainCommand
{
    private const string Description =
        "Show which roads, vehicles and paths make one level, and what is lost on the way.\n"
        + "Example: roadnoise explain highway.rnm --receiver R1";

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var receiver = new Option<string>("--receiver")
        {
            Description = "The receiver to explain",
            HelpName = "NAME",
            Required = true,
        };
        var command = new Command("explain", Description) { file, receiver };
        var chosen = new CaseFlag(command);
        var weather = new WeatherFlags(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command, hasCharts: true);
        command.SetAction(parsed =>
        {
            Scenario scenario = weather.Of(chosen.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed), parsed);
            int index = ReceiverFlag.IndexOf(scenario, parsed.GetRequiredValue(receiver));
            PredictionOptions options = engine.Options(parsed);
            Explanation explanation = terminal.During("tracing the receiver", () =>
                Explanation.Of(scenario.Site, index, options, terminal.Cancellation)
            );
            Results results = output.WantsPage(parsed)
                ? terminal.During("drawing the charts", () =>
                    ExplanationResults.WithCharts(scenario, explanation, options, terminal.Cancellation)
                )
                : ExplanationResults.Of(scenario, explanation);
            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }
}
