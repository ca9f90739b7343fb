using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>Finds the receivers that traffic noise impacts under 23 CFR 772.</summary>
public static class ImpactStudy
{
    private const string UsualExistingName = "existing";

    /// <summary>Predicts each case, and judges each of its receivers.</summary>
    /// <param name="cases">The cases to judge; at least one.</param>
    /// <param name="policy">The state's choices under the regulation, such as a scenario's.</param>
    /// <param name="options">The case that stands for today, and how to predict.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// There is no case, a site has a fault, or two receivers of a case have one name.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ImpactResult Run(
        IReadOnlyList<ISiteCase> cases,
        Policy policy,
        ImpactOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(cases);
        ArgumentNullException.ThrowIfNull(policy);
        if (cases.Count == 0)
        {
            throw new ArgumentException("There is no case to judge.", nameof(cases));
        }

        options ??= new ImpactOptions();
        ISiteCase existing = options.Existing ?? cases.FirstOrDefault(one => one.Name == UsualExistingName) ?? cases[0];

        // If the existing case is also one of those judged, the two share a tracing.
        var stages = new StudyStages(progress);
        PredictionOptions prediction = stages.Begin("predicting the cases", options.Prediction);
        ImmutableArray<CaseOutcomes> predicted = CaseOutcomes.Predict([.. cases, existing], prediction, cancellation);
        ImpactResult result = Judge(predicted[..cases.Count], existing: predicted[cases.Count], policy);
        stages.Finish();
        return result;
    }

    /// <summary>Judges cases whose levels are already known.</summary>
    internal static ImpactResult Judge(IEnumerable<CaseOutcomes> cases, CaseOutcomes existing, Policy policy) =>
        new(policy, existing.Name, [.. cases.Select(one => JudgeCase(one, existing, policy))]);

    private static CaseImpacts JudgeCase(CaseOutcomes judged, CaseOutcomes existing, Policy policy)
    {
        List<Impact> impacts = [];
        foreach ((Receiver receiver, Outcome outcome) in judged.Site.Receivers.Zip(judged.Outcomes))
        {
            impacts.Add(new Impact(receiver, outcome, existing.At(receiver.Name).Leq, policy));
        }

        return new CaseImpacts(judged.Name, [.. impacts]);
    }
}

/// <summary>How impacts are found.</summary>
public sealed record ImpactOptions
{
    /// <summary>
    /// The case from which an increase is measured; it need not be one of those judged. By default it is the judged
    /// case named "existing", or else the first. Receivers are matched with its own by name.
    /// </summary>
    public ISiteCase? Existing { get; init; }

    /// <summary>How each case is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}
