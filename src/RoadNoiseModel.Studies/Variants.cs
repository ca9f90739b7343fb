using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>The outcome at each receiver of one site, in the order of its receivers.</summary>
internal sealed record SiteOutcomes(Site Site, ImmutableArray<Outcome> AtReceivers);

/// <summary>Predicts several versions of a site, with as few tracings as will do.</summary>
internal static class Variants
{
    /// <summary>The outcomes of each site, in the order given. Each is exactly what it would be alone.</summary>
    /// <exception cref="ArgumentException">A site has a fault.</exception>
    public static SiteOutcomes[] Outcomes(
        IReadOnlyList<Site> sites,
        PredictionOptions options,
        CancellationToken cancellation
    ) => Outcomes(SharedTracing.Group(sites, Sharing.Exact), options, cancellation);

    /// <summary>The outcomes of sites that have been grouped, in the order that they had before.</summary>
    public static SiteOutcomes[] Outcomes(
        List<SharedTracing> tracings,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        var outcomes = new SiteOutcomes[tracings.Sum(tracing => tracing.SiteIndexes.Count())];
        foreach ((int done, SharedTracing tracing) in tracings.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var progress = new PartProgress(options.Progress, done, tracings.Count);
            SiteOutcomes[] ofMembers = tracing.Predict(options with { Progress = progress }, cancellation);
            foreach ((int member, int siteIndex) in tracing.SiteIndexes.Index())
            {
                outcomes[siteIndex] = ofMembers[member];
            }
        }

        return outcomes;
    }
}
