using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out a barrier design as tables, charts and notes.</summary>
public static class DesignResults
{
    /// <summary>Decibels. A wall that adds more than this at some receiver gets a note.</summary>
    private const double NotableRise = 0.5;

    /// <summary>The receivers, the wall's segments, cost against benefit and a summary, for each pavement.</summary>
    /// <param name="scenario">The scenario, in the case that was designed for.</param>
    /// <param name="result">The designs.</param>
    /// <param name="existingCase">The name of the case that increases were measured from.</param>
    public static Results Of(Scenario scenario, DesignResult result, string existingCase)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(existingCase);
        Results results = Columns.ResultsOf(scenario);
        results.Tables.Add(Receivers(result));
        results.Tables.Add(Segments(result, scenario.Units));
        results.Tables.Add(Curve(result, scenario.Units));
        results.Tables.Add(Summary(result, scenario.Units));
        results.Charts.AddRange(WallCharts.Of(result, scenario.Units.Shown()));
        results.Notes.AddRange(ImpactResults.Rules(result.Policy, existingCase));
        results.Notes.AddRange(Notes(result));
        return results;
    }

    internal static ResultTable Receivers(DesignResult result) =>
        ByPavement("receivers", result, design => design.Receivers)
            .Text("receiver", "Receiver", row => row.Item.Without.Receiver.Name)
            .Number("dwellings", "Dwellings", "0.##", row => row.Item.Without.Receiver.Dwellings)
            .Level("no_barrier_dba", "No wall (dBA)", row => row.Item.Without.Outcome.Leq)
            .Level("leq_dba", "With wall (dBA)", row => row.Item.With.Leq)
            .Level("insertion_loss_db", "Insertion loss (dB)", row => row.Item.InsertionLoss)
            .Text("impacted", "Impacted", row => row.Item.Without.IsImpacted)
            .Text("benefited", "Benefited", row => row.Item.IsBenefited)
            .Text("meets_goal", "Meets goal", row => row.Item.MeetsGoal)
            .Reason(row => row.Item.With.Reason)
            .Build();

    internal static ResultTable Summary(DesignResult result, UnitSystem units) =>
        ByPavement<WallDesign>("designs", result, design => [design])
            .Number("impacted", "Impacted", "0.##", row => row.Item.Impacted)
            .Number("benefited_impacted", "Of them benefited", "0.##", row => row.Item.BenefitedImpacted)
            .Number("at_goal", "At goal", "0.##", row => row.Item.AtGoal)
            .Number("benefited", "All benefited", "0.##", row => row.Item.Benefited)
            .Area("area", "Area", units, row => row.Item.Area)
            .Area("area_per_benefited", "Per benefited", units, row => row.Item.Area / row.Item.Benefited)
            .Number("cost", "Cost", "0", row => row.Item.Cost, when: result.IsPriced)
            .Number(
                "cost_per_benefited",
                "Per benefited",
                "0",
                row => row.Item.Cost / row.Item.Benefited,
                when: result.IsPriced
            )
            .Text("feasible", "Feasible", row => row.Item.IsFeasible)
            .Text("reasonable", "Reasonable", row => row.Item.IsReasonable)
            .Text("why_not", "Why not", row => row.Item.WhyNot)
            .Build("Summary, in dwellings");

    /// <summary>Those about the design; the rules for impacts are not among them.</summary>
    internal static IEnumerable<string> Notes(DesignResult result)
    {
        Policy policy = result.Policy;
        yield return Invariant($"A benefit is {policy.Benefit} dB and the design goal {policy.DesignGoal} dB, ")
            + "unrounded, against no wall at all.";
        if (policy.CostLimit is null && policy.AreaLimit is null)
        {
            yield return "The policy has no cost_limit or area_limit, so 'reasonable' rests on the design goal alone.";
        }

        int tooLow = result.Designs.Max(design => design.SegmentsTooLow);
        if (tooLow > 0)
        {
            yield return $"Even at their tallest, {Words.Count(tooLow, "segment")} cannot hide every truck stack.";
        }

        int louder = result.Designs[0].Receivers.Count(receiver => receiver.InsertionLoss < -NotableRise);
        if (louder > 0)
        {
            yield return Invariant($"The wall adds over {NotableRise} dB at {Words.Count(louder, "receiver")}; ")
                + "if that is by reflection, give it 'absorption'.";
        }
    }

    private static ResultTable Segments(DesignResult result, UnitSystem units) =>
        ByPavement("segments", result, design => design.Segments)
            .Text("barrier", "Barrier", row => row.Item.Wall)
            .Number("segment", "Segment", "0", row => row.Item.Number)
            .Length("length", "Length", units, row => row.Item.Length)
            .Length("height", "Height", units, row => row.Item.Height)
            .Build("The wall");

    private static ResultTable Curve(DesignResult result, UnitSystem units) =>
        ByPavement("curve", result, design => design.Curve)
            .Area("area", "Area", units, row => row.Item.Area)
            .Number("cost", "Cost", "0", row => row.Item.Cost, when: result.IsPriced)
            .Number("benefited_impacted", "Impacted dwellings benefited", "0.##", row => row.Item.BenefitedImpacted)
            .Text("meets_goal", "Meets goal", row => row.Item.MeetsGoal)
            .Build("Cost against benefit; only the chosen wall is checked by a full run");

    /// <summary>Begins a table of each design's items. If pavements were named, they are its first column.</summary>
    private static TableOf<Row<T>> ByPavement<T>(
        string name,
        DesignResult result,
        Func<WallDesign, IEnumerable<T>> itemsOf
    )
    {
        IEnumerable<Row<T>> rows = result.Designs.SelectMany(itemsOf, (design, item) =>
            new Row<T>(design.Pavement?.Name, item)
        );
        bool hasPavements = result.Designs[0].Pavement is not null;
        return new TableOf<Row<T>>(name, rows).Text("pavement", "Pavement", row => row.Pavement, when: hasPavements);
    }

    private sealed record Row<T>(string? Pavement, T Item);
}
