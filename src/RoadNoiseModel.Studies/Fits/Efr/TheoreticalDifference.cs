using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The curve of upper minus lower microphone that theory gives for one EFR, which is in cgs rayls.</summary>
internal sealed class TheoreticalDifference
{
    /// <summary>The lowest EFR of a pavement; Rochat et al. (2012), section 4.3.2.</summary>
    public const double SoftestPavementEfr = 2300;

    /// <summary>The highest, which old asphalt is taken to have.</summary>
    public const double OldAsphaltEfr = 30_000;

    /// <summary>
    /// Metres a second. A pavement's peak moves 0.25 dB for each. The report states no speed of sound, but the peaks
    /// of its Table 10 are those of this one, which is air at 15 C.
    /// </summary>
    private const double PavementSoundSpeed = 340;

    public TheoreticalDifference(double efr)
    {
        Efr = efr;
        IReadOnlyDictionary<int, double> levels =
            efr < SoftestPavementEfr ? TwoMicrophoneCurve.Of(efr) : TwoMicrophoneCurve.Of(efr, PavementSoundSpeed);
        Levels = levels.ToImmutableSortedDictionary();
    }

    public double Efr { get; }

    /// <summary>Decibels, by frequency in hertz.</summary>
    public ImmutableSortedDictionary<int, double> Levels { get; }

    public double PeakLevel => MeasuredDifference.PavementPeak(hertz => Levels[hertz]);
}
