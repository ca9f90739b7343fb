using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Prediction;

/// <summary>How a source's level becomes the level at a receiver. The source is in dBA; each step is the decibels that it adds.</summary>
/// <param name="Name">What the source is.</param>
/// <param name="Source">The same traffic on endless lanes 15.24 m away, in a free field.</param>
/// <param name="Distance">The real distance and length of the lanes.</param>
/// <param name="Ground">The ground and its shape, with no obstacles on it.</param>
/// <param name="Barriers">Walls, berms and buildings.</param>
/// <param name="Trees">Foliage.</param>
/// <param name="Air">Air absorption.</param>
/// <param name="Reflections">Sound from walls and facades.</param>
internal sealed record Budget(
    string Name,
    double Source,
    double Distance,
    double Ground,
    double Barriers,
    double Trees,
    double Air,
    double Reflections
)
{
    public double Leq => Source + Distance + Ground + Barriers + Trees + Air + Reflections;
}

/// <summary>The sound of one roadway that comes by one kind of path, and the point on the road where that is loudest per metre.</summary>
internal sealed record PathGroup(string Roadway, string Way, double Leq, Vec3 Loudest);

/// <summary>Why one receiver has its level. Every list is loudest first.</summary>
internal sealed record Explanation(
    Receiver Receiver,
    string? Reason,
    Budget? Total,
    Budget[] Roadways,
    Budget[] Vehicles,
    PathGroup[] Paths
)
{
    public static Explanation Of(Site site, int receiverIndex, PredictionOptions options)
    {
        var simulation = new Simulation(site, options);
        site = simulation.Site;
        Receiver receiver = site.Receivers[receiverIndex];
        if (simulation.WhyNoLevel(receiver) is { } reason)
        {
            return new Explanation(receiver, reason, null, [], [], []);
        }

        SiteEmission emission = new Emitter(site, simulation.Scene.Lanes).At(null);
        Transfer transfer = simulation.NewTracer().Trace(Listener.At(receiver));
        if (transfer.Total(emission) is null)
        {
            return new Explanation(receiver, Predictor.SilentHour, null, [], [], []);
        }

        PathGroup[] paths = PathsOf(transfer, emission, simulation.Scene);
        Dictionary<(int Lane, string Vehicle), double>[] stages = Stages(
            transfer,
            emission,
            simulation,
            Listener.At(receiver)
        );
        Budget[] Budgets(Func<(int Lane, string Vehicle), string> nameOf) =>
            [
                .. stages[0]
                    .Keys.GroupBy(nameOf)
                    .Select(group =>
                        (
                            group.Key,
                            L: Array.ConvertAll(stages, stage => Decibels.FromEnergy(group.Sum(key => stage[key])))
                        )
                    )
                    .Select(g => new Budget(
                        g.Key,
                        g.L[0],
                        g.L[1] - g.L[0],
                        g.L[2] - g.L[1],
                        g.L[3] - g.L[2],
                        g.L[4] - g.L[3],
                        g.L[5] - g.L[4],
                        g.L[6] - g.L[5]
                    ))
                    .OrderByDescending(budget => budget.Leq),
            ];
        return new Explanation(
            receiver,
            null,
            Budgets(_ => "all")[0],
            Budgets(key => transfer.Lanes[key.Lane].Path.Road.Roadway.Name),
            Budgets(key => key.Vehicle),
            paths
        );
    }

    /// <summary>The energy of each lane and vehicle after each step of a <see cref="Budget"/>, over the same pieces. It spoils the transfer.</summary>
    private static Dictionary<(int Lane, string Vehicle), double>[] Stages(
        Transfer transfer,
        SiteEmission emission,
        Simulation simulation,
        Listener listener
    )
    {
        Dictionary<(int Lane, string Vehicle), double> Energies() =>
            transfer
                .Split(emission, (piece, source) => (piece.Lane, source.Vehicle.Name))
                .ToDictionary(part => part.Key, part => part.Value.Energy);
        Dictionary<(int Lane, string Vehicle), double> Direct(Scene scene, Stage stage)
        {
            var evaluator = new PathEvaluator(scene, simulation.Site, stage);
            foreach (ref readonly Piece piece in transfer.Pieces.Items)
            {
                transfer.GainsOf(piece).Clear();
                if (piece.Beam == 0)
                {
                    evaluator.Evaluate(
                        transfer.Lanes[piece.Lane],
                        piece.Centre,
                        transfer.Beams.Items,
                        0,
                        listener,
                        transfer.GainsOf(piece)
                    );
                }
            }

            return Energies();
        }

        // Walls and berms of no height still shape the ground.
        var bare = new Scene(
            simulation.Site.Map(item => item is RaisedLine line ? line.Level(default) : item) with
            {
                Buildings = [],
            }
        );
        Dictionary<(int Lane, string Vehicle), double> whole = Energies(),
            spread = Direct(bare, Stage.Spreading);
        ILookup<int, double> spreading = transfer
            .Pieces.Items.ToArray()
            .Where(piece => piece.Beam == 0)
            .ToLookup(piece => piece.Lane, piece => piece.Spreading);
        return
        [
            spread.ToDictionary(
                part => part.Key,
                part => part.Value * Math.PI / ReferenceSite.Distance / spreading[part.Key.Lane].Sum()
            ),
            spread,
            Direct(bare, Stage.Surface),
            Direct(simulation.Scene, Stage.Surface),
            Direct(simulation.Scene, Stage.Foliage),
            Direct(simulation.Scene, Stage.Air),
            whole,
        ];
    }

    private static PathGroup[] PathsOf(Transfer transfer, SiteEmission emission, Scene scene) =>
        [
            .. transfer
                .Split(emission, (piece, _) =>
                    (piece.Lane, piece.Beam, piece.Centre, Length: (piece.To - piece.From) * piece.Scale)
                )
                .Where(part => part.Value.Energy > 0)
                .Select(part =>
                    (
                        part.Key.Beam,
                        part.Key.Length,
                        part.Value.Energy,
                        transfer.Lanes[part.Key.Lane].Path,
                        part.Key.Centre
                    )
                )
                .GroupBy(part =>
                    (part.Path.Road.Roadway.Name, Way: Way(scene, transfer.Beams, part.Beam, part.Path.At(part.Centre)))
                )
                .Select(group =>
                    (
                        group.Key,
                        Energy: group.Sum(part => part.Energy),
                        Best: group.MaxBy(part => part.Energy / part.Length)
                    )
                )
                .Select(group => new PathGroup(
                    group.Key.Name,
                    group.Key.Way,
                    Decibels.FromEnergy(group.Energy),
                    group.Best.Path.At(group.Best.Centre)
                ))
                .OrderByDescending(path => path.Leq),
        ];

    private static string Way(Scene scene, Buffer<Beam> beams, int beam, Vec3 source)
    {
        if (beams[beam].Mirror is { } mirror)
        {
            return beams[beam].Parent == 0 ? $"off {mirror.Owner.Label}" : "off several walls";
        }

        var line = new Sightline(source.Plan, beams[0].Eye.Plan);
        var found = new Buffer<int>();
        var crossings = new Crossings();
        scene.FeatureTree.Search(line, found);
        bool IsCrossed(Feature feature)
        {
            crossings.Clear();
            crossings.BeginLeg(line.Length);
            feature.Cut(line, crossings);
            return crossings.Walls.Count + crossings.Solids.Count + crossings.Rows.Count + crossings.Trees.Count > 0;
        }

        string[] obstacles =
        [
            .. found
                .Items.ToArray()
                .Select(i => scene.Features[i])
                .Where(IsCrossed)
                .Select(feature => feature.Obstacle!.Label)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        return obstacles.Length == 0 ? "direct"
            : obstacles.Length > 2 ? "across several obstacles"
            : $"across {string.Join(" and ", obstacles)}";
    }
}
