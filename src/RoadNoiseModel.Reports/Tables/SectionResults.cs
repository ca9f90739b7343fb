using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out what a <see cref="CrossSection"/> does to sound.</summary>
public static class SectionResults
{
    /// <summary>The table <c>bands</c>, from the level re free field that the cross-section gave.</summary>
    public static Results Of(Spectrum gain)
    {
        ResultTable table = new TableOf<int>("bands", Bands.Centres)
            .Number("band_hz", "Band (Hz)", "0", hertz => hertz)
            .Level("level_db", "Level re free field (dB)", hertz => gain.AtHertz(hertz))
            .Build();
        return new Results { Tables = { table } };
    }
}
