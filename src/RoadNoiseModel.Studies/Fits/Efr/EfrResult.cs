namespace RoadNoiseModel.Studies.Fits;

/// <summary>What an <see cref="EfrStudy"/> found.</summary>
public sealed record EfrResult
{
    internal EfrResult(ImmutableArray<EfrFit> fits, double? normalisation)
    {
        Fits = fits;
        Normalisation = normalisation;
    }

    /// <summary>A fit for each surface, in the order given.</summary>
    public ImmutableArray<EfrFit> Fits { get; }

    /// <summary>
    /// The decibels that were added to every peak. If null, none were, and a pavement's EFR has come out too low.
    /// </summary>
    public double? Normalisation { get; }

    /// <summary>The American spelling of <see cref="Normalisation"/>.</summary>
    [Alias]
    public double? Normalization => Normalisation;

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}

/// <summary>The effective flow resistivity of one surface, and the features of its curve that gave it.</summary>
public sealed record EfrFit
{
    private readonly MeasuredDifference measured;
    private readonly TheoreticalDifference? match;

    internal EfrFit(MeasuredDifference measured, TheoreticalDifference? match, string remark)
    {
        this.measured = measured;
        this.match = match;
        Remark = remark;
    }

    /// <summary>The name of the surface.</summary>
    public string Name => measured.Name;

    /// <summary>The EFR in cgs rayls; null for a curve of the wrong shape.</summary>
    public double? Efr => match?.Efr;

    /// <summary>How the EFR was found, or why there is none.</summary>
    public string Remark { get; }

    /// <summary>Whether this surface served to normalise, so that its EFR is assumed and not found.</summary>
    public bool IsOldAsphalt { get; internal init; }

    /// <summary>The frequency in hertz of the curve's first dip; null if it has none.</summary>
    public int? Dip => measured.Dip;

    /// <summary>The frequencies in hertz of its peaks, up to 2,500 Hz.</summary>
    public ImmutableArray<int> Peaks => measured.Peaks;

    /// <summary>The runs' mean height in decibels where a pavement has its peak, before normalisation.</summary>
    public double PeakLevel => measured.PeakLevel;

    /// <summary>The mean of the runs in decibels, by frequency in hertz.</summary>
    public ImmutableSortedDictionary<int, double> Measured => measured.Mean;

    /// <summary>The theoretical curve of the EFR in decibels, by frequency in hertz; empty without an EFR.</summary>
    public ImmutableSortedDictionary<int, double> Theory =>
        match?.Levels ?? ImmutableSortedDictionary<int, double>.Empty;
}
