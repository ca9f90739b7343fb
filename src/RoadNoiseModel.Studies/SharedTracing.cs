using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies;

/// <summary>Versions of a site that differ only in traffic and emission, so that one tracing serves them all.</summary>
internal sealed class SharedTracing
{
    private readonly List<Site> members = [];
    private readonly List<int> siteIndexes = [];

    private SharedTracing() { }

    /// <summary>Where each member stands in the list that was grouped.</summary>
    public IReadOnlyList<int> SiteIndexes => siteIndexes;

    /// <summary>Puts each site in a group with all those through which sound travels in the same way.</summary>
    public static List<SharedTracing> Group(IReadOnlyList<Site> sites)
    {
        List<SharedTracing> tracings = [];
        foreach ((int index, Site site) in sites.Index())
        {
            SharedTracing? tracing = tracings.Find(known => SoundTravelsAlike(known.members[0], site));
            if (tracing is null)
            {
                tracing = new SharedTracing();
                tracings.Add(tracing);
            }

            tracing.members.Add(site);
            tracing.siteIndexes.Add(index);
        }

        return tracings;
    }

    /// <summary>The outcomes of each member.</summary>
    /// <exception cref="ArgumentException">A member has a fault.</exception>
    public SiteOutcomes[] Predict(PredictionOptions options, CancellationToken cancellation)
    {
        foreach (Site site in members)
        {
            SiteCheck.ThrowIfInvalid(site);
        }

        var simulation = new Simulation(members, options);
        SiteEmission[] emissions = [.. simulation.Sites.Select(DesignHourEmission)];
        ReceiverOutcomes[] receivers = simulation.Trace(
            (_, transfer) => new ReceiverOutcomes(Array.ConvertAll(emissions, emission => Hear(transfer, emission))),
            (_, reason) => new ReceiverOutcomes(Array.ConvertAll(emissions, _ => new Outcome(null, reason))),
            cancellation
        );

        var outcomes = new SiteOutcomes[members.Count];
        foreach ((int member, Site site) in members.Index())
        {
            outcomes[member] = new SiteOutcomes(site, [.. receivers.Select(receiver => receiver.ByMember[member])]);
        }

        return outcomes;
    }

    private static SiteEmission DesignHourEmission(Site site) => new Emitter(site, LanePath.Of(site)).At(null);

    private static Outcome Hear(Transfer transfer, SiteEmission emission)
    {
        Spectrum? total = transfer.Total(emission);
        return total is null ? new Outcome(null, Predictor.SilentHour) : new Outcome(total, null);
    }

    private static bool SoundTravelsAlike(Site one, Site other) =>
        one.Ground == other.Ground
        && one.Air == other.Air
        && one.Propagation == other.Propagation
        && one.Elevation == other.Elevation
        && one.Barriers.SequenceEqual(other.Barriers)
        && PairwiseAlike(one.Roadways, other.Roadways, RoadwaysLieAlike)
        && OtherObjects(one).SequenceEqual(OtherObjects(other));

    /// <summary>All but the roadways and barriers, which sweeps change most and so are compared first.</summary>
    private static IEnumerable<SiteObject> OtherObjects(Site site) =>
        (site with { Roadways = [], Barriers = [] }).Objects;

    /// <summary>Of a pavement, only its flow resistivity bears on how sound travels.</summary>
    private static bool RoadwaysLieAlike(Roadway one, Roadway other) =>
        one.Pavement.Surface == other.Pavement.Surface
        && one.OnStructure == other.OnStructure
        && one.LeftShoulder == other.LeftShoulder
        && one.RightShoulder == other.RightShoulder
        && (one.Path == other.Path || one.Path.SequenceEqual(other.Path))
        && PairwiseAlike(one.Lanes, other.Lanes, (lane, otherLane) => lane.Width == otherLane.Width)
        && PairwiseAlike(one.Stretches, other.Stretches, StretchesLieAlike);

    private static bool StretchesLieAlike(RoadStretch one, RoadStretch other) =>
        one.From == other.From
        && one.To == other.To
        && one.OnStructure == other.OnStructure
        && one.Pavement?.Surface == other.Pavement?.Surface;

    private static bool PairwiseAlike<T>(ImmutableArray<T> some, ImmutableArray<T> others, Func<T, T, bool> alike) =>
        some.Length == others.Length && some.Zip(others, alike).All(isAlike => isAlike);

    /// <summary>The outcome at one receiver in each member of the group.</summary>
    private readonly record struct ReceiverOutcomes(Outcome[] ByMember);
}
