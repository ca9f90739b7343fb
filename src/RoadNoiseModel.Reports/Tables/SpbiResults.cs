using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of an <see cref="SpbiStudy"/>.</summary>
public static class SpbiResults
{
    /// <summary>The table <c>sites</c>, with notes and a chart of the sites' differences.</summary>
    public static Results Of(SpbiResult result)
    {
        var results = new Results
        {
            Values = { new ResultValue(Column.Level("reference_db", "Reference (dB)"), result.Reference) },
            Tables = { Sites(result) },
            Charts = { Differences(result) },
        };
        results.Notes.AddRange(result.Screening.Notes());
        if (result.LeavesOutVehicles)
        {
            results.Notes.Add("Buses and motorcycles are left out.");
        }

        results.Notes.Add(
            "The class is Gardziejczyk's, from the autos' line at 80 km/h, which is an extrapolation on a fast road. "
                + "No temperature correction is made."
        );
        return results;
    }

    private static ResultTable Sites(SpbiResult result) =>
        new TableOf<SpbiSite>("sites", result.Sites)
            .Text("site", "Site", site => site.Name)
            .Level("spbi_db", "SPBI (dB)", site => site.Index)
            .Level("difference_db", "Difference", site => site.Difference)
            .Level("auto_dba", "Auto", site => site.AutoLevel)
            .Level("medium_truck_dba", "Medium", site => site.MediumTruckLevel)
            .Level("heavy_truck_dba", "Heavy", site => site.HeavyTruckLevel)
            .Text("noise_class", "Class", site => site.NoiseClass)
            .Text("problems", "Short of the standard", site => string.Join("; ", site.Problems))
            .Build();

    private static Chart Differences(SpbiResult result)
    {
        double zero = result.Reference ?? result.Sites.Average(site => site.Index);
        string zeroName = result.Reference is null ? "the mean" : "the reference";
        return Chart.Ranking(
            "Statistical pass-by index",
            $"Difference from {zeroName} (dB)",
            result.Sites,
            site => site.Name,
            site => site.Index - zero
        );
    }
}
