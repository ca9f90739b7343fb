namespace RoadNoiseModel.FieldData;

/// <summary>The on-board sound intensity (OBSI) of one run over a pavement.</summary>
public sealed record ObsiRun
{
    /// <summary>Makes a run from levels in dBA, by the centre frequency in hertz of a one-third-octave band.</summary>
    /// <exception cref="ArgumentException">A frequency is not a band centre, or a level is not finite.</exception>
    public ObsiRun(IReadOnlyDictionary<int, double> levels) =>
        Levels = FieldGuard.BandLevels(levels.ToImmutableSortedDictionary(), nameof(levels));

    /// <summary>The level in dBA of each band that was measured, by centre frequency in hertz.</summary>
    public ImmutableSortedDictionary<int, double> Levels { get; }
}
