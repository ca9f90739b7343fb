using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>One kind of vehicle on one lane.</summary>
internal readonly record struct LaneVehicle(SourceLane Lane, string Vehicle);

/// <summary>One sub-source of one kind of vehicle on one lane.</summary>
internal readonly record struct LaneSource(SourceLane Lane, string Vehicle, SubSource Part);

/// <summary>The energy of each lane, vehicle and sub-source after each step of a <see cref="Budget"/>.</summary>
internal sealed class BudgetSteps
{
    private readonly Dictionary<LaneSource, double> atSource;
    private readonly Dictionary<LaneSource, double> afterDistance;
    private readonly Dictionary<LaneSource, double> afterGround;
    private readonly Dictionary<LaneSource, double> afterBarriers;
    private readonly Dictionary<LaneSource, double> afterTrees;
    private readonly Dictionary<LaneSource, double> afterAir;
    private readonly Dictionary<LaneSource, double> afterReflections;
    private readonly Dictionary<LaneSource, double> afterWeather;

    /// <summary>Takes the transfer's own pieces through each step, and leaves its gains spoilt.</summary>
    public BudgetSteps(Transfer transfer, SiteEmission emission, Simulation simulation)
    {
        Dictionary<LaneSource, double> Direct(Scene scene, Stage stage)
        {
            Retrace(transfer, new PathEvaluator(scene, simulation.StillSite, stage), withReflections: false);
            return Energies(transfer, emission);
        }

        var bare = new Scene(WithoutObstacles(simulation.Site));
        afterWeather = Energies(transfer, emission);
        if (simulation.Site.Weather is not null)
        {
            TakeOutWeather(transfer, emission, simulation);
        }

        afterReflections = Energies(transfer, emission);
        afterAir = DirectPart(transfer, emission);
        afterDistance = Direct(bare, Stage.Spreading);

        // The transfer is scaled to the predicted total, and these traces are not. The difference goes to the ground.
        Dictionary<LaneSource, double> allTraced = Direct(simulation.Scene, Stage.Air);
        Dictionary<LaneSource, double> AsPredicted(Dictionary<LaneSource, double> step) =>
            step.ToDictionary(
                part => part.Key,
                part => part.Value > 0 ? part.Value * afterAir[part.Key] / allTraced[part.Key] : 0
            );

        afterGround = AsPredicted(Direct(bare, Stage.Surface));
        afterBarriers = AsPredicted(Direct(simulation.Scene, Stage.Surface));
        afterTrees = AsPredicted(Direct(simulation.Scene, Stage.Foliage));

        // An endless lane at distance d has a spreading integral of pi / d.
        Dictionary<SourceLane, double> spreading = DirectSpreading(transfer);
        atSource = afterDistance.ToDictionary(
            part => part.Key,
            part => part.Value > 0 ? part.Value * Math.PI / ReferenceSite.Distance / spreading[part.Key.Lane] : 0
        );
    }

    /// <summary>A budget for each name that the sources are given, loudest first.</summary>
    /// <param name="nameOf">Names a source.</param>
    /// <param name="part">The one sub-source that counts; null for both.</param>
    public ImmutableArray<Budget> By(Func<LaneSource, string> nameOf, SubSource? part = null) =>
        [
            .. atSource
                .Keys.Where(source => part is null || source.Part == part)
                .GroupBy(nameOf)
                .Where(IsHeardDirectly)
                .Select(BudgetOf)
                .OrderByDescending(budget => budget.Leq),
        ];

    /// <summary>Each kind of vehicle on each lane that is heard, loudest first.</summary>
    public IEnumerable<LaneVehicle> HeardFlows() =>
        afterWeather
            .GroupBy(part => new LaneVehicle(part.Key.Lane, part.Key.Vehicle), part => part.Value)
            .OrderByDescending(energies => energies.Sum())
            .Select(energies => energies.Key);

    /// <summary>Walls and berms keep their bases, which still shape the ground.</summary>
    private static Site WithoutObstacles(Site site) =>
        site.Map(item => item is RaisedLine line ? line.Level(default) : item) with
        {
            Buildings = [],
        };

    private static Dictionary<LaneSource, double> Energies(Transfer transfer, SiteEmission emission) =>
        transfer
            .Split(emission, (piece, source) =>
                new LaneSource(transfer.Lanes[piece.Lane], source.Vehicle.Name, source.Part)
            )
            .ToDictionary(part => part.Key, part => part.Value.Energy);

    /// <summary>Silences the reflections for good.</summary>
    private static Dictionary<LaneSource, double> DirectPart(Transfer transfer, SiteEmission emission)
    {
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            if (piece.Beam != 0)
            {
                piece.Scale = 0;
            }
        }

        return Energies(transfer, emission);
    }

    /// <summary>
    /// Traces the same pieces in still air, and scales them to add up to the level that is predicted there.
    /// </summary>
    private static void TakeOutWeather(Transfer transfer, SiteEmission emission, Simulation simulation)
    {
        Retrace(transfer, new PathEvaluator(simulation.Scene, simulation.StillSite), withReflections: true);
        double? predicted = simulation.NewStillTracer().Trace(transfer.Listener).Total(emission)?.Energy;
        double factor = predicted / transfer.Total(emission)?.Energy ?? 1;
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            piece.GainFactor = factor;
        }
    }

    private static void Retrace(Transfer transfer, PathEvaluator evaluator, bool withReflections)
    {
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            if (withReflections || piece.Beam == 0)
            {
                Span<float> gains = transfer.NewGains(ref piece);
                evaluator.Evaluate(
                    transfer.Lanes[piece.Lane],
                    piece.Centre,
                    transfer.Beams.Items,
                    piece.Beam,
                    transfer.Listener,
                    gains
                );
            }
        }
    }

    private static Dictionary<SourceLane, double> DirectSpreading(Transfer transfer)
    {
        Dictionary<SourceLane, double> spreading = [];
        foreach (ref readonly Piece piece in transfer.Pieces.Items)
        {
            if (piece.Beam == 0)
            {
                SourceLane lane = transfer.Lanes[piece.Lane];
                spreading[lane] = spreading.GetValueOrDefault(lane) + piece.Spreading;
            }
        }

        return spreading;
    }

    /// <summary>A distant road that is left out may still show in a mirror, and then has no steps.</summary>
    private bool IsHeardDirectly(IEnumerable<LaneSource> sources) => sources.Any(source => afterAir[source] > 0);

    private Budget BudgetOf(IGrouping<string, LaneSource> sources)
    {
        double Level(Dictionary<LaneSource, double> step) => Decibels.FromEnergy(sources.Sum(source => step[source]));

        return new Budget(sources.Key)
        {
            Source = Level(atSource),
            Distance = Level(afterDistance) - Level(atSource),
            Ground = Level(afterGround) - Level(afterDistance),
            Barriers = Level(afterBarriers) - Level(afterGround),
            Trees = Level(afterTrees) - Level(afterBarriers),
            Air = Level(afterAir) - Level(afterTrees),
            Reflections = Level(afterReflections) - Level(afterAir),
            Weather = Level(afterWeather) - Level(afterReflections),
        };
    }
}
