using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>A site made ready for tracing, which visits its receivers on all threads.</summary>
internal sealed class Simulation
{
    private readonly PredictionOptions options;
    private readonly SourceLanes lanes;
    private readonly ReceiverCheck check;

    /// <exception cref="ArgumentException">The site has a fault.</exception>
    public Simulation(Site site, PredictionOptions options)
        : this(PlacedSite.Of(site), options) { }

    /// <summary>Steers by the site's design hour.</summary>
    public Simulation(PlacedSite placed, PredictionOptions options)
    {
        this.options = options;
        Site = placed.Site;
        Emission = placed.Emission;
        Scene = new Scene(Site);
        lanes = new SourceLanes(Scene, placed.Steering);
        check = new ReceiverCheck(Site);
    }

    /// <summary>The site with every elevation filled in.</summary>
    public Site Site { get; }

    /// <summary>The same with no weather.</summary>
    public Site StillSite => Site with { Weather = null };

    public Scene Scene { get; }

    /// <summary>That of the design hour.</summary>
    public SiteEmission Emission { get; }

    public string? WhyNoLevel(Receiver receiver) => check.WhyNoLevel(receiver);

    public ReceiverTracer NewTracer() => NewTracer(lanes);

    public ReceiverTracer NewStillTracer() => new(Scene, StillSite, lanes, ErrorBudget.Of(options.Precision));

    /// <summary>A tracer with another budget than that of the options' precision.</summary>
    public ReceiverTracer NewTracer(ErrorBudget budget) => new(Scene, Site, lanes, budget);

    /// <summary>A tracer for other traffic on the same site.</summary>
    public ReceiverTracer NewTracer(SourceLanes sources) =>
        new(Scene, Site, sources, ErrorBudget.Of(options.Precision));

    /// <summary>Traces each receiver, and keeps what <paramref name="use"/> makes of its transfer spectra.</summary>
    public T[] Trace<T>(
        Func<Receiver, Transfer, T> use,
        Func<Receiver, string, T> refuse,
        CancellationToken cancellation
    ) =>
        Visit(
            NewTracer,
            (tracer, receiver) => use(receiver, tracer.Trace(Listener.At(receiver))),
            refuse,
            cancellation
        );

    /// <summary>
    /// One thread does the whole of a receiver, with tools of its own, so the results do not depend on the number of
    /// threads.
    /// </summary>
    public T[] Visit<TTools, T>(
        Func<TTools> newTools,
        Func<TTools, Receiver, T> work,
        Func<Receiver, string, T> refuse,
        CancellationToken cancellation
    ) => Visit(Site.Receivers, newTools, work, refuse, cancellation);

    /// <summary>The same for other receivers than the site's, which must have their elevations.</summary>
    public T[] Visit<TTools, T>(
        ImmutableArray<Receiver> receivers,
        Func<TTools> newTools,
        Func<TTools, Receiver, T> work,
        Func<Receiver, string, T> refuse,
        CancellationToken cancellation
    ) =>
        Each(
            receivers.Length,
            newTools,
            (tools, i) =>
                WhyNoLevel(receivers[i]) is { } reason ? refuse(receivers[i], reason) : work(tools, receivers[i]),
            cancellation
        );

    /// <summary>Shares numbered jobs among the threads.</summary>
    public T[] Each<TTools, T>(
        int count,
        Func<TTools> newTools,
        Func<TTools, int, T> work,
        CancellationToken cancellation
    )
    {
        var results = new T[count];
        int next = -1;
        int done = 0;
        int threads = Math.Clamp(options.Threads, 1, Math.Max(1, Math.Min(count, 4 * Environment.ProcessorCount)));
        Parallel.For(
            0,
            threads,
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            _ =>
            {
                TTools tools = newTools();
                while (!cancellation.IsCancellationRequested)
                {
                    int i = Interlocked.Increment(ref next);
                    if (i >= count)
                    {
                        break;
                    }

                    results[i] = work(tools, i);
                    options.Progress?.Report((double)Interlocked.Increment(ref done) / count);
                }
            }
        );
        cancellation.ThrowIfCancellationRequested();
        return results;
    }
}
