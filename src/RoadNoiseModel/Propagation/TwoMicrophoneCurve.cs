using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The level difference by which flow resistivity is measured: ANSI S1.18 geometry A, with pure tones.</summary>
internal static class TwoMicrophoneCurve
{
    /// <summary>Metres.</summary>
    private const double Source = 0.325,
        Upper = 0.46,
        Lower = 0.23,
        Range = 1.75;

    /// <summary>Metres a second, in a <see cref="CrossSection"/>.</summary>
    private const double SectionSoundSpeed = 343;

    public static ImmutableArray<int> Tones { get; } = [.. Bands.Centres.Where(hertz => hertz is >= 250 and <= 4000)];

    /// <summary>The upper microphone less the lower, in decibels, by frequency.</summary>
    public static Dictionary<int, double> Of(double efr, double soundSpeed = SectionSoundSpeed)
    {
        // Slower sound is the same as a larger geometry.
        double scale = SectionSoundSpeed / soundSpeed;
        var ground = new CrossSection([new(0, 0, efr), new(scale * Range, 0, efr)]);
        Spectrum At(double height) => ground.Gain(scale * Source, scale * Range, scale * height, halfBandwidth: 0);
        Spectrum upper = At(Upper),
            lower = At(Lower);
        double spreading = 20 * Math.Log10(double.Hypot(Range, Lower - Source) / double.Hypot(Range, Upper - Source));
        return Tones.ToDictionary(hertz => hertz, hertz => upper.AtHertz(hertz) - lower.AtHertz(hertz) + spreading);
    }
}
