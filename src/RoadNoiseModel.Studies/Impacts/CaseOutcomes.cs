using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>The levels at the receivers of one case.</summary>
public sealed class CaseOutcomes
{
    private readonly Dictionary<string, Outcome> byReceiver = [];

    /// <summary>Takes the outcomes in the order of the case's receivers.</summary>
    internal CaseOutcomes(ISiteCase siteCase, IEnumerable<Outcome> outcomes)
    {
        Name = siteCase.Name;
        Site = siteCase.Site;
        Outcomes = [.. outcomes];
        foreach ((Receiver receiver, Outcome outcome) in Site.Receivers.Zip(Outcomes))
        {
            byReceiver.Add(receiver.Name, outcome);
        }
    }

    /// <summary>The name of the case.</summary>
    public string Name { get; }

    /// <summary>The whole site in this case.</summary>
    public Site Site { get; }

    /// <summary>The outcome at each receiver of the site, in the site's order.</summary>
    public ImmutableArray<Outcome> Outcomes { get; }

    /// <summary>The outcome at the receiver of this name. It has no level if the case has no such receiver.</summary>
    public Outcome At(string receiver) => byReceiver.GetValueOrDefault(receiver, new Outcome(null, "not in this case"));

    /// <summary>Predicts each case.</summary>
    /// <exception cref="ArgumentException">A site has a fault, or two of its receivers have one name.</exception>
    internal static ImmutableArray<CaseOutcomes> Predict(
        IReadOnlyList<ISiteCase> cases,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        foreach (ISiteCase siteCase in cases)
        {
            ReceiverNames.ThrowIfRepeated(siteCase.Site);
        }

        SiteOutcomes[] outcomes = Variants.Outcomes([.. cases.Select(one => one.Site)], options, cancellation);
        return [.. cases.Zip(outcomes, (siteCase, predicted) => new CaseOutcomes(siteCase, predicted.AtReceivers))];
    }
}
