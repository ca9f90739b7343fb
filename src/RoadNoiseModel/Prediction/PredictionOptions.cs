namespace RoadNoiseModel.Prediction;

/// <summary>How densely the lanes are sampled.</summary>
public enum Precision
{
    /// <summary>Pieces of at most 10 degrees, halved where the level changes fast.</summary>
    Normal,

    /// <summary>At least four times as many pieces.</summary>
    Fine,
}

/// <summary>How a prediction is run. Only <see cref="Precision"/> affects the levels.</summary>
public sealed record PredictionOptions
{
    /// <summary>How densely the lanes are sampled.</summary>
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
}
