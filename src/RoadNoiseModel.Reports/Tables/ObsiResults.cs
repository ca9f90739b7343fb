using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of an <see cref="ObsiStudy"/>.</summary>
public static class ObsiResults
{
    /// <summary>The overall figures, the table <c>bands</c>, and a chart of the two spectra.</summary>
    public static Results Of(ObsiResult result) =>
        new()
        {
            Values =
            {
                new ResultValue(Column.Count("runs", "Runs"), result.RunCount),
                new ResultValue(Column.Level("obsi_dba", "OBSI, all bands (dBA)"), result.Level),
                new ResultValue(new Column("against", "Reference"), result.Reference.Name),
                new ResultValue(Column.Level("difference_db", "Difference, shared bands (dB)"), result.Difference),
            },
            Tables = { Bands(result) },
            Charts = { Spectra(result) },
        };

    private static ResultTable Bands(ObsiResult result) =>
        new TableOf<ObsiBand>("bands", result.Bands)
            .Number("band_hz", "Band (Hz)", "0", band => band.Hertz)
            .Level("level_dba", "Mean (dBA)", band => band.Level)
            .Level("sd_db", "SD", band => band.Deviation)
            .Number("n", "n", "0", band => band.RunCount)
            .Level("reference_dba", "Reference", band => band.ReferenceLevel)
            .Level("difference_db", "Difference", band => band.Difference)
            .Build();

    private static Chart Spectra(ObsiResult result)
    {
        ObsiReference reference = result.Reference;
        Series[] series =
        [
            Series.Of("Mean of the runs", Mark.Line, result.Bands, band => band.Hertz, band => band.Level),
            Series.Of(reference.Name, Mark.Dashed, reference.Levels, band => band.Key, band => band.Value),
        ];
        return new Chart("On-board sound intensity", Charts.Frequency, "Level (dBA)", series) { LogX = true };
    }
}
