using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>What an <see cref="ObsiStudy"/> found.</summary>
public sealed record ObsiResult
{
    internal ObsiResult(ImmutableArray<ObsiBand> bands, ObsiReference reference, string testTyre)
    {
        Bands = bands;
        Reference = reference;
        TestTyre = testTyre;
    }

    /// <summary>Each band that some run has, from the lowest up.</summary>
    public ImmutableArray<ObsiBand> Bands { get; }

    /// <summary>What the runs were compared with.</summary>
    public ObsiReference Reference { get; }

    /// <summary>How many runs were averaged.</summary>
    public int RunCount { get; internal init; }

    /// <summary>The tyre of the runs.</summary>
    public string TestTyre { get; }

    /// <summary>The American spelling of <see cref="TestTyre"/>.</summary>
    [Alias]
    public string TestTire => TestTyre;

    /// <summary>Whether no tyre was given, so that it was taken to be the reference pavement's.</summary>
    public bool TestTyreIsAssumed { get; internal init; }

    /// <summary>The American spelling of <see cref="TestTyreIsAssumed"/>.</summary>
    [Alias]
    public bool TestTireIsAssumed => TestTyreIsAssumed;

    /// <summary>The energy sum of all the bands, in dBA.</summary>
    public double Level => Decibels.Sum(Bands.Select(band => band.Level));

    /// <summary>The overall level less the reference's, in decibels, over the bands that both have.</summary>
    public double Difference =>
        Decibels.Sum(SharedBands.Select(band => band.Level))
        - Decibels.Sum(SharedBands.Select(band => Reference.Levels[band.Hertz]));

    internal IEnumerable<ObsiBand> SharedBands => Bands.Where(band => band.ReferenceLevel is not null);

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}

/// <summary>The OBSI of several runs in one one-third-octave band.</summary>
public sealed record ObsiBand
{
    internal ObsiBand() { }

    /// <summary>The centre frequency in hertz.</summary>
    public int Hertz { get; internal init; }

    /// <summary>The arithmetic mean of the runs, in dBA.</summary>
    public double Level { get; internal init; }

    /// <summary>The standard deviation from run to run, in decibels; null for a single run.</summary>
    public double? Deviation { get; internal init; }

    /// <summary>How many runs have this band.</summary>
    public int RunCount { get; internal init; }

    /// <summary>The reference's level in dBA; null if it lacks this band.</summary>
    public double? ReferenceLevel { get; internal init; }

    /// <summary>The level less the reference's, in decibels; null if the reference lacks this band.</summary>
    public double? Difference => Level - ReferenceLevel;
}
