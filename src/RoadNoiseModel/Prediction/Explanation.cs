using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Prediction;

/// <summary>Why one receiver has its level. Every list is loudest first.</summary>
public sealed record Explanation
{
    private Explanation(Receiver receiver) => Receiver = receiver;

    /// <summary>The receiver, with its elevation filled in.</summary>
    public Receiver Receiver { get; }

    /// <summary>Why there is no level; otherwise null.</summary>
    public string? Reason { get; private init; }

    /// <summary>The steps from all the traffic to the level, or null where there is no level.</summary>
    public Budget? Total { get; private init; }

    /// <summary>The same steps for each roadway.</summary>
    public ImmutableArray<Budget> Roadways { get; private init; } = [];

    /// <summary>The same steps for each kind of vehicle.</summary>
    public ImmutableArray<Budget> Vehicles { get; private init; } = [];

    /// <summary>The same steps for each sub-source: of all the traffic, named "all", then of each vehicle.</summary>
    public ImmutableArray<PartBudget> Parts { get; private init; } = [];

    /// <summary>The speeds of the traffic that is heard and does not cruise all along its lane.</summary>
    public ImmutableArray<SpeedProfile> Speeds { get; private init; } = [];

    /// <summary>The ways by which each roadway is heard.</summary>
    public ImmutableArray<PathGroup> Paths { get; private init; } = [];

    /// <summary>Explains the level in the design hour at one of a site's receivers.</summary>
    /// <param name="site">The site.</param>
    /// <param name="receiverIndex">The receiver's place in <see cref="Site.Receivers"/>.</param>
    /// <param name="options">How the prediction is run.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The site has a fault, or no such receiver.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Explanation Of(
        Site site,
        int receiverIndex,
        PredictionOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(receiverIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(receiverIndex, site.Receivers.Length);
        cancellation.ThrowIfCancellationRequested();
        var simulation = new Simulation(site, options ?? new PredictionOptions());
        Receiver receiver = simulation.Site.Receivers[receiverIndex];
        if (simulation.WhyNoLevel(receiver) is { } reason)
        {
            return new Explanation(receiver) { Reason = reason };
        }

        SiteEmission emission = simulation.Emission;
        ReceiverTracer tracer = simulation.NewTracer();
        Transfer transfer = tracer.Trace(Listener.At(receiver));
        if (transfer.Total(emission) is null)
        {
            return new Explanation(receiver) { Reason = Predictor.SilentHour };
        }

        cancellation.ThrowIfCancellationRequested();
        tracer.TraceEveryPiece(emission);
        ImmutableArray<PathGroup> paths = PathGrouping.Of(transfer, emission, simulation.Scene);
        var steps = new BudgetSteps(transfer, emission, simulation);
        return new Explanation(receiver)
        {
            Total = steps.By(_ => "all")[0],
            Roadways = steps.By(source => source.Lane.Path.Road.Roadway.Name),
            Vehicles = steps.By(source => source.Vehicle),
            Parts = [.. PartsBy(steps, _ => "all"), .. PartsBy(steps, source => source.Vehicle)],
            Speeds = SpeedsOf(steps, simulation),
            Paths = paths,
        };
    }

    /// <summary>The two parts of each name stand together, and the loudest name first.</summary>
    private static IEnumerable<PartBudget> PartsBy(BudgetSteps steps, Func<LaneSource, string> nameOf)
    {
        List<string> names = [.. steps.By(nameOf).Select(budget => budget.Name)];
        return Enum.GetValues<SubSource>()
            .SelectMany(part => steps.By(nameOf, part).Select(budget => new PartBudget(part, budget)))
            .OrderBy(part => names.IndexOf(part.Budget.Name));
    }

    private static ImmutableArray<SpeedProfile> SpeedsOf(BudgetSteps steps, Simulation simulation)
    {
        var emitter = new Emitter(simulation.Site, LanePath.Of(simulation.Site));
        Dictionary<int, List<LaneCell>> cells = emitter
            .Drive(hour: null)
            .ToDictionary(lane => lane.Index, lane => lane.Cells);
        IEnumerable<SpeedProfile?> profiles = steps
            .HeardFlows()
            .Select(flow => SpeedProfile.Of(flow.Lane.Path, flow.Vehicle, cells[flow.Lane.Index]));
        return [.. profiles.OfType<SpeedProfile>()];
    }
}

/// <summary>The steps of one sub-source.</summary>
/// <param name="Part">The sub-source.</param>
/// <param name="Budget">Its steps, under the name of its vehicle.</param>
public sealed record PartBudget(SubSource Part, Budget Budget);

/// <summary>How a source's level becomes the level at a receiver. Each step is the decibels that it adds.</summary>
public sealed record Budget
{
    internal Budget(string name) => Name = name;

    /// <summary>What the source is.</summary>
    public string Name { get; }

    /// <summary>The level in dBA of the same traffic on endless lanes 15.24 m away, in a free field.</summary>
    public double Source { get; internal init; }

    /// <summary>The real distance and length of the lanes.</summary>
    public double Distance { get; internal init; }

    /// <summary>The ground and its shape, with no obstacles on it.</summary>
    public double Ground { get; internal init; }

    /// <summary>Walls, berms and buildings.</summary>
    public double Barriers { get; internal init; }

    /// <summary>Foliage.</summary>
    public double Trees { get; internal init; }

    /// <summary>Absorption by the air.</summary>
    public double Air { get; internal init; }

    /// <summary>Sound from walls and facades.</summary>
    public double Reflections { get; internal init; }

    /// <summary>Wind, the layering of the air, and turbulence. All other steps are those of still air.</summary>
    public double Weather { get; internal init; }

    /// <summary>The level at the receiver in dBA.</summary>
    public double Leq => Source + Distance + Ground + Barriers + Trees + Air + Reflections + Weather;
}

/// <summary>The sound of one roadway that comes by one kind of path.</summary>
/// <param name="Roadway">The roadway's name.</param>
/// <param name="Way">The kind of path, such as "direct" or "off barrier 'north'".</param>
/// <param name="Leq">Its level in dBA.</param>
/// <param name="Loudest">The point of the road where it is loudest for each metre of lane.</param>
public sealed record PathGroup(string Roadway, string Way, double Leq, SitePoint Loudest);
