using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="CaseComparison"/>.</summary>
public static class ComparisonResults
{
    /// <summary>The table "receivers": the level in each case, and its change from the first.</summary>
    public static Results Of(Scenario scenario, ComparisonResult result)
    {
        Results results = Columns.ResultsOf(scenario);
        results.Tables.Add(Table(result));
        ScenarioCase[] compared = [.. scenario.Cases.Where(one => result.Cases.Any(known => known.Name == one.Name))];
        results.Notes.AddRange(WeatherNotes.OfCases(compared, scenario.Units));
        return results;
    }

    /// <summary>A row for each receiver's name.</summary>
    internal static ResultTable Table(ComparisonResult result)
    {
        var table = new TableOf<string>("receivers", result.Receivers);
        table.Text("receiver", "Receiver", receiver => receiver);
        foreach (CaseOutcomes one in result.Cases)
        {
            table.Level($"{one.Name}_dba", $"{one.Name} (dBA)", receiver => one.At(receiver).Leq);
        }

        foreach (CaseOutcomes one in result.Cases.Skip(1))
        {
            string heading = $"{one.Name} - {result.Cases[0].Name} (dB)";
            table.Level($"{one.Name}_change_db", heading, receiver => result.Change(one, receiver));
        }

        table.Reason(receiver => Reasons(result, receiver));
        return table.Build();
    }

    /// <summary>Why the receiver has no level, for each case in which it has none.</summary>
    private static string Reasons(ComparisonResult result, string receiver)
    {
        List<string> reasons = [];
        foreach (CaseOutcomes one in result.Cases)
        {
            if (one.At(receiver).Reason is { } reason)
            {
                reasons.Add($"{one.Name}: {reason}");
            }
        }

        return string.Join("; ", reasons);
    }
}
