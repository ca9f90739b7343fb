using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of a <see cref="TextureStudy"/>.</summary>
public static class TextureResults
{
    private const double MillimetresPerMetre = 1000;

    /// <summary>The table <c>surfaces</c> with a chart, and the table <c>tones</c>; each only if it has rows.</summary>
    public static Results Of(TextureResult result)
    {
        var results = new Results();
        if (!result.Surfaces.IsEmpty)
        {
            results.Tables.Add(Surfaces(result));
            results.Charts.Add(Ranking(result));
        }

        if (!result.Tones.IsEmpty)
        {
            results.Tables.Add(Tones(result));
        }

        foreach (SurfaceTexture surface in result.Surfaces.Where(surface => !surface.HasUsualBands))
        {
            results.Notes.Add(
                $"'{surface.Name}' has {surface.BandCount} bands from 25 to 10,000 cycles a meter, "
                    + $"not {SurfaceTexture.FullBandCount}; compare it only with surfaces that have the same."
            );
        }

        return results;
    }

    private static ResultTable Surfaces(TextureResult result) =>
        new TableOf<SurfaceTexture>("surfaces", result.Surfaces)
            .Text("surface", "Surface", surface => surface.Name)
            .Number("mean_square_m2", "Mean square (m2)", "0.000e+0", surface => surface.MeanSquare)
            .Number("rms_mm", "RMS (mm)", "0.000", surface => Millimetres(surface.Rms))
            .Number("rank", "Rank, smoothest first", "0", surface => surface.Rank)
            .Build();

    private static Chart Ranking(TextureResult result) =>
        Chart.Ranking(
            "Texture, smoothest first",
            "RMS (mm)",
            result.Surfaces.OrderBy(surface => surface.Rank),
            surface => surface.Name,
            surface => Millimetres(surface.Rms)
        );

    private static ResultTable Tones(TextureResult result) =>
        new TableOf<TreadTone>("tones", result.Tones)
            .Number("tread_spacing_mm", "Spacing (mm)", "0.0", tone => Millimetres(tone.Spacing))
            .Number("speed_mph", "mph", "0.0", tone => tone.Speed.MilesPerHour)
            .Number("speed_kmh", "km/h", "0.0", tone => tone.Speed.KilometresPerHour)
            .Number("tone_hz", "Tone (Hz)", "0.0", tone => tone.Hertz)
            .Number("band_hz", "Band (Hz)", "0", tone => tone.Band)
            .Build();

    private static double Millimetres(Length length) => MillimetresPerMetre * length.Metres;
}
