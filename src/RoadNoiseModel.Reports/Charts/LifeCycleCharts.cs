using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Studies.LifeCycles;

namespace RoadNoiseModel.Reports;

/// <summary>The charts of a life cycle. An option has one colour in all of them.</summary>
internal static class LifeCycleCharts
{
    public static IEnumerable<Chart> Of(LifeCycleResult result, int? receiverIndex, string currency)
    {
        List<Chart> charts =
        [
            CostAgainstBenefit(result) with
            {
                YCurrency = currency,
            },
            ByYear(result, "Impacted dwellings", "Dwellings", year => year.Impacted),
        ];
        if ((receiverIndex ?? MostHelped(result)) is int receiver)
        {
            string name = result.Baseline.WorstYear.Receivers[receiver].Impact.Receiver.Name;
            double? Leq(OptionYear year) => year.Receivers[receiver].Impact.Outcome.Leq;

            charts.Add(ByYear(result, $"Level at {name}, year by year", Charts.Leq, Leq));
            charts.Add(ByAge(result, $"Level at {name} against age, with the stated traffic", Leq));
        }

        return charts.SelectMany(chart => chart.InParts());
    }

    /// <summary>The receiver at which an option takes most off in its worst year. One with a criterion leads.</summary>
    private static int? MostHelped(LifeCycleResult result) =>
        result
            .Options.SelectMany(option => option.WorstYear.Receivers.Index())
            .OrderByDescending(receiver => receiver.Item.Impact.Criterion is not null)
            .ThenByDescending(receiver => receiver.Item.Reduction)
            .Select(receiver => (int?)receiver.Index)
            .FirstOrDefault();

    private static Chart CostAgainstBenefit(LifeCycleResult result)
    {
        static Series Point(OptionResult option) =>
            Series.Of(
                option.Option.Name,
                Mark.Points,
                [option],
                one => one.WorstYear.Benefited,
                one => one.PresentCost
            );

        return new Chart(
            "Cost against benefit",
            "Dwellings benefited in the worst year",
            "Present cost",
            [.. result.Options.Select(Point)]
        );
    }

    private static Chart ByYear(
        LifeCycleResult result,
        string title,
        string measure,
        Func<OptionYear, double?> value
    ) => new(title, "Year", measure, Lines(result, option => option.Years, year => year.Year, value));

    /// <summary>Up to the first resurfacing, and without the growth.</summary>
    private static Chart ByAge(LifeCycleResult result, string title, Func<OptionYear, double?> leq)
    {
        Series[] lines = Lines(
            result,
            option => option.Years.Where(year => year.Age == year.Year),
            year => year.Age,
            year => leq(year) - Decibels.FromEnergy(year.TrafficFactor)
        );
        return new Chart(title, "Age of the pavement (years)", Charts.Leq, lines);
    }

    /// <summary>Every other line is dashed, so that two which coincide both show.</summary>
    private static Series[] Lines(
        LifeCycleResult result,
        Func<OptionResult, IEnumerable<OptionYear>> yearsOf,
        Func<OptionYear, double?> xOf,
        Func<OptionYear, double?> yOf
    )
    {
        Series Line(OptionResult option, int index) =>
            Series.Of(
                option.Option.Name,
                int.IsEvenInteger(index) ? Mark.Line : Mark.Dashed,
                yearsOf(option),
                xOf,
                yOf
            );

        return [.. result.Options.Select(Line)];
    }
}
