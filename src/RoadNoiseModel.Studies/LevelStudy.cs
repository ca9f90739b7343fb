using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>Predicts the level at each receiver of a site, by the standard method or by STAMINA.</summary>
public static class LevelStudy
{
    /// <summary>Predicts the site.</summary>
    /// <param name="site">The site.</param>
    /// <param name="options">The method, and how to run it.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">The site has a fault.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LevelResult Run(
        Site site,
        LevelOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(site);
        options ??= new LevelOptions();
        var stages = new StudyStages(progress);
        PredictionOptions prediction = stages.Begin("tracing receivers", options.Prediction);
        ImmutableArray<ReceiverLevel> levels = options.Model.Predict(site, prediction, cancellation);
        stages.Finish();
        return new LevelResult(options.Model, levels);
    }

    /// <summary>
    /// The hours of the day, from 0 to 23, for which every lane states its traffic. They are those for which the
    /// standard method will give <see cref="ReceiverLevel.Hourly"/> levels.
    /// </summary>
    public static ImmutableArray<int> StatedHours(Site site) => new TrafficHours(site).Known;
}

/// <summary>How the levels at a site's receivers are predicted.</summary>
public sealed record LevelOptions
{
    /// <summary>The method; the standard one by default.</summary>
    public NoiseModel Model { get; init; }

    /// <summary>How it is run, and whether each roadway's and vehicle's part is kept.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}

/// <summary>The levels at a site's receivers.</summary>
public sealed record LevelResult
{
    internal LevelResult(NoiseModel model, ImmutableArray<ReceiverLevel> levels)
    {
        Model = model;
        Levels = levels;
    }

    /// <summary>The method that predicted them.</summary>
    public NoiseModel Model { get; }

    /// <summary>The prediction for each receiver, in the site's order.</summary>
    public ImmutableArray<ReceiverLevel> Levels { get; }
}
