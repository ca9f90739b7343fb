using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="SweepStudy"/>.</summary>
public static class SweepResults
{
    /// <summary>Charts of more options cannot be read.</summary>
    private const int MostCharted = 3 * Chart.MostSeries;

    /// <summary>The tables "levels", with a row for each receiver and alternative, and "ranking".</summary>
    public static Results Of(Scenario scenario, SweepResult result)
    {
        List<SweepColumn> varied = SweepColumn.Of(result, scenario.Units);
        Results results = Columns.ResultsOf(scenario);
        results.AddWeather(scenario, "Base weather");
        results.Tables.Add(Levels(result, varied, scenario.Units));
        results.Tables.Add(Ranking(result, varied));
        results.Notes.AddRange(result.Notes);
        if (result.HasWallReplaced)
        {
            results.Notes.Add(WallNote(scenario.Units));
        }

        return results;
    }

    /// <summary>The same, with charts for a page. They say so if they show only the quietest alternatives.</summary>
    public static Results WithCharts(Scenario scenario, SweepResult result)
    {
        List<SweepColumn> varied = SweepColumn.Of(result, scenario.Units);
        Results results = Of(scenario, result);
        SweepAlternative[] charted = [.. result.Ranking.Where(one => one.HighestLeq is not null).Take(MostCharted)];
        int count = result.Alternatives.Length;
        string which =
            charted.Length < count ? Invariant($": the quietest {charted.Length} of {count:N0} options") : "";
        results.Charts.Add(RankingChart($"Mean change{which}", charted, varied));
        results.Charts.AddRange(
            DistanceChart($"Levels at the receivers{which}", result.Base, charted, varied, scenario.Units).InParts()
        );
        if (charted.Length < count)
        {
            results.Notes.Add(
                $"The charts leave out {Words.Count(count - charted.Length, "option")}; the tables have all."
            );
        }

        return results;
    }

    /// <summary>The alternatives at one receiver stand together.</summary>
    private static ResultTable Levels(SweepResult result, List<SweepColumn> varied, UnitSystem units)
    {
        List<LevelRow> rows = [];
        for (int receiver = 0; receiver < result.Base.Receivers.Length; receiver++)
        {
            foreach (SweepAlternative alternative in result.Alternatives)
            {
                rows.Add(new LevelRow(alternative, alternative.Levels[receiver]));
            }
        }

        var table = new TableOf<LevelRow>("levels", rows);
        table.Text("receiver", "Receiver", row => row.Level.Receiver.Name);
        foreach (SweepColumn column in varied)
        {
            table.Add(column.Column, row => column.Cell(row.Alternative.Settings));
        }

        return table
            .Leq(row => row.Level.Outcome.Leq)
            .Level("base_dba", "Base (dBA)", row => row.Level.BaseLeq)
            .Level("change_db", "Change (dB)", row => row.Level.Change)
            .Length(
                "wall_replaced",
                "Wall replaced",
                units,
                row => row.Level.WallReplaced?.Metres,
                result.HasWallReplaced
            )
            .Number("rank", "Rank", "0", row => row.Alternative.Rank)
            .Reason(row => row.Level.Outcome.Reason)
            .Build();
    }

    private static ResultTable Ranking(SweepResult result, List<SweepColumn> varied)
    {
        var table = new TableOf<SweepAlternative>("ranking", result.Ranking);
        table.Number("rank", "Rank", "0", alternative => alternative.Rank);
        foreach (SweepColumn column in varied)
        {
            table.Add(column.Column, alternative => column.Cell(alternative.Settings));
        }

        return table
            .Level("mean_change_db", "Mean change (dB)", alternative => alternative.MeanChange)
            .Level("best_change_db", "Best (dB)", alternative => alternative.BestChange)
            .Level("worst_change_db", "Worst (dB)", alternative => alternative.WorstChange)
            .Level("highest_dba", "Highest Leq (dBA)", alternative => alternative.HighestLeq)
            .Build("Options by their mean change over the receivers");
    }

    private static string WallNote(UnitSystem units)
    {
        string mostAdded = Invariant($"{units.FromMetres(WallTrials.MostAdded):0} {units.LengthUnit()}");
        return "Wall replaced is the height that the barriers would have to gain, with nothing else changed, "
            + $"to give the same level. It is empty where no change of up to {mostAdded} would, and where they "
            + Invariant($"would take under {WallEquivalent.LeastInsertionLoss} dB from the receiver even so.");
    }

    private static Chart RankingChart(string title, SweepAlternative[] charted, List<SweepColumn> varied) =>
        Chart.Ranking(
            title,
            "Mean change (dB)",
            charted,
            alternative => Label(alternative, varied),
            alternative => alternative.MeanChange
        );

    private static Chart DistanceChart(
        string title,
        Site site,
        SweepAlternative[] charted,
        List<SweepColumn> varied,
        UnitSystem units
    )
    {
        double?[] metresToLane = ReceiverCheck.LaneDistances(site);
        List<Series> series = [];
        foreach (SweepAlternative alternative in charted)
        {
            series.Add(
                Series.Of(
                    Label(alternative, varied),
                    Mark.Points,
                    Enumerable.Range(0, metresToLane.Length),
                    receiver => metresToLane[receiver] is double metres ? units.FromMetres(metres) : null,
                    receiver => alternative.Levels[receiver].Outcome.Leq
                )
            );
        }

        string distance = $"Distance from the nearest lane ({units.LengthUnit()})";
        return new Chart(title, distance, "Leq (dBA)", series);
    }

    private static string Label(SweepAlternative alternative, List<SweepColumn> varied) =>
        string.Join(", ", varied.Select(column => column.Label(alternative.Settings)).OfType<string>());

    private readonly record struct LevelRow(SweepAlternative Alternative, SweepLevel Level);
}
