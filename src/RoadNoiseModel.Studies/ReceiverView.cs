using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies;

/// <summary>The vertical cut from the nearest point of a receiver's loudest lane, in metres from that lane.</summary>
/// <param name="Roadway">The lane's roadway.</param>
/// <param name="Start">That point.</param>
/// <param name="Ground">The ground, with walls and buildings.</param>
/// <param name="SourceHeights">Of the lane's sub-sources, rising.</param>
/// <param name="Ear">The receiver's elevation.</param>
internal sealed record SectionView(
    string Roadway,
    Vec3 Start,
    ProfilePoint[] Ground,
    double[] SourceHeights,
    double Ear
);

/// <summary>What a page shows of one receiver.</summary>
/// <param name="Receiver">With its elevation.</param>
/// <param name="Outcome">Its level.</param>
/// <param name="Sources">The loudest, by roadway and vehicle, in dBA.</param>
/// <param name="Section">Null where there is no level.</param>
/// <param name="Paths">How many paths it took, which measures the work.</param>
internal sealed record ReceiverView(
    Receiver Receiver,
    Outcome Outcome,
    (string Name, double Leq)[] Sources,
    SectionView? Section,
    int Paths
)
{
    private const int MostSources = 6;

    /// <summary>For all the receivers, or for the one at an index.</summary>
    public static ReceiverView[] Of(
        Site site,
        PredictionOptions options,
        CancellationToken cancellation,
        int? only = null
    )
    {
        var simulation = new Simulation(site, options);
        SiteEmission emission = new Emitter(simulation.Site, simulation.Scene.Lanes).At(null);
        return simulation.Visit(
            only is int index ? [simulation.Site.Receivers[index]] : simulation.Site.Receivers,
            () => (Paths: simulation.NewTracer(), Ground: new ProfileTracer(simulation.Scene)),
            (tools, receiver) => Of(receiver, tools.Paths.Trace(Listener.At(receiver)), emission, tools.Ground),
            Silent,
            cancellation
        );
    }

    private static ReceiverView Silent(Receiver receiver, string reason) =>
        new(receiver, new Outcome(null, reason), [], null, 0);

    private static ReceiverView Of(Receiver receiver, Transfer transfer, SiteEmission emission, ProfileTracer ground)
    {
        if (transfer.Total(emission) is not { } total)
        {
            return Silent(receiver, Predictor.SilentHour);
        }

        Dictionary<(int Lane, string Vehicle), Spectrum> parts = transfer.Split(emission, (piece, source) =>
            (piece.Lane, source.Vehicle.Name)
        );
        SourceLane lane = transfer.Lanes[
            parts.GroupBy(part => part.Key.Lane).MaxBy(group => group.Sum(part => part.Value.Energy))!.Key
        ];
        (Listener listener, Vec3[] points) = (Listener.At(receiver), lane.Path.Points);
        (int segment, Vec3 start) = points
            .Zip(points.Skip(1), (a, b) => Vec3.Nearest(a, b, listener.Foot.Plan))
            .Index()
            .MinBy(near => near.Item.DistanceTo(listener.Ear));
        Profile profile = ground.Trace(
            [start, listener.Ear],
            new PathEnds(start.Z, lane.Path.Road.Segments[segment].OnStructure, listener.Foot.Z, listener.Ear.Z)
        );
        return new ReceiverView(
            receiver,
            new Outcome(total, null),
            [
                .. parts
                    .GroupBy(part =>
                        $"{transfer.Lanes[part.Key.Lane].Path.Road.Roadway.Name}: {part.Key.Vehicle.Replace('_', ' ')}"
                    )
                    .Select(group => (group.Key, Leq: Decibels.FromEnergy(group.Sum(part => part.Value.Energy))))
                    .OrderByDescending(source => source.Leq)
                    .Take(MostSources),
            ],
            new SectionView(lane.Path.Road.Roadway.Name, start, profile.Points.ToArray(), lane.Heights, listener.Ear.Z),
            transfer.Pieces.Count
        );
    }
}
