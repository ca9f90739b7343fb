using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the explanation of one receiver's level.</summary>
public static class ExplanationResults
{
    private const int MostPaths = 12;

    private const string Terms =
        "Source is the same traffic on endless lanes 50 ft (15.24 m) away, in a free field. "
        + "Barriers include berms and buildings.";

    /// <summary>The steps from each source to the receiver, and the loudest paths.</summary>
    public static Results Of(Scenario scenario, Explanation explanation)
    {
        Results results = Columns.ResultsOf(scenario);
        results.Values.Add(new ResultValue(new Column("receiver", "Receiver"), explanation.Receiver.Name));
        results.Values.Add(new ResultValue(Column.Level("leq_dba", "Leq (dBA)"), explanation.Total?.Leq));
        results.Values.Add(new ResultValue(new Column("reason", "Why no level"), explanation.Reason));
        results.Tables.Add(Sources(explanation));
        results.Tables.Add(Paths(explanation, scenario.Units));
        results.Notes.Add(explanation.Reason is { } reason ? $"There is no level: {reason}." : Terms);
        return results;
    }

    /// <summary>The same, with charts for a page. Their spectrum and cross-section take another tracing.</summary>
    public static Results WithCharts(
        Scenario scenario,
        Explanation explanation,
        PredictionOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        Results results = Of(scenario, explanation);
        if (explanation.Total is { } total)
        {
            int index = scenario
                .Site.Receivers.Select(receiver => receiver.Name)
                .ToList()
                .IndexOf(explanation.Receiver.Name);
            ReceiverView view = ReceiverView.Of(scenario.Site, options ?? new PredictionOptions(), cancellation, index)[
                0
            ];
            results.Charts.AddRange(Charts.Receiver(view, scenario.Units.Shown()));
            results.Charts.Add(Steps(total));
        }

        return results;
    }

    private static ResultTable Sources(Explanation explanation)
    {
        List<SourceRow> rows = [];
        if (explanation.Total is { } total)
        {
            rows.Add(new SourceRow("total", total));
        }

        rows.AddRange(explanation.Roadways.Select(budget => new SourceRow("roadway", budget)));
        rows.AddRange(explanation.Vehicles.Select(budget => new SourceRow("vehicle", budget)));
        return new TableOf<SourceRow>("sources", rows)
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
            .Share(row => PercentOfTotal(row.Budget.Leq, explanation))
            .Build("From source to receiver, in dB");
    }

    private static ResultTable Paths(Explanation explanation, UnitSystem units) =>
        new TableOf<PathGroup>("paths", explanation.Paths.Take(MostPaths))
            .Text("roadway", "Roadway", path => path.Roadway)
            .Text("path", "Path", path => path.Way)
            .Leq(path => path.Leq)
            .Share(path => PercentOfTotal(path.Leq, explanation))
            .Length("x", "Loudest at x", units, path => path.Loudest.X)
            .Length("y", "y", units, path => path.Loudest.Y)
            .Build("The loudest paths");

    private static double? PercentOfTotal(double level, Explanation explanation) =>
        explanation.Total is { } total ? 100 * Decibels.ToEnergy(level - total.Leq) : null;

    private static Chart Steps(Budget total)
    {
        Step[] steps =
        [
            new("Distance", total.Distance),
            new("Ground", total.Ground),
            new("Barriers", total.Barriers),
            new("Trees", total.Trees),
            new("Air", total.Air),
            new("Reflections", total.Reflections),
        ];
        return Chart.Ranking("What each step adds", "Change (dB)", steps, step => step.Name, step => step.Change);
    }

    private sealed record SourceRow(string Kind, Budget Budget);

    private sealed record Step(string Name, double Change);
}
