using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out what the walls of a design still give in a wind.</summary>
internal static class DownwindResults
{
    /// <summary>Adds nothing unless some wall was tried in a wind.</summary>
    public static void Add(Results results, DesignResult result, UnitSystem units)
    {
        ResultTable table = DesignResults
            .ByPavement("downwind", result, design => design.Judged.SelectMany(wall => wall.Downwind?.Receivers ?? []))
            .Text("receiver", "Receiver", row => row.Item.Receiver.Name)
            .Text("barrier", "Barrier", row => row.Item.InStillAir.Wall)
            .Level("no_barrier_dba", "No wall (dBA)", row => row.Item.InWeather.Without.Outcome.Leq)
            .Level("leq_dba", "With wall (dBA)", row => row.Item.InWeather.With.Leq)
            .Level("insertion_loss_db", "Insertion loss (dB)", row => row.Item.InWeather.InsertionLoss)
            .Level("still_insertion_loss_db", "In still air (dB)", row => row.Item.InStillAir.InsertionLoss)
            .Text("benefited", "Benefited", row => row.Item.InWeather.IsBenefited)
            .Build("Downwind, for information");
        if (table.Rows.Any())
        {
            results.Tables.Add(table);
        }

        foreach (WallDesign design in result.Designs)
        {
            string onPavement = design.Pavement is null ? "" : $" on {design.Pavement.Name}";
            results.Notes.AddRange(
                design
                    .Judged.Where(wall => wall.Downwind is not null)
                    .Select(wall => Sentence($"'{wall.Name}'{onPavement}", wall.Downwind!, units))
            );
        }
    }

    /// <summary>Sums up one wall.</summary>
    public static string Sentence(string wall, WallInWeather tried, UnitSystem units)
    {
        string Best(Func<AbatementInWeather, Abatement> inAir) =>
            NumberStyle.Tenths.Text(tried.Receivers.Max(one => inAir(one).InsertionLoss) ?? 0);

        string kept =
            tried.BenefitedInStillAir > 0
                ? $" It still benefits {NumberStyle.Count.Text(tried.StillBenefited)} of its "
                    + $"{WallWords.Dwellings(tried.BenefitedInStillAir)}."
                : "";
        return $"In this weather ({WeatherText.Describe(tried.Weather, units)}), {wall} gives up to "
            + $"{Best(one => one.InWeather)} dB, against {Best(one => one.InStillAir)} dB in still air.{kept}";
    }
}
