using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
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

    private const string WeatherTerm = "Weather is the change from still air, which the other steps are in.";

    /// <summary>The steps from each source to the receiver, the loudest paths, and the speeds.</summary>
    public static Results Of(Scenario scenario, Explanation explanation)
    {
        Results results = Columns.ResultsOf(scenario);
        bool hasWeather = scenario.Site.Weather is not null;
        results.AddWeather(scenario);
        results.Values.Add(new ResultValue(new Column("receiver", "Receiver"), explanation.Receiver.Name));
        results.Values.Add(new ResultValue(Column.Level("leq_dba", "Leq (dBA)"), explanation.Total?.Leq));
        results.Values.Add(new ResultValue(new Column("reason", "Why no level"), explanation.Reason));
        results.Tables.Add(Sources(explanation, hasWeather));
        results.Tables.Add(Paths(explanation, scenario.Units));
        results.Tables.Add(Parts(explanation, hasWeather));
        results.Tables.Add(SpeedResults.Table(explanation.Speeds, scenario.Units));
        if (explanation.Reason is { } reason)
        {
            results.Notes.Add($"There is no level: {reason}.");
        }
        else
        {
            results.Notes.AddRange([
                hasWeather ? $"{Terms} {WeatherTerm}" : Terms,
                SpeedResults.Note(explanation.Speeds),
            ]);
        }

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
            options ??= new PredictionOptions();
            Outcome outcome = ReceiverViewer.At(scenario.Site, explanation.Receiver.Name, options, cancellation);
            results.Charts.AddRange(Charts.Receiver(outcome, scenario.Units.Shown()));
            results.Charts.Add(Steps(total, hasWeather: scenario.Site.Weather is not null));
            results.Charts.Add(SpeedResults.Chart(explanation.Speeds, scenario.Units));
        }

        return results;
    }

    private static ResultTable Sources(Explanation explanation, bool hasWeather)
    {
        List<SourceRow> rows = [];
        if (explanation.Total is { } total)
        {
            rows.Add(new SourceRow("total", total));
        }

        rows.AddRange(explanation.Roadways.Select(budget => new SourceRow("roadway", budget)));
        rows.AddRange(explanation.Vehicles.Select(budget => new SourceRow("vehicle", budget)));
        TableOf<SourceRow> table = new TableOf<SourceRow>("sources", rows)
            .Text("kind", "Kind", row => row.Kind)
            .Text("name", "Name", row => row.Budget.Name);
        return WithSteps(table, explanation, hasWeather).Build("From source to receiver, in dB");
    }

    private static ResultTable Parts(Explanation explanation, bool hasWeather)
    {
        // Programs match on this released value, so only people see it respelled.
        const string Tyres = "tyres";
        static SourceRow RowOf(PartBudget part) => new(part.Part == SubSource.Tyres ? Tyres : "upper", part.Budget);

        var partColumn = new Column("part", "Part") { Wording = cell => cell is Tyres ? "tires" : null };
        TableOf<SourceRow> table = new TableOf<SourceRow>("parts", explanation.Parts.Select(RowOf))
            .Text("vehicle", "Vehicle", row => row.Budget.Name)
            .Add(partColumn, row => row.Kind);
        return WithSteps(table, explanation, hasWeather).Build("The tire and upper parts, in dB");
    }

    private static TableOf<SourceRow> WithSteps(TableOf<SourceRow> table, Explanation explanation, bool hasWeather) =>
        table
            .Level("source_dba", "Source", row => row.Budget.Source)
            .Level("distance_db", "Distance", row => row.Budget.Distance)
            .Level("ground_db", "Ground", row => row.Budget.Ground)
            .Level("barriers_db", "Barriers", row => row.Budget.Barriers)
            .Level("trees_db", "Trees", row => row.Budget.Trees)
            .Level("air_db", "Air", row => row.Budget.Air)
            .Level("reflections_db", "Reflections", row => row.Budget.Reflections)
            .Level("weather_db", "Weather", row => row.Budget.Weather, when: hasWeather)
            .Leq(row => row.Budget.Leq)
            .Share(row => PercentOfTotal(row.Budget.Leq, explanation));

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

    private static Chart Steps(Budget total, bool hasWeather)
    {
        List<Step> steps =
        [
            new("Distance", total.Distance),
            new("Ground", total.Ground),
            new("Barriers", total.Barriers),
            new("Trees", total.Trees),
            new("Air", total.Air),
            new("Reflections", total.Reflections),
        ];
        if (hasWeather)
        {
            steps.Add(new Step("Weather", total.Weather));
        }

        return Chart.Ranking("What each step adds", "Change (dB)", steps, step => step.Name, step => step.Change);
    }

    private sealed record SourceRow(string Kind, Budget Budget);

    private sealed record Step(string Name, double Change);
}
