using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>When two versions of a site with the same geometry may use the same paths.</summary>
internal enum Sharing
{
    /// <summary>Only when each would choose those paths alone, so that neither changes the other's levels.</summary>
    Exact,

    /// <summary>Whenever their traffic is roughly alike. The first is as it would be alone.</summary>
    Alike,
}

/// <summary>Versions of a site that differ only in traffic and emission, so that one tracing serves them all.</summary>
internal sealed class SharedTracing
{
    private readonly List<Member> members = [];

    private SharedTracing() { }

    /// <summary>Where each member stands in the list that was grouped.</summary>
    public IEnumerable<int> SiteIndexes => members.Select(member => member.Index);

    /// <summary>The member whose traffic chooses the paths.</summary>
    public PlacedSite Leader => members[0].Placed;

    /// <summary>What each member emits in its design hour.</summary>
    public SiteEmission[] Emissions() => [.. members.Select(member => member.Placed.Emission)];

    /// <summary>Puts each site in a group with those that can use the same paths.</summary>
    /// <exception cref="ArgumentException">A site has a fault.</exception>
    public static List<SharedTracing> Group(IReadOnlyList<Site> sites, Sharing sharing)
    {
        List<SharedTracing> tracings = [];
        foreach ((int index, Site site) in sites.Index())
        {
            var member = new Member(index, site, PlacedSite.Of(site));
            SharedTracing? tracing = tracings.Find(known => known.Serves(member, sharing));
            if (tracing is null)
            {
                tracing = new SharedTracing();
                tracings.Add(tracing);
            }

            tracing.members.Add(member);
        }

        return tracings;
    }

    /// <summary>The outcomes of each member.</summary>
    public SiteOutcomes[] Predict(PredictionOptions options, CancellationToken cancellation)
    {
        SiteEmission[] emissions = Emissions();
        ReceiverOutcomes Hear(ReceiverViewer viewer, Receiver receiver)
        {
            Transfer transfer = viewer.Trace(receiver);
            return new ReceiverOutcomes(Array.ConvertAll(emissions, emission => viewer.Hear(transfer, emission)));
        }

        var simulation = new Simulation(Leader, options);
        ReceiverOutcomes[] receivers = simulation.Visit(
            () => new ReceiverViewer(simulation, options.KeepsViews),
            Hear,
            (_, reason) => new ReceiverOutcomes(Array.ConvertAll(emissions, _ => new Outcome(null, reason))),
            cancellation
        );

        var outcomes = new SiteOutcomes[members.Count];
        foreach ((int place, Member member) in members.Index())
        {
            outcomes[place] = new SiteOutcomes(
                member.Site,
                [.. receivers.Select(receiver => receiver.ByMember[place])]
            );
        }

        return outcomes;
    }

    /// <summary>
    /// A receiver on a lane has a level only while that lane is empty, so the same lanes must be busy.
    /// </summary>
    private static bool HaveSameBusyLanes(Roadway one, Roadway other) =>
        one.Lanes.Select(one.HasTrafficOn).SequenceEqual(other.Lanes.Select(other.HasTrafficOn));

    private static bool SoundTravelsAlike(Site one, Site other) =>
        one.Ground == other.Ground
        && one.Air == other.Air
        && one.Weather == other.Weather
        && one.TrueNorth == other.TrueNorth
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
        && one.InTunnel == other.InTunnel
        && one.LeftShoulder == other.LeftShoulder
        && one.RightShoulder == other.RightShoulder
        && (one.Path == other.Path || one.Path.SequenceEqual(other.Path))
        && PairwiseAlike(one.Lanes, other.Lanes, (lane, otherLane) => lane.Width == otherLane.Width)
        && HaveSameBusyLanes(one, other)
        && PairwiseAlike(one.Stretches, other.Stretches, StretchesLieAlike);

    private static bool StretchesLieAlike(RoadStretch one, RoadStretch other) =>
        one.From == other.From
        && one.To == other.To
        && one.OnStructure == other.OnStructure
        && one.InTunnel == other.InTunnel
        && one.Pavement?.Surface == other.Pavement?.Surface;

    private static bool PairwiseAlike<T>(ImmutableArray<T> some, ImmutableArray<T> others, Func<T, T, bool> alike) =>
        some.Length == others.Length && some.Zip(others, alike).All(isAlike => isAlike);

    private bool Serves(Member other, Sharing sharing)
    {
        if (!SoundTravelsAlike(members[0].Site, other.Site))
        {
            return false;
        }

        Steering wanted = other.Placed.Steering;
        return sharing == Sharing.Exact ? Leader.Steering.IsSameAs(wanted) : Leader.Steering.WillDoFor(wanted);
    }

    /// <summary>A site, with its place in the list that was grouped.</summary>
    private sealed record Member(int Index, Site Site, PlacedSite Placed);

    /// <summary>The outcome at one receiver in each member of the group.</summary>
    private readonly record struct ReceiverOutcomes(Outcome[] ByMember);
}
