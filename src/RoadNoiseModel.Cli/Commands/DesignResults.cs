using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Design;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>The tables of one barrier design for each pavement.</summary>
internal static class DesignResults
{
    public static Results Of(Scenario scenario, (string? Pavement, BarrierDesign Design)[] designs, string today)
    {
        (UnitSystem units, bool isPriced) = (scenario.Units, designs[0].Design.Segments.IsPriced);
        TableOf<(string? Pavement, BarrierDesign Design, T Item)> Table<T>(
            string name,
            Func<BarrierDesign, IEnumerable<T>> items
        ) =>
            new TableOf<(string? Pavement, BarrierDesign Design, T Item)>(
                name,
                designs.SelectMany(one => items(one.Design), (one, item) => (one.Pavement, one.Design, item))
            ).Text("pavement", "Pavement", row => row.Pavement, designs[0].Pavement is not null);

        Results results = Columns.ResultsOf(scenario);
        results.Tables.Add(
            Table("receivers", design => design.Receivers)
                .Text("receiver", "Receiver", row => row.Item.Without.Receiver.Name)
                .Number("dwellings", "Dwellings", "0.##", row => row.Item.Without.Receiver.Dwellings)
                .Level("no_barrier_dba", "No wall (dBA)", row => row.Item.Without.Outcome.Leq)
                .Level("leq_dba", "With wall (dBA)", row => row.Item.With.Leq)
                .Level("insertion_loss_db", "Insertion loss (dB)", row => row.Item.InsertionLoss)
                .Text("impacted", "Impacted", row => row.Item.Without.IsImpacted)
                .Text("benefited", "Benefited", row => row.Item.IsBenefited)
                .Text("meets_goal", "Meets goal", row => row.Item.MeetsGoal)
                .Reason(row => row.Item.With.Reason)
                .Build()
        );
        results.Tables.Add(
            Table("segments", design => design.Segments.All.Zip(design.Choices))
                .Text("barrier", "Barrier", row => row.Item.First.Wall.Name)
                .Number("segment", "Segment", "0", row => row.Item.First.Index + 1)
                .Length("length", "Length", units, row => row.Item.First.Length)
                .Length("height", "Height", units, row => row.Item.First.Heights[row.Item.Second])
                .Build("The wall")
        );
        results.Tables.Add(
            Table("curve", design => design.Curve)
                .Area("area", "Area", units, row => row.Item.Area)
                .Number("cost", "Cost", "0", row => row.Item.Merit.Cost, isPriced)
                .Number("benefited_impacted", "Impacted dwellings benefited", "0.##", row => row.Item.Merit.Dwellings)
                .Text("meets_goal", "Meets goal", row => row.Item.Merit.MeetsGoal)
                .Build("Cost against benefit; only the chosen wall is checked by a full run")
        );
        results.Tables.Add(
            Table<bool>("designs", _ => [true])
                .Number("impacted", "Impacted", "0.##", row => row.Design.Impacted)
                .Number("benefited_impacted", "Of them benefited", "0.##", row => row.Design.BenefitedImpacted)
                .Number("at_goal", "At goal", "0.##", row => row.Design.AtGoal)
                .Number("benefited", "All benefited", "0.##", row => row.Design.Benefited)
                .Area("area", "Area", units, row => row.Design.Area)
                .Area("area_per_benefited", "Per benefited", units, row => row.Design.Area / row.Design.Benefited)
                .Number("cost", "Cost", "0", row => row.Design.Cost, isPriced)
                .Number(
                    "cost_per_benefited",
                    "Per benefited",
                    "0",
                    row => row.Design.Cost / row.Design.Benefited,
                    isPriced
                )
                .Text("feasible", "Feasible", row => row.Design.WhyNotFeasible is null)
                .Text("reasonable", "Reasonable", row => row.Design.IsReasonable)
                .Text("why_not", "Why not", row =>
                    row.Design.IsReasonable is null
                        ? "the policy limits the cost, and the walls have no 'cost'"
                        : row.Design.WhyNotReasonable
                )
                .Build("Summary, in dwellings")
        );
        results.Charts.AddRange(Reports.Charts.Designs(designs, units.Shown()));
        results.Notes.AddRange(ImpactsCommand.Rules(scenario.Policy, today));
        results.Notes.Add(
            Invariant(
                $"A benefit is {scenario.Policy.Benefit} dB and the design goal {scenario.Policy.DesignGoal} dB, unrounded, against no wall at all."
            )
        );
        results.Notes.AddRange(
            scenario.Policy is { CostLimit: null, AreaLimit: null }
                ? ["The policy has no cost_limit or area_limit, so 'reasonable' rests on the design goal alone."]
                : []
        );
        results.Notes.AddRange(
            designs.Max(one => one.Design.TooLow) is > 0 and int low
                ? [$"Even at their tallest, {Words.Count(low, "segment")} cannot hide every truck stack."]
                : []
        );
        results.Notes.AddRange(
            designs[0].Design.Receivers.Count(one => one.InsertionLoss < -0.5) is > 0 and int louder
                ?
                [
                    $"The wall adds over 0.5 dB at {Words.Count(louder, "receiver")}; if that is by reflection, give it 'absorption'.",
                ]
                : []
        );
        return results;
    }
}
