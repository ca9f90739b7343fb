using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies.LifeCycles;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="LifeCycleStudy"/>.</summary>
public static class LifeCycleResults
{
    /// <summary>The tables "levels", by receiver and option; "years"; "costs"; and "options".</summary>
    public static Results Of(Scenario scenario, LifeCycleResult result)
    {
        Results results = Columns.ResultsOf(scenario);
        results.Values.AddRange([
            new(Column.Count("period_years", "Period (years)"), result.Plan.Years),
            new(new Column("discount_percent", "Discount rate (%)", "0.##"), 100 * result.Plan.DiscountRate),
            new(new Column("baseline", "Baseline"), result.Baseline.Option.Name),
        ]);
        string currency = scenario.Currency;
        results.Tables.AddRange([
            Levels(result),
            Years(result, currency),
            Costs(result, currency),
            Options(result, currency),
        ]);
        results.Notes.Add(
            Invariant($"A dwelling is benefited when it is {scenario.Policy.Benefit} dB quieter than with ")
                + $"'{result.Baseline.Option.Name}' in the same year. An option's worst year has the most impacted "
                + "dwellings, and then the fewest benefited. Each year ends just before its resurfacing."
        );
        results.Notes.AddRange(result.Notes);
        results.Notes.AddRange(WeatherNotes.Of(result.Weather, scenario.Units));
        results.Warnings.AddRange(result.Warnings);
        return results;
    }

    /// <summary>The same, with charts for a page.</summary>
    /// <param name="scenario">The scenario that was studied.</param>
    /// <param name="result">The study's result.</param>
    /// <param name="receiverIndex">The receiver whose levels are charted; by default, the one helped most.</param>
    public static Results WithCharts(Scenario scenario, LifeCycleResult result, int? receiverIndex = null)
    {
        Results results = Of(scenario, result);
        results.Charts.AddRange(LifeCycleCharts.Of(result, receiverIndex, scenario.Currency));
        results.LeadsWithLastTable = true;
        return results;
    }

    private static ResultTable Levels(LifeCycleResult result)
    {
        IEnumerable<LevelRow> rows = Enumerable
            .Range(0, result.Baseline.WorstYear.Receivers.Length)
            .SelectMany(receiver => result.Options.Select(option => new LevelRow(option, receiver)));
        TableOf<LevelRow> table = new TableOf<LevelRow>("levels", rows)
            .Text("receiver", "Receiver", row => row.InWorstYear.Impact.Receiver.Name)
            .Text("option", "Option", row => row.Option.Option.Name)
            .Text("impacted", "Impacted", row => row.InWorstYear.Impact.IsImpacted)
            .Text("benefited", "Benefited", row => row.InWorstYear.IsBenefited);
        foreach (int year in Enumerable.Range(0, result.Plan.Years + 1))
        {
            table.Level($"year_{year}_dba", $"{year}", row => row.In(row.Option.Years[year]).Impact.Outcome.Leq);
        }

        return table
            .Reason(row => row.InWorstYear.Impact.Outcome.Reason)
            .Build("The verdict in the option's worst year, and the Leq in dBA in each year");
    }

    private static ResultTable Years(LifeCycleResult result, string currency) =>
        new TableOf<YearRow>(
            "years",
            result.Options.SelectMany(one => one.Years.Select(year => new YearRow(one, year)))
        )
            .Text("option", "Option", row => row.Option.Option.Name)
            .Number("year", "Year", "0", row => row.Year.Year)
            .Number("age_years", "Age (years)", "0", row => row.Year.Age)
            .Number("volume_factor", "Volume x", "0.000", row => row.Year.TrafficFactor)
            .Level("mean_dba", "Mean Leq (dBA)", row => row.Year.MeanLeq)
            .Number("impacted", "Impacted", "0.##", row => row.Year.Impacted)
            .Number("benefited", "Benefited", "0.##", row => row.Year.Benefited)
            .Money("spent", "Spent", currency, row => row.Spent)
            .Build("Dwellings, year by year");

    private static ResultTable Costs(LifeCycleResult result, string currency)
    {
        static Func<OptionResult, double?> Sum(PaymentKind kind) =>
            option => option.Payments.Where(payment => payment.Kind == kind).Sum(payment => payment.PresentValue);

        return new TableOf<OptionResult>("costs", result.Options)
            .Text("option", "Option", option => option.Option.Name)
            .Money("paving", "Paving", currency, Sum(PaymentKind.Paving))
            .Money("resurfacing", "Resurfacing", currency, Sum(PaymentKind.Resurfacing))
            .Money("walls", "Walls", currency, Sum(PaymentKind.Wall))
            .Money("upkeep", "Upkeep", currency, Sum(PaymentKind.Upkeep))
            .Money("remaining_value", "Life left", currency, Sum(PaymentKind.RemainingValue))
            .Money("present_cost", "Present cost", currency, option => option.PresentCost)
            .Build("Costs at their present value");
    }

    private static ResultTable Options(LifeCycleResult result, string currency)
    {
        double Extra(OptionResult option) => option.PresentCost - result.Baseline.PresentCost;
        double? ExtraEach(OptionResult option) =>
            option.WorstYear.Benefited > 0 ? Extra(option) / option.WorstYear.Benefited : null;

        return new TableOf<OptionResult>("options", result.Options)
            .Text("option", "Option", option => option.Option.Name)
            .Number("worst_year", "Worst year", "0", option => option.WorstYear.Year)
            .Number("impacted", "Impacted", "0.##", option => option.WorstYear.Impacted)
            .Number("benefited", "Benefited", "0.##", option => option.WorstYear.Benefited)
            .Number("benefited_throughout", "In every year", "0.##", option => option.BenefitedThroughout)
            .Money("present_cost", "Present cost", currency, option => option.PresentCost)
            .Money("cost_per_benefited", "Per benefited", currency, option => option.CostPerBenefited)
            .Money("extra_cost", "Over baseline", currency, option => Extra(option))
            .Money("extra_cost_per_benefited", "That per benefited", currency, ExtraEach)
            .Build("The options, with their dwellings in the worst year");
    }

    private sealed record LevelRow(OptionResult Option, int Receiver)
    {
        public YearLevel InWorstYear => In(Option.WorstYear);

        public YearLevel In(OptionYear year) => year.Receivers[Receiver];
    }

    private sealed record YearRow(OptionResult Option, OptionYear Year)
    {
        public double Spent =>
            Option
                .Payments.Where(payment => payment.Year == Year.Year && payment.Kind != PaymentKind.RemainingValue)
                .Sum(payment => payment.Amount);
    }
}
