using MathNet.Numerics.Statistics;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Averages runs of on-board sound intensity (OBSI), and compares them with a reference pavement. The differences
/// are what adjusts the tyre noise in Rochat et al. (2012), section 3.1.
/// </summary>
public static class ObsiStudy
{
    /// <summary>What the tyre is called when neither the options nor the reference name it.</summary>
    private const string UnnamedTyre = "unnamed";

    /// <summary>Takes the arithmetic mean of the runs in each band, and its difference from the reference.</summary>
    /// <param name="runs">One or more runs on the same pavement with the same tyre.</param>
    /// <param name="options">The tyre and the reference; null for the defaults.</param>
    /// <param name="progress">Is told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="StudyException">
    /// There are no runs, or the reference was measured with another tyre or only in other bands.
    /// </exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public static ObsiResult Run(
        IReadOnlyList<ObsiRun> runs,
        ObsiOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(runs);
        options ??= new ObsiOptions();
        ObsiReference reference = options.Reference;
        var stages = new StudyStages(progress);
        stages.Begin("averaging runs");
        cancellation.ThrowIfCancellationRequested();
        if (runs.Count == 0)
        {
            throw new StudyException("there are no runs");
        }

        if (!reference.IsComparableWith(options.TestTyre))
        {
            throw new StudyException(
                $"'{reference.Name}' was measured with the tire '{reference.TestTyre}', not '{options.TestTyre}'"
            );
        }

        ImmutableArray<ObsiBand> bands = [.. Average(runs).Select(band => Compared(band, reference))];
        if (bands.All(band => band.ReferenceLevel is null))
        {
            throw new StudyException($"it has no band in common with '{reference.Name}'");
        }

        stages.Finish();
        return new ObsiResult(bands, reference, testTyre: options.TestTyre ?? reference.TestTyre ?? UnnamedTyre)
        {
            RunCount = runs.Count,
            TestTyreIsAssumed = options.TestTyre is null && reference.TestTyre is not null,
        };
    }

    /// <summary>The mean of each band, over the runs that have it, from the lowest band up.</summary>
    internal static IEnumerable<ObsiBand> Average(IEnumerable<ObsiRun> runs)
    {
        ILookup<int, double> levelsByBand = runs.SelectMany(run => run.Levels)
            .ToLookup(band => band.Key, band => band.Value);
        foreach (IGrouping<int, double> band in levelsByBand.OrderBy(band => band.Key))
        {
            double[] levels = [.. band];
            yield return new ObsiBand
            {
                Hertz = band.Key,
                Level = levels.Mean(),
                Deviation = levels.Length > 1 ? levels.StandardDeviation() : null,
                RunCount = levels.Length,
            };
        }
    }

    private static ObsiBand Compared(ObsiBand band, ObsiReference reference) =>
        reference.Levels.TryGetValue(band.Hertz, out double level) ? band with { ReferenceLevel = level } : band;
}
