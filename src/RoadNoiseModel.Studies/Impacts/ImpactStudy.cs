using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>Finds the receivers that traffic noise impacts under 23 CFR 772.</summary>
public static class ImpactStudy
{
    private const string UsualExistingName = "existing";

    /// <summary>
    /// Predicts each case without its proposed walls, and judges each receiver in its loudest hour. A case in which
    /// such a wall has a height is judged again with it.
    /// </summary>
    /// <param name="cases">The cases to judge; at least one.</param>
    /// <param name="policy">The state's choices under the regulation, such as a scenario's.</param>
    /// <param name="options">The case that stands for today, and how to predict.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// There is no case, a site has a fault, or two receivers of a case have one name.
    /// </exception>
    /// <exception cref="StudyException">The chosen wind lacks a speed or a direction.</exception>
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
        ISiteCase existing = options.Existing
            ?? cases.FirstOrDefault(one => one.Name == UsualExistingName)
            ?? cases.FirstOrDefault(IsCalledExisting)
            ?? cases[0];

        var stages = new StudyStages(progress);
        PredictionOptions prediction = stages.Begin("predicting the cases", options.Prediction);
        ISiteCase AsJudged(ISiteCase one) => new SiteCase(one.Name, Guard.NotNull(one.Site).AsJudged(options.Weather));

        ImpactResult result = Judge([.. cases.Select(AsJudged)], AsJudged(existing), policy, sites =>
            LoudestHours.Outcomes(sites, prediction, cancellation)
        );
        var weather = JudgedWeather.Of([.. cases.Select(one => one.Site)], existing.Site, options.Weather);
        stages.Finish();
        return result with { Weather = weather, Warnings = [.. weather.Warnings, .. result.Warnings] };
    }

    /// <summary>The same, with the caller's way to predict some sites in their loudest hours.</summary>
    internal static ImpactResult Judge(
        IReadOnlyList<ISiteCase> cases,
        ISiteCase existing,
        Policy policy,
        Func<Site[], SiteOutcomes[]> predict
    )
    {
        Site[] drawn = [.. cases.Append(existing).Select(one => one.Site).Distinct()];
        Array.ForEach(drawn, site => ReceiverNames.ThrowIfRepeated(SiteCheck.ThrowIfInvalid(site)));
        Dictionary<Site, Site> unabated = drawn.ToDictionary(site => site, ProposedWalls.RemovedFrom);
        Site[] sites = [.. unabated.Values.Union(cases.Select(one => one.Site))];
        Dictionary<Site, ImmutableArray<Outcome>> outcomes = predict(sites)
            .ToDictionary(one => one.Site, one => one.AtReceivers);
        var today = new ExistingLevels(existing.Site, outcomes[unabated[existing.Site]]);

        CaseImpacts JudgeCase(ISiteCase one)
        {
            // Today's road has no increase, however far its model is from a stated level.
            bool isToday = one.Name == existing.Name && IsCalledExisting(one);
            ImmutableArray<Impact> Of(Site site) =>
                [.. today.Judge(site, outcomes[site], policy).Select(impact => impact with { IsToday = isToday })];

            return new CaseImpacts(one.Name, Of(unabated[one.Site]))
            {
                WithWalls = ProposedWalls.AreDrawnIn(one.Site) ? Of(one.Site) : [],
            };
        }

        ImmutableArray<CaseImpacts> judged = [.. cases.Select(JudgeCase)];
        return new ImpactResult(policy, existing.Name, judged)
        {
            Warnings =
            [
                .. ImpactWarnings.UntestedIncrease(judged.SelectMany(one => one.Impacts)),
                .. ImpactWarnings.UnapprovedPavement(cases.Select(one => one.Site)),
            ],
        };
    }

    private static bool IsCalledExisting(ISiteCase one) =>
        one.Name.Equals(UsualExistingName, StringComparison.OrdinalIgnoreCase);
}

/// <summary>How impacts are found.</summary>
public sealed record ImpactOptions
{
    /// <summary>
    /// The case from which an increase is measured; it need not be one of those judged. By default it is the judged
    /// case named "existing", or else the first. Receivers are matched with its own by name.
    /// </summary>
    public ISiteCase? Existing { get; init; }

    /// <summary>
    /// The weather to judge in. With null, the default, the air is still whatever the sites state, as Federal practice
    /// requires.
    /// </summary>
    public WeatherChoice? Weather { get; init; }

    /// <summary>How each case is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}
