using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>Varies a site's pavement, traffic, ground, barrier height or weather, and ranks the alternatives.</summary>
public static class SweepStudy
{
    /// <summary>
    /// Predicts the site and each alternative. Those that differ only in emission or traffic share one tracing, so
    /// they cost little; each flow resistivity, ground, barrier height and weather is traced anew.
    /// </summary>
    /// <param name="site">The base, from which changes are measured.</param>
    /// <param name="options">What to vary.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// The site has a fault; or the options vary nothing, hold a value out of range, or name what the site lacks.
    /// </exception>
    /// <exception cref="StudyException">
    /// There would be over 10,000 alternatives or 2,000,000 levels, no pavement has data for an age or a texture,
    /// there is no barrier to change, or a wind lacks a speed or a direction.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SweepResult Run(
        Site site,
        SweepOptions options,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        List<SweepSettings> plan = SweepPlan.Alternatives(site, options);
        Site baseSite = Placement.Place(SiteCheck.ThrowIfInvalid(site));
        var changes = new SiteChanges(options.Roadways, options.Barriers);
        Site[] changedSites = [.. plan.Select(settings => changes.Apply(baseSite, settings))];
        ImmutableArray<string> notes = Notes(baseSite, options, changes);
        Site[] allSites = [baseSite, .. changedSites];
        WallTrials? trials = options.AsWall ? new WallTrials(baseSite, changes) : null;

        // Nearly all the time goes into tracing, so each stage weighs as much as it has tracings.
        List<SharedTracing> tracings = SharedTracing.Group(allSites, Sharing.Alike);
        var stages = new StudyStages(progress, tracings.Count + (trials?.Count ?? 0));
        PredictionOptions prediction = stages.Begin("predicting the alternatives", options.Prediction, tracings.Count);
        SiteOutcomes[] outcomes = Variants.Outcomes(tracings, prediction, cancellation);
        WallEquivalent? wall = null;
        if (trials is not null)
        {
            wall = trials.Predict(stages.Begin("trying wall heights", options.Prediction, trials.Count), cancellation);
        }

        SiteOutcomes ofBase = outcomes[0];
        List<SweepAlternative> alternatives = [];
        foreach ((SweepSettings settings, SiteOutcomes changed) in plan.Zip(outcomes.Skip(1)))
        {
            cancellation.ThrowIfCancellationRequested();
            alternatives.Add(new SweepAlternative(settings, changed.Site, Levels(changed, ofBase, wall)));
        }

        var result = new SweepResult(baseSite, Ranked(alternatives))
        {
            HasWallReplaced = options.AsWall,
            Notes = notes,
            Warnings = SpeedWarnings(changedSites),
        };
        stages.Finish();
        return result;
    }

    /// <summary>Takes the changes once they have all been made.</summary>
    private static ImmutableArray<string> Notes(Site baseSite, SweepOptions options, SiteChanges changes)
    {
        Pavement[] compared = options.Pavements.IsEmpty ? [] : [.. options.Pavements, .. changes.PavementsOf(baseSite)];
        return [.. changes.Ageing.Notes(), .. changes.Texturing.Notes(), .. PavementOrigins.Notes(compared)];
    }

    private static ImmutableArray<SweepLevel> Levels(SiteOutcomes changed, SiteOutcomes ofBase, WallEquivalent? wall)
    {
        List<SweepLevel> levels = [];
        foreach ((int index, Receiver receiver) in ofBase.Site.Receivers.Index())
        {
            Outcome outcome = changed.AtReceivers[index];
            levels.Add(
                new SweepLevel(receiver, outcome, ofBase.AtReceivers[index].Leq)
                {
                    WallReplaced = wall is not null && outcome.Leq is double leq ? wall.AddedHeight(index, leq) : null,
                }
            );
        }

        return [.. levels];
    }

    /// <summary>Gives each its rank, and keeps their order. One without any level ranks last.</summary>
    private static ImmutableArray<SweepAlternative> Ranked(List<SweepAlternative> alternatives)
    {
        IEnumerable<int> quietestFirst = Enumerable
            .Range(0, alternatives.Count)
            .OrderBy(index => alternatives[index].MeanChange ?? double.PositiveInfinity);
        var ranked = new SweepAlternative[alternatives.Count];
        foreach ((int place, int index) in quietestFirst.Index())
        {
            ranked[index] = alternatives[index] with { Rank = place + 1 };
        }

        return [.. ranked];
    }

    private static ImmutableArray<SiteProblem> SpeedWarnings(IEnumerable<Site> sites) =>
        [
            .. sites
                .SelectMany(site => site.Roadways)
                .SelectMany(SiteWarnings.Speeds)
                .DistinctBy(warning => warning.Message),
        ];
}
