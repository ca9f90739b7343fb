using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The level in each version of a site at one place, and the work that it took, in traced paths.</summary>
internal readonly record struct PlaceLevels(float[] Levels, double Work);

/// <summary>The levels anywhere in versions of a site that share one tracing.</summary>
internal sealed class ContourField
{
    /// <summary>About this many pieces of lane are guessed at in the time that one path is traced.</summary>
    private const double GuessesPerPath = 8;

    private readonly Length height;
    private readonly SiteEmission[] emissions;
    private readonly BusyLanes lanes;
    private readonly double widestLane;
    private readonly BoxTree buildings;

    public ContourField(SharedTracing shared, IReadOnlyList<Site> sites, Length height, PredictionOptions options)
    {
        this.height = height;
        SiteIndexes = [.. shared.SiteIndexes];
        emissions = shared.Emissions();

        // Places come in many small batches, so the caller reports the progress.
        Simulation = new Simulation(shared.Leader, options with { Progress = null });
        Site site = Simulation.Site;
        Ground = new ContourGround(sites[SiteIndexes[0]], Simulation);
        Open = new OpenField(Simulation.Scene, shared.Leader.Steering);
        Screens = [.. PlanLines.ScreensOf(site)];
        IEnumerable<PlanLine> laneLines = shared.Leader.Steering.Lanes.SelectMany(LinesOf);
        Dividers = new PlanLines(Screens.Concat(laneLines));
        lanes = new BusyLanes(site);
        widestLane = Simulation.Scene.Lanes.Select(lane => lane.Lane.Width.Metres).DefaultIfEmpty().Max();
        buildings = new BoxTree([.. site.Buildings.Select(building => building.Ring().Bounds)]);
    }

    /// <summary>Where each version stands among the sites that are mapped.</summary>
    public int[] SiteIndexes { get; }

    public Simulation Simulation { get; }

    public ContourGround Ground { get; }

    public OpenField Open { get; }

    public PlanLine[] Screens { get; }

    /// <summary>The screens and the lanes. A level on one side of these says little of the other side.</summary>
    public PlanLines Dividers { get; }

    public bool HasLevel(Vec2 place)
    {
        if (lanes.DistanceFrom(place, ReceiverCheck.Range) is not double toLane)
        {
            return false;
        }

        // The ground is slow to find, and matters only on a lane or in a building.
        bool isInTheOpen = toLane > widestLane / 2 && buildings.FirstAt(place, _ => true) is null;
        return isInTheOpen || Simulation.WhyNoLevel(ReceiverAt(place)) is null;
    }

    /// <summary>Null where there is no level, in any of the versions.</summary>
    public PlaceLevels? At(Vec2 place, ReceiverTracer tracer)
    {
        Receiver receiver = ReceiverAt(place);
        if (Simulation.WhyNoLevel(receiver) is not null)
        {
            return null;
        }

        Transfer transfer = tracer.Trace(Listener.At(receiver));
        float[] levels = Array.ConvertAll(emissions, one => (float)(transfer.Total(one)?.Level ?? double.NaN));
        double work = transfer.Paths + (transfer.Pieces.Count / GuessesPerPath);
        return levels.Any(float.IsNaN) ? null : new PlaceLevels(levels, work);
    }

    private Receiver ReceiverAt(Vec2 place) =>
        new()
        {
            Name = "",
            Position = new SitePoint(place.X, place.Y, Ground.Elevation(place)),
            Height = height,
        };

    private IEnumerable<PlanLine> LinesOf(LaneTraffic traffic)
    {
        Tracing.LanePath lane = Simulation.Scene.Lanes[traffic.Lane];
        return lane.OpenSegments.Select(i => new PlanLine(lane.Points[i].Plan, lane.Points[i + 1].Plan, Height: 0));
    }
}
