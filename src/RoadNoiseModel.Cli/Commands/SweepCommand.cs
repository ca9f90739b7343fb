using System.CommandLine;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Cli.Commands;

internal static class SweepCommand
{
    private const int MostCharted = 20;

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var command = new Command(
            "sweep",
            "Vary pavement, traffic, ground or barrier height, and rank the options. A LIST is values or FIRST:LAST:STEP, with commas between.\n"
                + "Example: roadnoise sweep highway.rnm --pavement ogac,obsi_raco --barrier-height 8:16:4"
        )
        {
            file,
        };
        var flags = new SweepFlags(command);
        Option<bool> each = Flags.Switch("--each", "Vary one thing at a time, instead of crossing the lists");
        Option<bool> asWall = Flags.Switch("--as-wall", "Give the barrier height that each option replaces");
        command.Add(each);
        command.Add(asWall);
        var chosen = new CaseFlag(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command, hasCharts: true);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Scenario scenario = chosen.Of(terminal.Load(path), parsed);
            output.Check(parsed, scenario.Files);
            SiteChanges changes = flags.Changes(parsed, scenario, path);
            List<(Column Column, Setting[] Settings)> axes = flags.Axes(parsed, scenario, changes);
            Sweep sweep = engine.Run(parsed, terminal, options =>
                Sweep.Run(
                    scenario.Site,
                    axes.ConvertAll(axis => axis.Settings),
                    !parsed.GetValue(each),
                    options,
                    terminal.Cancellation
                )
            );
            WallEquivalent? wall = parsed.GetValue(asWall)
                ? engine.Run(parsed, terminal, options => new WallEquivalent(
                    sweep.Base,
                    changes,
                    options,
                    terminal.Cancellation
                ))
                : null;
            HashSet<string> shown = [.. scenario.Warnings.Select(warning => warning.Message)];
            foreach (
                SiteProblem problem in sweep
                    .Options.SelectMany(option => option.Site.Roadways.SelectMany(SiteWarnings.Speeds))
                    .Where(problem => shown.Add(problem.Message))
            )
            {
                terminal.Error.WriteLine($"{path}: warning RN3006: {problem.Message}");
            }

            Column[] columns = [.. axes.Select(axis => axis.Column)];
            Results results = ResultsOf(scenario, sweep, columns, wall);
            results.Charts.AddRange(output.WantsPage(parsed) ? ChartsOf(sweep, columns, scenario.Units) : []);
            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    private static IEnumerable<Chart> ChartsOf(Sweep sweep, Column[] axes, UnitSystem units)
    {
        string Label(SweepOption option) =>
            string.Join(
                ", ",
                axes.Zip(option.Labels)
                    .Where(axis => axis.Second is not null)
                    .Select(axis =>
                        axis.Second is string name ? name : $"{axis.First.Heading} = {axis.First.Text(axis.Second)}"
                    )
            );
        SweepOption[] best = [.. sweep.Options.OrderBy(option => option.Rank).Take(MostCharted)];
        double[] distances = ReceiverCheck.LaneDistances(sweep.Base);
        yield return Chart.Ranking("The quietest options", "Mean change (dB)", best, Label, option =>
            option.MeanChange
        );
        yield return new Chart(
            "Levels at the receivers",
            $"Distance from the nearest lane ({units.LengthUnit()})",
            Reports.Charts.Leq,
            [
                .. best.Take(8)
                    .Select(option =>
                        Series.Of(
                            Label(option),
                            Mark.Points,
                            distances.Index(),
                            at => units.FromMetres(at.Item),
                            at => option.Outcomes[at.Index].Leq
                        )
                    ),
            ]
        );
    }

    private static Results ResultsOf(Scenario scenario, Sweep sweep, Column[] axes, WallEquivalent? wall)
    {
        TableOf<T> WithAxes<T>(TableOf<T> table, Func<T, SweepOption> option) =>
            axes.Index().Aggregate(table, (sofar, axis) => sofar.Add(axis.Item, row => option(row).Labels[axis.Index]));
        Results results = Columns.ResultsOf(scenario);
        var levels = new TableOf<(int Receiver, SweepOption Option)>(
            "levels",
            sweep.Base.Receivers.SelectMany((_, receiver) => sweep.Options.Select(option => (receiver, option)))
        );
        results.Tables.Add(
            WithAxes(levels.Text("receiver", "Receiver", row => sweep.Base.Receivers[row.Receiver].Name), row =>
                    row.Option
                )
                .Leq(row => row.Option.Outcomes[row.Receiver].Leq)
                .Level("base_dba", "Base (dBA)", row => sweep.BaseOutcomes[row.Receiver].Leq)
                .Level("change_db", "Change (dB)", row => row.Option.Changes[row.Receiver])
                .Length(
                    "wall_replaced",
                    "Wall replaced",
                    scenario.Units,
                    row =>
                        row.Option.Outcomes[row.Receiver].Leq is double level
                            ? wall!.AddedHeight(row.Receiver, level)
                            : null,
                    wall is not null
                )
                .Number("rank", "Rank", "0", row => row.Option.Rank)
                .Reason(row => row.Option.Outcomes[row.Receiver].Reason)
                .Build()
        );
        results.Tables.Add(
            WithAxes(
                    new TableOf<SweepOption>("ranking", sweep.Options.OrderBy(option => option.Rank)).Number(
                        "rank",
                        "Rank",
                        "0",
                        option => option.Rank
                    ),
                    option => option
                )
                .Level("mean_change_db", "Mean change (dB)", option => option.MeanChange)
                .Level("best_change_db", "Best (dB)", option => option.Changes.Min())
                .Level("worst_change_db", "Worst (dB)", option => option.Changes.Max())
                .Level("highest_dba", "Highest Leq (dBA)", option => option.Outcomes.Max(outcome => outcome.Leq))
                .Build("Options by their mean change over the receivers")
        );
        if (wall is not null)
        {
            results.Notes.Add(
                "Wall replaced is the height that the barriers would have to gain, with nothing else changed, to give the same level. "
                    + $"It is empty where no change from removing them to adding {scenario.Units.FromMetres(WallEquivalent.MostAdded):0} {scenario.Units.LengthUnit()} would."
            );
        }

        return results;
    }
}
