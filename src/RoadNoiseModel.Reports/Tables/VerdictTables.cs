using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>The tables that judge each wall of a design.</summary>
internal static class VerdictTables
{
    /// <summary>A row for each wall.</summary>
    public static ResultTable Walls(DesignResult result, UnitSystem units, string currency)
    {
        bool hasMargin = result.Options.Margin > 0;
        return DesignResults
            .ByPavement("walls", result, design => design.Judged)
            .Text("barrier", "Barrier", row => row.Item.Name)
            .Text("serves", "Serves", row => row.Item.Areas.IsEmpty ? null : string.Join(", ", row.Item.Areas))
            .Length("length", "Length", units, row => row.Item.Verdict.Length.Metres)
            .Number("impacted", "Impacted", "0.##", row => row.Item.Verdict.Impacted)
            .Verdict(row => row.Item.Verdict, units, currency)
            .Number(
                "benefited_less_margin",
                "Benefited, less margin",
                "0.##",
                row => row.Item.WithoutMargin?.Benefited,
                hasMargin
            )
            .Text(
                "reasonable_less_margin",
                "Reasonable, less margin",
                row => row.Item.WithoutMargin?.IsReasonable,
                hasMargin
            )
            .Number("absorption_needed", "NRC needed", "0.00", row => row.Item.Reflection?.Cure)
            .Text("why_not", "Why not", row => row.Item.Verdict.WhyNot)
            .Build("The verdict on each wall, in dwellings");
    }

    /// <summary>A row for each height of each wall.</summary>
    public static ResultTable Uniform(DesignResult result, UnitSystem units, string currency) =>
        OfEachWall("uniform", result, wall => wall.UniformHeights)
            .Length("height", "Height", units, row => row.Item.Part.Height.Metres)
            .Level("best_loss_db", "Best loss (dB)", row => row.Item.Part.Verdict.BestInsertionLoss)
            .Verdict(row => row.Item.Part.Verdict, units, currency)
            .Text("why_not", "Why not", row => row.Item.Part.Verdict.WhyNot)
            .Build("Each uniform height, over the wall's whole length");

    /// <summary>A row for each test of each wall. Shares are in percent, and areas in the scenario's unit.</summary>
    public static ResultTable Tests(DesignResult result, UnitSystem units, string currency)
    {
        // The one column holds counts, shares, areas and money. The money is told apart by being a decimal.
        Column money = Column.Money("", "", currency);
        Column Figures(string name, string heading) =>
            new(name, heading, "0.#")
            {
                HasSeparators = true,
                Wording = cell => cell is decimal ? money.ForPeople(cell) : null,
            };

        object? Shown(PolicyTest test, double? value) =>
            test.Kind switch
            {
                PolicyTestKind.FeasibleShare or PolicyTestKind.GoalShare => 100 * value,
                PolicyTestKind.Area => value * units.Shown().FromSquareMetres(1),
                PolicyTestKind.Cost when value < (double)decimal.MaxValue => (decimal)value,
                _ => value,
            };

        return OfEachWall("tests", result, wall => wall.Verdict.Tests)
            .Text("for", "For", row => row.Item.Part.IsOfFeasibility ? "feasible" : "reasonable")
            .Text("test", "Test", row => NameOf(row.Item.Part.Kind, result.Policy, $"{units.LengthUnit()}2"))
            .Add(Figures("limit", "Limit"), row => Shown(row.Item.Part, row.Item.Part.Limit))
            .Add(Figures("found", "Found"), row => Shown(row.Item.Part, row.Item.Part.Found))
            .Text("passes", "Passes", row => row.Item.Part.Passes)
            .Build("The policy, test by test");
    }

    public static string NameOf(PolicyTestKind kind, Policy policy, string areaUnit) =>
        kind switch
        {
            PolicyTestKind.Benefited => "Impacted dwellings benefited, at least",
            PolicyTestKind.FeasibleShare => $"% of {GroupOf(policy.FeasibleShare!)} that are benefited, at least",
            PolicyTestKind.AtGoal => "Dwellings at the design goal, at least",
            PolicyTestKind.GoalShare => $"% of {GroupOf(policy.GoalShare!)} at the design goal, at least",
            PolicyTestKind.Cost => "Cost per benefited dwelling, at most",
            _ => $"Area per benefited dwelling ({areaUnit}), at most",
        };

    public static string GroupOf(DwellingShare share) =>
        (share.Of == DwellingGroup.Impacted ? "impacted" : "benefited")
        + (share.IsFirstRowOnly ? " first-row dwellings" : " dwellings");

    private static TableOf<DesignRow<OfWall<T>>> OfEachWall<T>(
        string name,
        DesignResult result,
        Func<JudgedWall, IEnumerable<T>> partsOf
    ) =>
        DesignResults
            .ByPavement(name, result, design =>
                design.Judged.SelectMany(partsOf, (wall, part) => new OfWall<T>(wall.Name, part))
            )
            .Text("barrier", "Barrier", row => row.Item.Wall);

    private static TableOf<T> Verdict<T>(
        this TableOf<T> table,
        Func<T, WallVerdict> verdictOf,
        UnitSystem units,
        string currency
    ) =>
        table
            .Number("benefited_impacted", "Impacted, benefited", "0.##", row => verdictOf(row).BenefitedImpacted)
            .Number("benefited", "All benefited", "0.##", row => verdictOf(row).Benefited)
            .Number("at_goal", "At goal", "0.##", row => verdictOf(row).AtGoal)
            .Area("area", "Area", units, row => verdictOf(row).Area)
            .Money("cost", "Cost", currency, row => verdictOf(row).Cost)
            .Money("cost_per_benefited", "Per benefited", currency, row =>
                verdictOf(row).Cost / verdictOf(row).Benefited
            )
            .Text("feasible", "Feasible", row => verdictOf(row).IsFeasible)
            .Text("reasonable", "Reasonable", row => verdictOf(row).IsReasonable);

    private sealed record OfWall<T>(string Wall, T Part);
}
