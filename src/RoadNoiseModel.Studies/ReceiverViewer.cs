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

/// <summary>Traces receivers, and turns their paths into outcomes. One instance serves one thread.</summary>
/// <param name="simulation">The site.</param>
/// <param name="keepsViews">Whether each outcome also gets what a page shows of it.</param>
internal sealed class ReceiverViewer(Simulation simulation, bool keepsViews)
{
    /// <summary>As many as a small chart has room for.</summary>
    private const int MostSources = 6;

    private readonly ReceiverTracer pathTracer = simulation.NewTracer();

    private ProfileTracer GroundTracer => field ??= new ProfileTracer(simulation.Scene);

    /// <summary>The outcome, with its view, at the site's receiver of this name.</summary>
    public static Outcome At(Site site, string name, PredictionOptions options, CancellationToken cancellation)
    {
        var simulation = new Simulation(site, options);
        return simulation.Visit(
            [simulation.Site.Receivers.First(receiver => receiver.Name == name)],
            () => new ReceiverViewer(simulation, keepsViews: true),
            (viewer, receiver) => viewer.Hear(viewer.Trace(receiver), simulation.Emission),
            (_, reason) => new Outcome(null, reason),
            cancellation
        )[0];
    }

    /// <summary>The paths to a receiver. They hold until the next is traced.</summary>
    public Transfer Trace(Receiver receiver) => pathTracer.Trace(Listener.At(receiver));

    public Outcome Hear(Transfer transfer, SiteEmission emission) =>
        transfer.Total(emission) is { } total
            ? new Outcome(total, null) { View = keepsViews ? View(transfer, emission) : null }
            : new Outcome(null, Predictor.SilentHour);

    private ReceiverView View(Transfer transfer, SiteEmission emission)
    {
        Dictionary<LaneVehicle, Spectrum> parts = transfer.Split(emission, (piece, source) =>
            new LaneVehicle(piece.Lane, source.Vehicle.Name)
        );
        SourceLane loudest = transfer.Lanes[LoudestLane(parts)];
        return new ReceiverView(MainSources(parts, transfer), Section(loudest, transfer.Listener));
    }

    private static int LoudestLane(Dictionary<LaneVehicle, Spectrum> parts) =>
        parts.GroupBy(part => part.Key.Lane, part => part.Value).MaxBy(Energy)!.Key;

    private static SourceLevel[] MainSources(Dictionary<LaneVehicle, Spectrum> parts, Transfer transfer)
    {
        string NameOf(LaneVehicle source) =>
            $"{transfer.Lanes[source.Lane].Path.Road.Roadway.Name}: {source.Vehicle.Replace('_', ' ')}";

        return
        [
            .. parts
                .GroupBy(part => NameOf(part.Key), part => part.Value)
                .Select(lanes => new SourceLevel(lanes.Key, Decibels.FromEnergy(Energy(lanes))))
                .OrderByDescending(source => source.Leq)
                .Take(MostSources),
        ];
    }

    private static double Energy(IEnumerable<Spectrum> spectra) => spectra.Sum(spectrum => spectrum.Energy);

    private SectionView Section(SourceLane lane, Listener listener)
    {
        Vec3[] points = lane.Path.Points;
        Vec3 NearestOn(int segment) => Vec3.Nearest(points[segment], points[segment + 1], listener.Foot.Plan);

        int nearestSegment = lane.Path.OpenSegments.MinBy(segment => NearestOn(segment).DistanceTo(listener.Ear));
        Vec3 start = NearestOn(nearestSegment);
        bool isOnStructure = lane.Path.Road.Segments[nearestSegment].OnStructure;
        Profile profile = GroundTracer.Trace(
            [start, listener.Ear],
            new PathEnds(start.Z, isOnStructure, listener.Foot.Z, listener.Ear.Z)
        );
        return new SectionView(
            lane.Path.Road.Roadway.Name,
            start,
            profile.Points.ToArray(),
            lane.Heights,
            listener.Ear.Z
        );
    }

    /// <summary>The index of a lane, and the name of a kind of vehicle on it.</summary>
    private readonly record struct LaneVehicle(int Lane, string Vehicle);
}
