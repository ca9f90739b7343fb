using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>Sets the levels of several cases side by side.</summary>
public static class CaseComparison
{
    /// <summary>Predicts each case. Receivers are matched between the cases by name.</summary>
    /// <param name="cases">Two or more. Changes are measured from the first.</param>
    /// <param name="options">How to predict them.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// There are fewer than two cases, a site has a fault, or two receivers of a case have one name.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ComparisonResult Run(
        IReadOnlyList<ISiteCase> cases,
        ComparisonOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(cases);
        if (cases.Count < 2)
        {
            throw new ArgumentException("A comparison needs at least two cases.", nameof(cases));
        }

        options ??= new ComparisonOptions();
        var stages = new StudyStages(progress);
        PredictionOptions prediction = stages.Begin("predicting the cases", options.Prediction);
        var result = new ComparisonResult(CaseOutcomes.Predict(cases, prediction, cancellation));
        stages.Finish();
        return result;
    }
}

/// <summary>How cases are compared.</summary>
public sealed record ComparisonOptions
{
    /// <summary>How each case is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}

/// <summary>The levels of several cases.</summary>
public sealed record ComparisonResult
{
    internal ComparisonResult(ImmutableArray<CaseOutcomes> cases)
    {
        Cases = cases;
        Receivers = [.. cases.SelectMany(one => one.Site.Receivers).Select(receiver => receiver.Name).Distinct()];
    }

    /// <summary>The cases, in the order given.</summary>
    public ImmutableArray<CaseOutcomes> Cases { get; }

    /// <summary>The name of every receiver that is in any of the cases.</summary>
    public ImmutableArray<string> Receivers { get; }

    /// <summary>A receiver's level in a case less that in the first, in decibels; null if either has none.</summary>
    /// <param name="changed">One of <see cref="Cases"/>.</param>
    /// <param name="receiver">The name of the receiver.</param>
    public double? Change(CaseOutcomes changed, string receiver) =>
        changed.At(receiver).Leq - Cases[0].At(receiver).Leq;
}
