using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out a barrier design as tables, charts and notes.</summary>
public static class DesignResults
{
    /// <summary>
    /// For each pavement, the tables "receivers", "segments", "curve", "uniform", "tests", "designs" and "walls";
    /// and "downwind" if that was asked for.
    /// </summary>
    /// <param name="scenario">The scenario, in the case that was designed for.</param>
    /// <param name="result">The designs.</param>
    /// <param name="existingCase">The name of the case that increases were measured from.</param>
    public static Results Of(Scenario scenario, DesignResult result, string existingCase)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(existingCase);
        UnitSystem units = scenario.Units;
        string currency = scenario.Currency;
        Results results = Columns.ResultsOf(scenario);
        results.Tables.AddRange([
            Receivers(result, new Stationing(scenario.Site), units),
            WallTable.Of(result, scenario),
            Curve(result, units, currency),
            VerdictTables.Uniform(result, units, currency),
            VerdictTables.Tests(result, units, currency),
        ]);
        DownwindResults.Add(results, result, units);
        results.Tables.AddRange([Summary(result, units, currency), VerdictTables.Walls(result, units, currency)]);
        results.LeadsWithLastTable = true;
        results.Charts.AddRange(WallCharts.Of(result, units.Shown(), scenario.Currency));
        results.Notes.AddRange(
            ImpactResults.Rules(
                result.Policy,
                existingCase,
                result.Designs.SelectMany(design => design.Receivers, (_, one) => one.Without)
            )
        );
        results.Notes.AddRange(WeatherNotes.Of(result.Weather, units));
        results.Notes.AddRange(DesignNotes.Of(result));
        if (result.Options.Budget is double budget)
        {
            results.Notes.Add($"The budget for all the walls is {Amount(budget, result, scenario)}.");
        }

        results.Warnings.AddRange(result.Warnings);
        return results;
    }

    internal static ResultTable Receivers(DesignResult result, Stationing stationing, UnitSystem units) =>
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
            .Text("impacted_with_wall", "Still impacted", row => row.Item.ImpactWith.IsImpacted)
            .Text("barrier", "Counts for", row => row.Item.Wall)
            .HourAndPlace(row => row.Item.Without)
            .Station(row => stationing.Of(row.Item.Without.Receiver), units)
            .Build();

    /// <summary>Begins a table of each design's items. If pavements were named, they are its first column.</summary>
    internal static TableOf<DesignRow<T>> ByPavement<T>(
        string name,
        DesignResult result,
        Func<WallDesign, IEnumerable<T>> itemsOf
    )
    {
        IEnumerable<DesignRow<T>> rows = result.Designs.SelectMany(itemsOf, (design, item) =>
            new DesignRow<T>(design.Pavement?.Name, item)
        );
        bool hasPavements = result.Designs[0].Pavement is not null;
        return new TableOf<DesignRow<T>>(name, rows).Text(
            "pavement",
            "Pavement",
            row => row.Pavement,
            when: hasPavements
        );
    }

    /// <summary>Where walls have no price, what is spent on them is their area in square metres.</summary>
    private static string Amount(double spent, DesignResult result, Scenario scenario)
    {
        if (result.IsPriced)
        {
            return NumberStyle.Money(scenario.Currency).Text(spent);
        }

        UnitSystem units = scenario.Units;
        double area = units.FromMetres(units.FromMetres(spent));
        return $"{NumberStyle.Whole.Text(area)} {units.LengthUnit()}2";
    }

    /// <summary>With one wall it says little more than that wall's verdict, so only programs get it.</summary>
    private static ResultTable Summary(DesignResult result, UnitSystem units, string currency)
    {
        ResultTable table = ByPavement<WallDesign>("designs", result, design => [design])
            .Number("impacted", "Impacted", "0.##", row => row.Item.Impacted)
            .Number("benefited_impacted", "Of them benefited", "0.##", row => row.Item.BenefitedImpacted)
            .Number("at_goal", "At goal", "0.##", row => row.Item.AtGoal)
            .Number("benefited", "All benefited", "0.##", row => row.Item.Benefited)
            .Area("area", "Area", units, row => row.Item.Area)
            .Area("area_per_benefited", "Per benefited", units, row => row.Item.Area / row.Item.Benefited)
            .Money("cost", "Cost", currency, row => row.Item.Cost, when: result.IsPriced)
            .Money(
                "cost_per_benefited",
                "Per benefited",
                currency,
                row => row.Item.Cost / row.Item.Benefited,
                when: result.IsPriced
            )
            .Text("feasible", "", row => row.Item.IsFeasible)
            .Text("reasonable", "", row => row.Item.IsReasonable)
            .Text("why_not", "", row => row.Item.WhyNot)
            .Build("The whole site's dwellings, with all the walls");
        return result.Designs[0].Judged.Length > 1
            ? table
            : table with
            {
                Columns = [.. table.Columns.Select(column => column with { Heading = "" })],
            };
    }

    private static ResultTable Curve(DesignResult result, UnitSystem units, string currency) =>
        ByPavement("curve", result, design =>
                design.Judged.SelectMany(wall => wall.Curve, (wall, merit) => new CurvePoint(wall.Name, merit))
            )
            .Area("area", "Area", units, row => row.Item.Merit.Size.Area)
            .Money("cost", "Cost", currency, row => row.Item.Merit.Cost, when: result.IsPriced)
            .Number("benefited_impacted", "Impacted dwellings benefited", "0.##", row => row.Item.Merit.Dwellings)
            .Text("meets_goal", "Meets goal", row => row.Item.Merit.MeetsGoal)
            .Text("passes", "Passes", row => row.Item.Merit.Passes)
            .Text("barrier", "Barrier", row => row.Item.Wall)
            .Build(
                $"Cost against benefit{(result.Options.Margin > 0 ? ", less margin" : "")}; only "
                    + "the chosen wall is checked by a full run"
            );

    private sealed record CurvePoint(string Wall, Merit Merit);
}

/// <summary>An item of a design, and the name of that design's pavement if it has one.</summary>
internal sealed record DesignRow<T>(string? Pavement, T Item);
