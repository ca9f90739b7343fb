using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Studies.Fits;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of an <see cref="EfrStudy"/>.</summary>
public static class EfrResults
{
    /// <summary>The normalisation, the table <c>surfaces</c>, and a chart of each surface against theory.</summary>
    public static Results Of(EfrResult result)
    {
        Column normalisation = Column.Level("normalisation_db", "Added to the peaks (dB)");
        var results = new Results
        {
            Values = { new ResultValue(normalisation, result.Normalisation ?? 0) },
            Tables = { Surfaces(result) },
        };
        results.Charts.AddRange(result.Fits.Select(AgainstTheory));
        return results;
    }

    private static ResultTable Surfaces(EfrResult result) =>
        new TableOf<EfrFit>("surfaces", result.Fits)
            .Text("surface", "Surface", fit => fit.Name)
            .Number("efr", "EFR (cgs rayls)", "0", fit => fit.Efr)
            .Number("dip_hz", "Dip (Hz)", "0", fit => fit.Dip)
            .Text("peaks_hz", "Peaks (Hz)", fit => string.Join(" ", fit.Peaks))
            .Level("peak_db", "At 2-2.5 kHz (dB)", fit => fit.PeakLevel)
            .Text("remark", "Remark", fit => fit.Remark)
            .Build();

    private static Chart AgainstTheory(EfrFit fit)
    {
        string theory = Invariant($"Theory for {fit.Efr} cgs rayls");
        Series[] series =
        [
            Series.Of("Measured", Mark.Points, fit.Measured, tone => tone.Key, tone => tone.Value),
            Series.Of(theory, Mark.Line, fit.Theory, tone => tone.Key, tone => tone.Value),
        ];
        return new Chart(fit.Name, "Frequency (Hz)", "Upper minus lower microphone (dB)", series) { LogX = true };
    }
}
