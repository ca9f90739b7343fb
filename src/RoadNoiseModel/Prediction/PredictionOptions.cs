namespace RoadNoiseModel.Prediction;

/// <summary>How closely the sum over all lanes and paths is taken. The physics is the same for each.</summary>
public enum Precision
{
    /// <summary>Within 0.1 dB of <see cref="Exhaustive"/> at 99 % of receivers.</summary>
    Normal,

    /// <summary>At least four times as many pieces of lane, and about a third of the error.</summary>
    Fine,

    /// <summary>Every lane and reflection is traced, however faint. In a town it takes seconds a receiver.</summary>
    Exhaustive,
}

/// <summary>How a prediction is run. Only <see cref="Precision"/> affects the levels.</summary>
public sealed record PredictionOptions
{
    /// <summary>How closely the sum over all lanes and paths is taken.</summary>
    public Precision Precision { get; init; }

    /// <summary>How many threads work at once; all cores by default.</summary>
    public int Threads
    {
        get;
        init => field = (int)Guard.Positive(value);
    } = Environment.ProcessorCount;

    /// <summary>Whether to keep each roadway's and vehicle's part of every level.</summary>
    public bool Contributions { get; init; }

    /// <summary>Told the fraction done, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// Whether a study keeps what a page shows of each receiver, so that none is traced again for it.
    /// </summary>
    internal bool KeepsViews { get; init; }
}
