using RoadNoiseModel.FieldData;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>A surface's mean curve of upper minus lower microphone, with its dip and its peaks.</summary>
internal sealed class MeasuredDifference
{
    /// <summary>A pavement's peak lies in one of these two bands.</summary>
    private const int LowerPeakHertz = 2000;
    private const int UpperPeakHertz = 2500;

    /// <summary>How far a peak or a dip must stand out on both sides, so that a ripple does not count.</summary>
    private const double ProminenceDb = 2;

    /// <param name="surface">Each of its runs has every tone.</param>
    public MeasuredDifference(SurfaceCurves surface)
    {
        Name = surface.Name;
        Mean = TwoMicrophoneCurve.Tones.ToImmutableSortedDictionary(
            hertz => hertz,
            hertz => surface.Runs.Average(run => run[hertz])
        );
        PeakLevel = surface.Runs.Average(run => PavementPeak(hertz => run[hertz]));
        Peaks = [.. PeaksOf([.. Mean.Values]).Where(hertz => hertz <= UpperPeakHertz)];

        // The dips are the peaks of the curve turned upside down.
        int[] dips = [.. PeaksOf([.. Mean.Values.Select(level => -level)])];
        Dip = dips.Length > 0 ? dips[0] : null;
    }

    public string Name { get; }

    /// <inheritdoc cref="EfrFit.Measured"/>
    public ImmutableSortedDictionary<int, double> Mean { get; }

    /// <inheritdoc cref="EfrFit.PeakLevel"/>
    public double PeakLevel { get; }

    /// <inheritdoc cref="EfrFit.Peaks"/>
    public ImmutableArray<int> Peaks { get; }

    /// <inheritdoc cref="EfrFit.Dip"/>
    public int? Dip { get; }

    /// <summary>Whether there is a single peak, and it lies where a pavement's does.</summary>
    public bool HasPavementPeak => Peaks.Length == 1 && Peaks[0] >= LowerPeakHertz;

    /// <summary>The height in decibels of any curve where a pavement has its peak.</summary>
    public static double PavementPeak(Func<int, double> levelAt) =>
        Math.Max(levelAt(LowerPeakHertz), levelAt(UpperPeakHertz));

    /// <summary>
    /// The tones from which the curve falls away on both sides before it rises above them. Of two equal neighbours,
    /// the lower tone is the peak.
    /// </summary>
    private static IEnumerable<int> PeaksOf(double[] levels)
    {
        for (int tone = 0; tone < levels.Length; tone++)
        {
            double top = levels[tone];
            IEnumerable<double> lowerSide = levels.Take(tone).Reverse().TakeWhile(level => level < top);
            IEnumerable<double> upperSide = levels.Skip(tone + 1).TakeWhile(level => level <= top);
            if (FallsAway(lowerSide, top) && FallsAway(upperSide, top))
            {
                yield return TwoMicrophoneCurve.Tones[tone];
            }
        }
    }

    private static bool FallsAway(IEnumerable<double> side, double top) =>
        side.Any(level => level <= top - ProminenceDb);
}
