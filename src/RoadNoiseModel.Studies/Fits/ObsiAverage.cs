using MathNet.Numerics.Statistics;
using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The arithmetic mean of on-board sound intensity runs, band by band.</summary>
internal sealed record ObsiAverage(IReadOnlyList<Dictionary<int, double>> Runs, string TestTyre)
{
    public ObsiSpectrum Spectrum =>
        field ??= new(
            Runs.SelectMany(run => run.Keys)
                .Distinct()
                .ToImmutableSortedDictionary(hertz => hertz, hertz => LevelsAt(hertz).Mean()),
            TestTyre
        );

    public double[] LevelsAt(int hertz) => [.. Runs.Where(run => run.ContainsKey(hertz)).Select(run => run[hertz])];

    /// <summary>Decibels from run to run; null for a single run.</summary>
    public double? Deviation(int hertz) =>
        LevelsAt(hertz) is { Length: > 1 } levels ? levels.StandardDeviation() : null;
}
