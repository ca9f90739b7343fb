using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The level difference by which flow resistivity is measured: ANSI S1.18 geometry A, pure tones.</summary>
internal static class TwoMicrophoneCurve
{
    // Metres; the geometry that reproduces Rochat et al. (2012), Table 10.
    private const double SourceHeight = 0.325;
    private const double UpperHeight = 0.46;
    private const double LowerHeight = 0.23;
    private const double Range = 1.75;

    /// <summary>Metres a second, in a <see cref="CrossSection"/>.</summary>
    private const double SectionSoundSpeed = 343;

    public static ImmutableArray<int> Tones { get; } = [.. Bands.Centres.Where(hertz => hertz is >= 250 and <= 4000)];

    /// <summary>The upper microphone less the lower, in decibels, by frequency.</summary>
    public static Dictionary<int, double> Of(double efr, double soundSpeed = SectionSoundSpeed)
    {
        // Slower sound is the same as a larger geometry.
        double scale = SectionSoundSpeed / soundSpeed;
        var ground = new CrossSection([new(0, 0, efr), new(scale * Range, 0, efr)]);
        Spectrum upper = ground.Gain(scale * SourceHeight, scale * Range, scale * UpperHeight, halfBandwidth: 0);
        Spectrum lower = ground.Gain(scale * SourceHeight, scale * Range, scale * LowerHeight, halfBandwidth: 0);

        double toUpper = double.Hypot(Range, UpperHeight - SourceHeight);
        double toLower = double.Hypot(Range, LowerHeight - SourceHeight);
        double spreading = 20 * Math.Log10(toLower / toUpper);
        return Tones.ToDictionary(hertz => hertz, hertz => upper.AtHertz(hertz) - lower.AtHertz(hertz) + spreading);
    }
}
