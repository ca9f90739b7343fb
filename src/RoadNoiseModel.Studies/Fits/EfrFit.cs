using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The flow resistivity of a surface from two-microphone level differences; Rochat et al., 4.3.2 and 4.3.5.</summary>
/// <param name="Efr">In cgs rayls; null for a curve of the wrong shape.</param>
/// <param name="Dip">The frequency of the first dip.</param>
/// <param name="Peaks">The frequencies of the peaks after it.</param>
/// <param name="PeakLevel">The mean height in decibels of the runs' peaks, before normalisation.</param>
/// <param name="Remark">How the value was found, or why there is none.</param>
internal sealed record EfrFit(double? Efr, int? Dip, int[] Peaks, double PeakLevel, string Remark)
{
    /// <summary>What old asphalt is taken to have, in cgs rayls, when it serves to normalise.</summary>
    public const double OldAsphalt = 30_000;

    private const double SoftUpTo = 900,
        PavementFrom = 2300;

    /// <summary>Decibels by which a peak or a dip must stand out.</summary>
    private const double Prominence = 2;

    /// <summary>Metres a second. A pavement's peak moves 0.25 dB for each; the report states none, and the peaks of its Table 10 are those of this, air at 15 C.</summary>
    private const double PeakSoundSpeed = 340;

    /// <summary>The report's grid of theoretical curves.</summary>
    private static readonly (double Efr, Dictionary<int, double> Curve)[] Theory =
    [
        .. Enumerable
            .Range(1, 49)
            .Select(i => 10.0 * i)
            .Concat(Enumerable.Range(5, 195).Select(i => 100.0 * i))
            .Concat(Enumerable.Range(10, 6).Select(i => 2000.0 * i))
            .Select(efr => (efr, TheoryFor(efr))),
    ];

    public static Dictionary<int, double> TheoryFor(double efr) =>
        efr < PavementFrom ? TwoMicrophoneCurve.Of(efr) : TwoMicrophoneCurve.Of(efr, PeakSoundSpeed);

    /// <summary>Measured peaks fall short of theory. This is the shortfall in decibels on old asphalt, which is added to every peak.</summary>
    public static double Normalisation(EfrFit oldAsphalt) => PeakOf(Theory[^1].Curve) - oldAsphalt.PeakLevel;

    /// <summary>Each run has every tone from 250 to 4,000 Hz.</summary>
    public static EfrFit Of(IReadOnlyList<IReadOnlyDictionary<int, double>> runs, double normalisation = 0)
    {
        Dictionary<int, double> mean = TwoMicrophoneCurve.Tones.ToDictionary(
            hertz => hertz,
            hertz => runs.Average(run => run[hertz])
        );
        int? dip = Extremes(mean, -1).Cast<int?>().FirstOrDefault();
        int[] peaks = [.. Extremes(mean, 1).Where(hertz => hertz <= 2500)];
        var fit = new EfrFit(null, dip, peaks, runs.Average(PeakOf), "");
        if (peaks.Length != 1)
        {
            return fit with
            {
                Remark =
                    peaks.Length > 1
                        ? "a double peak: a thin porous layer, whose base reflects too"
                        : "no peak: check that the differences are upper minus lower, in geometry A",
            };
        }

        // Step 1 narrows the range by the first dip and peak. Step 2 matches the peak for pavements, and the whole curve for the rest.
        (double from, double to) =
            !(dip < peaks[0]) || dip < 1000 ? (0, SoftUpTo)
            : peaks[0] < 2000 ? (SoftUpTo, PavementFrom)
            : (PavementFrom, double.PositiveInfinity);
        bool isPavement = from == PavementFrom;
        double efr = Theory
            .Where(theory => theory.Efr >= from && theory.Efr < to)
            .MinBy(theory =>
                isPavement
                    ? Math.Abs(PeakOf(theory.Curve) - fit.PeakLevel - normalisation)
                    : mean.Sum(tone => Math.Pow(tone.Value - theory.Curve[tone.Key], 2))
            )
            .Efr;
        return fit with
        {
            Efr = efr,
            Remark =
                !isPavement ? "by the whole curve"
                : efr is PavementFrom or OldAsphalt ? "by the peak; at the end of the range"
                : "by the peak",
        };
    }

    /// <summary>A pavement's peak lies at 2,000 or 2,500 Hz.</summary>
    private static double PeakOf(IReadOnlyDictionary<int, double> curve) => Math.Max(curve[2000], curve[2500]);

    /// <summary>The peaks (sign 1) or dips (sign -1) from which the curve falls away on both sides before it passes them.</summary>
    private static IEnumerable<int> Extremes(Dictionary<int, double> curve, int sign)
    {
        double[] values = [.. TwoMicrophoneCurve.Tones.Select(hertz => sign * curve[hertz])];
        return TwoMicrophoneCurve.Tones.Where(
            (_, i) =>
                values[..i]
                    .Reverse()
                    .TakeWhile(value => value < values[i])
                    .Any(value => value <= values[i] - Prominence)
                && values[(i + 1)..]
                    .TakeWhile(value => value <= values[i])
                    .Any(value => value <= values[i] - Prominence)
        );
    }
}
