using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

internal static class ExplainCommand
{
    private const int MostPaths = 12;

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var receiver = new Option<string>("--receiver")
        {
            Description = "The receiver to explain",
            HelpName = "NAME",
            Required = true,
        };
        var command = new Command(
            "explain",
            "Show which roads, vehicles and paths make one level, and what is lost on the way.\nExample: roadnoise explain highway.rnm --receiver R1"
        )
        {
            file,
            receiver,
        };
        var chosen = new CaseFlag(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command, hasCharts: true);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file),
                name = parsed.GetRequiredValue(receiver);
            Scenario scenario = chosen.Of(terminal.Load(path), parsed);
            List<string> names = [.. scenario.Site.Receivers.Select(known => known.Name)];
            int index = names.IndexOf(name) is >= 0 and int found
                ? found
                : throw new InputException(path, Spelling.Unknown("receiver", name, names));
            Explanation explanation = engine.Run(parsed, terminal, options =>
                Explanation.Of(scenario.Site, index, options)
            );
            Results results = ResultsOf(scenario, explanation);
            if (output.WantsPage(parsed) && explanation.Total is { } total)
            {
                Studies.ReceiverView view = engine.Run(parsed, terminal, options =>
                    Studies.ReceiverView.Of(scenario.Site, options, terminal.Cancellation, index)
                )[0];
                results.Charts.AddRange([.. Reports.Charts.Receiver(view, scenario.Units.Shown()), Steps(total)]);
            }

            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    private static Chart Steps(Budget all) =>
        Chart.Ranking(
            "What each step adds",
            "Change (dB)",
            [
                ("Distance", all.Distance),
                ("Ground", all.Ground),
                ("Barriers", all.Barriers),
                ("Trees", all.Trees),
                ("Air", all.Air),
                ("Reflections", all.Reflections),
            ],
            step => step.Item1,
            step => step.Item2
        );

    private static Results ResultsOf(Scenario scenario, Explanation explanation)
    {
        Results results = Columns.ResultsOf(scenario);
        results.Values.Add((new Column("receiver", "Receiver"), explanation.Receiver.Name));
        results.Values.Add((Column.Level("leq_dba", "Leq (dBA)"), explanation.Total?.Leq));
        results.Values.Add((new Column("reason", "Why no level"), explanation.Reason));
        double? Share(double level) =>
            explanation.Total is { } total ? 100 * Decibels.ToEnergy(level - total.Leq) : null;
        IEnumerable<(string Kind, Budget Budget)> rows =
        [
            .. explanation.Total is { } all ? [("total", all)] : Array.Empty<(string, Budget)>(),
            .. explanation.Roadways.Select(budget => ("roadway", budget)),
            .. explanation.Vehicles.Select(budget => ("vehicle", budget)),
        ];
        results.Tables.Add(
            new TableOf<(string Kind, Budget Budget)>("sources", rows)
                .Text("kind", "Kind", row => row.Kind)
                .Text("name", "Name", row => row.Budget.Name)
                .Level("source_dba", "Source", row => row.Budget.Source)
                .Level("distance_db", "Distance", row => row.Budget.Distance)
                .Level("ground_db", "Ground", row => row.Budget.Ground)
                .Level("barriers_db", "Barriers", row => row.Budget.Barriers)
                .Level("trees_db", "Trees", row => row.Budget.Trees)
                .Level("air_db", "Air", row => row.Budget.Air)
                .Level("reflections_db", "Reflections", row => row.Budget.Reflections)
                .Leq(row => row.Budget.Leq)
                .Share(row => Share(row.Budget.Leq))
                .Build("From source to receiver, in dB")
        );
        results.Tables.Add(
            new TableOf<PathGroup>("paths", explanation.Paths.Take(MostPaths))
                .Text("roadway", "Roadway", path => path.Roadway)
                .Text("path", "Path", path => path.Way)
                .Leq(path => path.Leq)
                .Share(path => Share(path.Leq))
                .Length("x", "Loudest at x", scenario.Units, path => path.Loudest.Plan.X)
                .Length("y", "y", scenario.Units, path => path.Loudest.Plan.Y)
                .Build("The loudest paths")
        );
        results.Notes.Add(
            explanation.Reason is { } reason
                ? $"There is no level: {reason}."
                : "Source is the same traffic on endless lanes 50 ft (15.24 m) away, in a free field. Barriers include berms and buildings."
        );
        return results;
    }
}
