using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>One kind of vehicle on one lane.</summary>
internal readonly record struct LaneVehicle(SourceLane Lane, string Vehicle);

/// <summary>The energy of each lane and vehicle after each step of a <see cref="Budget"/>.</summary>
internal sealed class BudgetSteps
{
    private readonly Dictionary<LaneVehicle, double> atSource;
    private readonly Dictionary<LaneVehicle, double> afterDistance;
    private readonly Dictionary<LaneVehicle, double> afterGround;
    private readonly Dictionary<LaneVehicle, double> afterBarriers;
    private readonly Dictionary<LaneVehicle, double> afterTrees;
    private readonly Dictionary<LaneVehicle, double> afterAir;
    private readonly Dictionary<LaneVehicle, double> afterReflections;

    /// <summary>Takes the transfer's own pieces through each step, and leaves its gains spoilt.</summary>
    public BudgetSteps(Transfer transfer, SiteEmission emission, Simulation simulation, Listener listener)
    {
        Dictionary<LaneVehicle, double> Direct(Scene scene, Stage stage)
        {
            RetraceDirect(transfer, new PathEvaluator(scene, simulation.Site, stage), listener);
            return Energies(transfer, emission);
        }

        var bare = new Scene(WithoutObstacles(simulation.Site));
        afterReflections = Energies(transfer, emission);
        afterDistance = Direct(bare, Stage.Spreading);
        afterGround = Direct(bare, Stage.Surface);
        afterBarriers = Direct(simulation.Scene, Stage.Surface);
        afterTrees = Direct(simulation.Scene, Stage.Foliage);
        afterAir = Direct(simulation.Scene, Stage.Air);

        // An endless lane at distance d has a spreading integral of pi / d.
        Dictionary<SourceLane, double> spreading = DirectSpreading(transfer);
        atSource = afterDistance.ToDictionary(
            part => part.Key,
            part => part.Value * Math.PI / ReferenceSite.Distance / spreading.GetValueOrDefault(part.Key.Lane)
        );
    }

    /// <summary>A budget for each name that the sources are given, loudest first.</summary>
    public ImmutableArray<Budget> By(Func<LaneVehicle, string> nameOf) =>
        [.. atSource.Keys.GroupBy(nameOf).Select(BudgetOf).OrderByDescending(budget => budget.Leq)];

    /// <summary>Walls and berms keep their bases, which still shape the ground.</summary>
    private static Site WithoutObstacles(Site site) =>
        site.Map(item => item is RaisedLine line ? line.Level(default) : item) with
        {
            Buildings = [],
        };

    private static Dictionary<LaneVehicle, double> Energies(Transfer transfer, SiteEmission emission) =>
        transfer
            .Split(emission, (piece, source) => new LaneVehicle(transfer.Lanes[piece.Lane], source.Vehicle.Name))
            .ToDictionary(part => part.Key, part => part.Value.Energy);

    private static void RetraceDirect(Transfer transfer, PathEvaluator evaluator, in Listener listener)
    {
        foreach (ref readonly Piece piece in transfer.Pieces.Items)
        {
            Span<float> gains = transfer.GainsOf(piece);
            gains.Clear();
            if (piece.Beam == 0)
            {
                evaluator.Evaluate(transfer.Lanes[piece.Lane], piece.Centre, transfer.Beams.Items, 0, listener, gains);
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

    private Budget BudgetOf(IGrouping<string, LaneVehicle> sources)
    {
        double Level(Dictionary<LaneVehicle, double> step) => Decibels.FromEnergy(sources.Sum(source => step[source]));

        return new Budget(sources.Key)
        {
            Source = Level(atSource),
            Distance = Level(afterDistance) - Level(atSource),
            Ground = Level(afterGround) - Level(afterDistance),
            Barriers = Level(afterBarriers) - Level(afterGround),
            Trees = Level(afterTrees) - Level(afterBarriers),
            Air = Level(afterAir) - Level(afterTrees),
            Reflections = Level(afterReflections) - Level(afterAir),
        };
    }
}
