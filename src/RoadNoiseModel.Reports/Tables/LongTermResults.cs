using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.LongTerm;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="LongTermStudy"/>.</summary>
public static class LongTermResults
{
    /// <summary>
    /// The tables "receivers", "periods" if day and night are known, "directions" and "rose", with charts.
    /// </summary>
    public static Results Of(Scenario scenario, LongTermResult result)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(result);
        WeatherRecord weather = result.Weather;
        Results results = Columns.ResultsOf(scenario);
        results.Values.AddRange(WeatherSummary.Values(weather));
        results.Values.Add(
            new ResultValue(new Column("traffic", "Traffic"), result.HasHourlyTraffic ? "by the hour" : "design hour")
        );
        results.Values.Add(new ResultValue(Column.Count("classes", ""), result.Classes.Length));
        results.Tables.Add(Receivers(result.Levels));
        if (result.Levels.Any(level => level.Day is not null || level.Night is not null))
        {
            results.Tables.Add(Periods(result.Levels));
        }

        results.Tables.Add(Directions(result.Levels));
        results.Tables.Add(WeatherSummary.Rose(weather, scenario.Units));
        results.Charts.AddRange(LongTermCharts.Of(result));
        results.Notes.AddRange(LongTermNotes.Notes(scenario, result));
        results.Warnings.AddRange(LongTermNotes.Warnings(result));
        return results;
    }

    private static ResultTable Receivers(ImmutableArray<LongTermLevel> levels)
    {
        bool hasWholeDay = levels.Any(level => level.Ldn is not null);
        return new TableOf<LongTermLevel>("receivers", levels)
            .Text("receiver", "Receiver", level => level.Receiver.Name)
            .Range(level => level.All)
            .Level("day_leq_dba", "", level => level.Day?.Leq)
            .Level("night_leq_dba", "", level => level.Night?.Leq)
            .Level("still_ldn_dba", "Still Ldn", level => level.StillLdn, when: hasWholeDay)
            .Level("ldn_dba", "Ldn", level => level.Ldn, when: hasWholeDay)
            .Level("still_lden_dba", "", level => level.StillLden, when: hasWholeDay)
            .Level("lden_dba", "Lden", level => level.Lden, when: hasWholeDay)
            .Reason(level => level.Reason)
            .Build("All hours (dBA)");
    }

    private static ResultTable Periods(ImmutableArray<LongTermLevel> levels)
    {
        static PeriodRow[] RowsOf(LongTermLevel level) =>
            [new(level.Receiver.Name, "day", level.Day), new(level.Receiver.Name, "night", level.Night)];

        List<PeriodRow> rows = [.. levels.SelectMany(RowsOf).Where(row => row.Range is not null)];
        return new TableOf<PeriodRow>("periods", rows)
            .Text("receiver", "Receiver", row => row.Receiver)
            .Text("period", "Period", row => row.Period)
            .Range(row => row.Range)
            .Build("By day and by night (dBA)");
    }

    /// <summary>For programs only; people have the chart.</summary>
    private static ResultTable Directions(ImmutableArray<LongTermLevel> levels)
    {
        IEnumerable<DirectionRow> rows = levels.SelectMany(level =>
            level.ChangeByDirection.Select((change, point) => new DirectionRow(level.Receiver.Name, point, change))
        );
        return new TableOf<DirectionRow>("directions", rows.Where(row => row.Change is not null))
            .Text("receiver", "", row => row.Receiver)
            .Text("wind_from", "", row => CompassPoints.Names[row.Point])
            .Level("change_db", "", row => row.Change)
            .Build();
    }

    private static TableOf<T> Range<T>(this TableOf<T> table, Func<T, LevelRange?> range) =>
        table
            .Level("still_dba", "Still air", row => range(row)?.StillLeq)
            .Level("leq_dba", "Long-term Leq", row => range(row)?.Leq)
            .Level("change_db", "Change", row => range(row)?.Change)
            .Level("least_dba", "Least", row => range(row)?.Least)
            .Level("low_dba", "Low", row => range(row)?.Low)
            .Level("median_dba", "Median", row => range(row)?.Median)
            .Level("high_dba", "High", row => range(row)?.High)
            .Level("most_dba", "Most", row => range(row)?.Most);

    private sealed record PeriodRow(string Receiver, string Period, LevelRange? Range);

    private sealed record DirectionRow(string Receiver, int Point, double? Change);
}
