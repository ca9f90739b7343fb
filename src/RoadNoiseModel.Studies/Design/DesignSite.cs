using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>A receiver's level, and what was read from its paths; nothing where it has no level.</summary>
internal sealed record Heard<T>(Outcome Outcome, T? Reading)
    where T : class;

/// <summary>
/// Predicts some of a site's receivers with some of its proposed walls built. Each receiver is heard in the hour that
/// is loudest for it without them.
/// </summary>
internal sealed class DesignSite
{
    private readonly PredictionOptions options;
    private readonly CancellationToken cancellation;

    /// <summary>By receiver.</summary>
    private readonly int?[] hours;

    private readonly List<SiteInHour> inHours = [];

    /// <summary>What has been predicted, so that no receiver is traced twice behind the same walls.</summary>
    private readonly List<Predicted> predicted = [];

    public DesignSite(Site site, PredictionOptions options, CancellationToken cancellation)
    {
        this.options = options;
        this.cancellation = cancellation;
        Bare = ProposedWalls.RemovedFrom(site);
        hours = new int?[site.Receivers.Length];
        if (LoudestHours.HasHours(site))
        {
            LoudestOutcomes = LoudestHours
                .Outcomes([Bare], options with { Progress = null }, cancellation)[0]
                .AtReceivers;
            hours = [.. LoudestOutcomes.Value.Select(outcome => outcome.Hour)];
        }

        PlaceEachHour();
    }

    private DesignSite(DesignSite other, Weather? weather)
    {
        options = other.options;
        cancellation = other.cancellation;
        hours = other.hours;
        Bare = other.Bare.InWeather(weather);
        PlaceEachHour();
    }

    /// <summary>The site with no proposed wall built.</summary>
    public Site Bare { get; }

    /// <summary>The outcomes on that site, if they were needed to find the hours.</summary>
    public ImmutableArray<Outcome>? LoudestOutcomes { get; }

    public int[] AllReceivers => [.. Enumerable.Range(0, hours.Length)];

    /// <summary>The site with these walls in place of those of the same names.</summary>
    public static Site With(Site site, IReadOnlyList<NoiseBarrier> walls) =>
        site with
        {
            Barriers = [.. site.Barriers.Select(old => walls.FirstOrDefault(wall => wall.Name == old.Name) ?? old)],
        };

    /// <summary>The site in other weather. Each receiver is still heard in the same hour.</summary>
    public DesignSite InWeather(Weather? weather) => new(this, weather);

    /// <summary>The outcomes at the receivers with these indexes.</summary>
    public Outcome[] Predict(IReadOnlyList<NoiseBarrier> walls, int[] receivers, IProgress<double>? progress = null)
    {
        Predicted? known = predicted.Find(one => one.IsWith(walls));
        if (known is null)
        {
            known = new Predicted([.. walls], []);
            predicted.Add(known);
        }

        int[] missing = [.. receivers.Except(known.ByReceiver.Keys)];
        Heard<object>[] heard = Trace<object>(walls, missing, () => (_, _, _) => null, progress);
        foreach ((int receiver, Heard<object> one) in missing.Zip(heard))
        {
            known.ByReceiver.Add(receiver, one.Outcome);
        }

        return Array.ConvertAll(receivers, receiver => known.ByReceiver[receiver]);
    }

    /// <summary>
    /// The same, with what a reader makes of each receiver's paths. Each thread gets a reader of its own.
    /// </summary>
    public Heard<T>[] Trace<T>(
        IReadOnlyList<NoiseBarrier> walls,
        int[] receivers,
        Func<Func<Receiver, Transfer, SiteEmission, T?>> newReader,
        IProgress<double>? progress
    )
        where T : class
    {
        cancellation.ThrowIfCancellationRequested();
        Dictionary<int, Heard<T>> heard = [];
        foreach ((int done, SiteInHour inHour) in inHours.Index())
        {
            int[] ofHour = Array.FindAll(receivers, receiver => hours[receiver] == inHour.Hour);
            if (ofHour.Length == 0)
            {
                continue;
            }

            var simulation = new Simulation(
                inHour.Placed.WithSameTraffic(With(inHour.Site, walls)),
                options with
                {
                    Progress = new PartProgress(progress, done, inHours.Count),
                }
            );
            Heard<T>[] found = simulation.Visit(
                [.. ofHour.Select(receiver => simulation.Site.Receivers[receiver])],
                () => new Tools<T>(new ReceiverViewer(simulation, options.KeepsViews), newReader()),
                (tools, receiver) => tools.Hear(receiver, simulation.Emission, inHour.Hour),
                (_, reason) => new Heard<T>(new Outcome(null, reason), null),
                cancellation
            );
            foreach ((int receiver, Heard<T> one) in ofHour.Zip(found))
            {
                heard.Add(receiver, one);
            }
        }

        return Array.ConvertAll(receivers, receiver => heard[receiver]);
    }

    private void PlaceEachHour()
    {
        foreach (int? hour in hours.Distinct())
        {
            Site inHour = LoudestHours.InHour(Bare, hour);
            inHours.Add(new SiteInHour(hour, inHour, PlacedSite.Of(inHour)));
        }
    }

    private sealed record SiteInHour(int? Hour, Site Site, PlacedSite Placed);

    private sealed record Predicted(NoiseBarrier[] Walls, Dictionary<int, Outcome> ByReceiver)
    {
        /// <summary>Whether these are copies of the same walls, at the same heights.</summary>
        public bool IsWith(IReadOnlyList<NoiseBarrier> others) =>
            Walls.Length == others.Count && Walls.Zip(others).All(pair => AreSame(pair.First, pair.Second));

        private static bool AreSame(NoiseBarrier one, NoiseBarrier other) =>
            one.SegmentHeights.SequenceEqual(other.SegmentHeights)
            && one == other with { SegmentHeights = one.SegmentHeights };
    }

    private sealed record Tools<T>(ReceiverViewer Viewer, Func<Receiver, Transfer, SiteEmission, T?> Read)
        where T : class
    {
        public Heard<T> Hear(Receiver receiver, SiteEmission emission, int? hour)
        {
            Transfer transfer = Viewer.Trace(receiver);
            Outcome outcome = Viewer.Hear(transfer, emission);
            return outcome.Leq is null
                ? new Heard<T>(outcome, null)
                : new Heard<T>(outcome with { Hour = hour }, Read(receiver, transfer, emission));
        }
    }
}
