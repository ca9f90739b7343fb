using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>Macrotexture from profile spectra, and the tone of a tread; Kilmer et al., 3.3 and 3.4.</summary>
internal static class ProfileTexture
{
    /// <summary>Cycles a metre: the 27 bands of the report.</summary>
    public const double LowestBand = 25,
        HighestBand = 10_000;

    public const int BandCount = 27;

    public static bool Counts(double cyclesPerMetre) => cyclesPerMetre is > 0.95 * LowestBand and < 1.05 * HighestBand;

    /// <summary>Square metres, from band levels in dB re 1 m. As in the report, the runs' levels are averaged first.</summary>
    public static double MeanSquare(IEnumerable<IReadOnlyDictionary<double, double>> runs) =>
        runs.SelectMany(run => run)
            .Where(band => Counts(band.Key))
            .GroupBy(band => band.Key, band => band.Value)
            .Sum(band => Decibels.ToEnergy(band.Average()));

    /// <summary>Hertz: how many tread elements meet the road in a second; eq. 2.</summary>
    public static double TreadTone(Speed speed, Length spacing) => speed.MetresPerSecond / spacing.Metres;
}
