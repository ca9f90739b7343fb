using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="ImpactStudy"/>.</summary>
public static class ImpactResults
{
    /// <summary>The tables "receivers" and "totals", and notes that state the policy.</summary>
    public static Results Of(Scenario scenario, ImpactResult result)
    {
        Results results = Columns.ResultsOf(scenario);
        results.Tables.Add(Receivers(result.Cases, scenario));
        results.Tables.Add(Totals(result.Cases));
        results.Notes.AddRange(Notes(result));
        results.Notes.AddRange(WeatherNotes.Of(result.Weather, scenario.Units));
        results.Warnings.AddRange(result.Warnings);
        return results;
    }

    /// <summary>A row for each receiver of each case.</summary>
    internal static ResultTable Receivers(IEnumerable<CaseImpacts> cases, Scenario scenario)
    {
        Dictionary<string, Stationing> stationings = scenario.Cases.ToDictionary(
            one => one.Name,
            one => new Stationing(one.Site)
        );
        IEnumerable<Row> rows = cases.SelectMany(one =>
            one.Impacts.Select((impact, index) => new Row(one.Name, impact, one.WithWalls.ElementAtOrDefault(index)))
        );
        bool hasWalls = cases.Any(one => !one.WithWalls.IsEmpty);
        return new TableOf<Row>("receivers", rows)
            .Text("receiver", "Receiver", row => row.Impact.Receiver.Name)
            .Text("case", "Case", row => row.Case)
            .Text("category", "Category", row => row.Impact.Receiver.Category.ToString())
            .Number("dwellings", "Dwellings", "0.##", row => row.Impact.Receiver.Dwellings)
            .Level("existing_dba", "Existing (dBA)", row => row.Impact.Existing)
            .Leq(row => row.Impact.Outcome.Leq)
            .Number("judged_dba", "Judged", "0.##", row => row.Impact.Judged)
            .Number("criterion_dba", "Criterion", "0", row => row.Impact.Criterion)
            .Number("increase_db", "Increase (dB)", "0.##", row => row.Impact.Increase)
            .Text("impacted", "", row => row.Impact.Judged is null ? null : row.Impact.IsImpacted)
            .Text("impact", "Impact", row => row.Impact.Description)
            .Reason(row => row.Impact.Outcome.Reason)
            .Level("with_wall_dba", "With wall (dBA)", row => row.WithWalls?.Outcome.Leq, when: hasWalls)
            .Text(
                "impacted_with_wall",
                "",
                row => row.WithWalls is { Judged: not null } with ? with.IsImpacted : null,
                when: hasWalls
            )
            .Text("impact_with_wall", "Impact with wall", row => row.WithWalls?.Description, when: hasWalls)
            .HourAndPlace(row => row.Impact)
            .Station(row => stationings.GetValueOrDefault(row.Case)?.Of(row.Impact.Receiver), scenario.Units)
            .Build();
    }

    /// <summary>A row for each case, which counts its dwellings.</summary>
    internal static ResultTable Totals(IEnumerable<CaseImpacts> cases) =>
        new TableOf<CaseImpacts>("totals", cases)
            .Text("case", "Case", one => one.Name)
            .Number("dwellings", "All", "0.##", one => one.Dwellings)
            .Number("impacted", "Impacted", "0.##", one => one.ImpactedDwellings)
            .Number("approach_or_exceed", "Approach or exceed", "0.##", one => one.DwellingsApproachingOrExceeding)
            .Number("substantial_increase", "Substantial increase", "0.##", one => one.DwellingsWithSubstantialIncrease)
            .Number("no_level", "No level", "0.##", one => one.DwellingsWithoutLevel)
            .Number(
                "impacted_with_wall",
                "Impacted with wall",
                "0.##",
                one => one.ImpactedDwellingsWithWalls,
                when: cases.Any(one => !one.WithWalls.IsEmpty)
            )
            .Build("Dwellings");

    internal static IEnumerable<string> Notes(ImpactResult result)
    {
        IEnumerable<string> rules = Rules(
            result.Policy,
            result.ExistingCase,
            result.Cases.SelectMany(one => one.Impacts)
        );
        return result.Cases.All(one => one.WithWalls.IsEmpty)
            ? rules
            : rules.Append("A barrier with 'heights' is abatement: impacts are counted without it, and then with it.");
    }

    /// <summary>The sentences that say how levels were judged.</summary>
    internal static string[] Rules(Policy policy, string existingCase, IEnumerable<Impact> impacts)
    {
        string today = existingCase.Length > 0 ? $"the case '{existingCase}'" : "each receiver's stated level";
        bool someAreStated = existingCase.Length > 0 && impacts.Any(IsFromStatedLevel);
        string thresholds =
            Invariant($"Policy: approach within {policy.Approach} dB; ")
            + Invariant($"substantial increase from {policy.SubstantialIncrease} dB over {today}")
            + (someAreStated ? ", or over a receiver's stated or measured level." : ".");
        return [thresholds, RoundingRule(policy), HourRule(impacts, "receiver")];
    }

    private static bool IsFromStatedLevel(Impact impact) =>
        impact.Existing is double level && level == (impact.Receiver.Existing ?? impact.Receiver.Measured);

    internal static string HourRule(IEnumerable<Impact> impacts, string noun)
    {
        int?[] hours =
        [
            .. impacts.Where(one => one.Outcome.Leq is not null).Select(one => one.Outcome.Hour).Distinct().Order(),
        ];
        IEnumerable<string> names = hours.Select(hour =>
            hour is null ? "the design hour" : $"the hour from {Columns.HourName(hour)}"
        );
        return hours is [] or [null]
            ? "Levels are judged in the design hour, the loudest that is given."
            : $"Each {noun} is judged in its loudest hour: {string.Join(", or ", names)}.";
    }

    internal static string RoundingRule(Policy policy)
    {
        if (policy.Decimals is not int decimals)
        {
            return "Levels are judged unrounded.";
        }

        string step = decimals == 0 ? "whole decibel" : "tenth of a decibel";
        return $"Levels are rounded to the nearest {step}, halves up, and then judged; "
            + "the increase is between rounded levels.";
    }

    private sealed record Row(string Case, Impact Impact, Impact? WithWalls);
}
