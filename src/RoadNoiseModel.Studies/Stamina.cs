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

/// <summary>The method of FHWA-RD-77-108, as in STAMINA, for comparison. It has no spectra: its energy is all put in the 500 Hz band.</summary>
internal static class Stamina
{
    public const string Limits =
        "STAMINA (FHWA-RD-77-108) knows only hard or soft default ground and the one most effective barrier. It ignores pavements, zones, "
        + "trees, building rows, reflections, air, grades and flow control, and counts buses and motorcycles as medium trucks.";

    /// <summary>Metres.</summary>
    private const double Reference = 15,
        Wavelength = 343.0 / 550;

    /// <summary>Ground with less flow resistivity, in cgs rayls, is soft: loose soil is, and hard soil is not.</summary>
    private const double SoftEfr = 2000;

    /// <summary>Metres that a corner must stand above the ground between source and receiver to be a barrier.</summary>
    private const double LowestBarrier = 0.3;

    private static readonly int Band = Bands.Centres.IndexOf(500);

    /// <summary>dBA at 15 m.</summary>
    public static double Emission(VehicleClass vehicle, double kmh) =>
        vehicle switch
        {
            VehicleClass.Auto => (38.1 * Math.Log10(kmh)) - 2.4,
            VehicleClass.HeavyTruck => (24.6 * Math.Log10(kmh)) + 38.5,
            _ => (33.9 * Math.Log10(kmh)) + 16.4,
        };

    /// <summary>Decibels behind a barrier, by Fresnel number.</summary>
    public static double BarrierLoss(double fresnel, double limit)
    {
        double y = Math.Sqrt(2 * Math.PI * Math.Abs(fresnel));
        return fresnel <= -0.1916 ? 0
            : y < 1e-9 ? 5
            : Math.Clamp(5 + (20 * Math.Log10(y / (fresnel < 0 ? Math.Tan(y) : Math.Tanh(y)))), 0, limit);
    }

    public static ImmutableArray<ReceiverLevel> Predict(
        Site site,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        var simulation = new Simulation(site, options);
        int busiest = new TrafficHours(site).Busiest;
        return
        [
            .. simulation.Visit(
                () => (Tracer: new ProfileTracer(simulation.Scene), Cutter: new LaneCutter(Precision.Fine)),
                (tools, receiver) =>
                {
                    Contribution[] parts =
                    [
                        .. simulation
                            .Scene.Lanes.SelectMany(lane =>
                                Energies(
                                    simulation,
                                    lane,
                                    Listener.At(receiver),
                                    lane.DesignHour(busiest),
                                    tools.Tracer,
                                    tools.Cutter
                                )
                            )
                            .GroupBy(part => (part.Lane.RoadwayIndex, part.Vehicle), part => part.Energy)
                            .Select(part => new Contribution(
                                site.Roadways[part.Key.RoadwayIndex],
                                part.Key.Vehicle,
                                Spectrum.FromEnergies(band => band == Band ? part.Sum() : 0)
                            )),
                    ];
                    return parts.Length == 0
                        ? new ReceiverLevel(receiver) { Reason = Predictor.SilentHour }
                        : new ReceiverLevel(receiver)
                        {
                            Spectrum = Spectrum.Sum(parts.Select(part => part.Spectrum)),
                            Contributions = [.. parts],
                        };
                },
                (receiver, reason) => new ReceiverLevel(receiver) { Reason = reason },
                cancellation
            ),
        ];
    }

    /// <summary>(15 / D)^(1 + a) cos^a / pi over the angle is 15^(1 + a) / (pi r^(2 + a)) along the lane.</summary>
    private static List<(LanePath Lane, Vehicle Vehicle, double Energy)> Energies(
        Simulation simulation,
        LanePath lane,
        Listener listener,
        int? hour,
        ProfileTracer tracer,
        LaneCutter cutter
    )
    {
        List<(LanePath, Vehicle, double)> energies = [];
        double softness = simulation.Site.Ground.Efr < SoftEfr ? 0.5 : 0;
        foreach (
            Cut cut in lane.Road.Roadway.FlowsOf(lane.Lane).Any()
                ? cutter.CutLane(lane, 0, lane.Length, listener.Ear, simulation.Scene.Silhouettes)
                : []
        )
        {
            // The formula measures distance in plan; a receiver straight above a lane keeps its height.
            Vec3 middle = lane.At((cut.From + cut.To) / 2);
            Vec3 eye =
                (middle.Plan - listener.Foot.Plan).Length > listener.Height
                    ? listener.Foot with
                    {
                        Z = middle.Z,
                    }
                    : listener.Ear;
            (double spreading, double centre) = lane.Spreading(cut.From, cut.To, eye);
            Vec3 source = lane.At(centre);
            RoadSegment segment = lane.Road.Segments[lane.SegmentAt(centre)];
            Profile profile = tracer.Trace(
                [source, listener.Foot],
                new PathEnds(source.Z, segment.OnStructure, listener.Foot.Z, listener.Ear.Z)
            );
            double groundLoss = 10 * softness * Math.Log10(source.DistanceTo(eye) / Reference);
            foreach (
                Flow flow in segment.LaneTraffic[lane.LaneIndex].Where(flow => flow.Hour == hour && flow.Volume > 0)
            )
            {
                // A barrier lifts the path off the soft ground, so the two losses do not add.
                double kmh = flow.Speed.KilometresPerHour,
                    barrierLoss = Screening(profile.Points, SourceHeight(flow.Vehicle.Class), listener.Ear.Z);
                double level =
                    Emission(flow.Vehicle.Class, kmh)
                    + Decibels.FromEnergy(Reference * flow.Volume / kmh)
                    - 25
                    - (barrierLoss > 0 ? Math.Max(groundLoss, barrierLoss) : groundLoss);
                energies.Add((lane, flow.Vehicle, Decibels.ToEnergy(level) * Reference * spreading / Math.PI));
            }
        }

        return energies;
    }

    /// <summary>Metres; recalled values.</summary>
    private static double SourceHeight(VehicleClass vehicle) =>
        vehicle switch
        {
            VehicleClass.Auto => 0,
            VehicleClass.HeavyTruck => 2.44,
            _ => 0.7,
        };

    private static double Screening(ReadOnlySpan<ProfilePoint> points, double sourceHeight, double receiverZ)
    {
        double length = points[^1].X,
            sourceZ = points[0].Z + sourceHeight,
            loss = 0;
        for (int i = 1; i < points.Length - 1; i++)
        {
            (double x, double z, _) = points[i];
            if (z > double.Lerp(points[0].Z, points[^1].Z, x / length) + LowestBarrier)
            {
                double detour =
                    double.Hypot(x, z - sourceZ)
                    + double.Hypot(length - x, z - receiverZ)
                    - double.Hypot(length, receiverZ - sourceZ);
                bool blocks = z > double.Lerp(sourceZ, receiverZ, x / length),
                    isWall = points[i - 1].X == x || points[i + 1].X == x;
                loss = Math.Max(loss, BarrierLoss((blocks ? 2 : -2) * detour / Wavelength, isWall ? 20 : 23));
            }
        }

        return loss;
    }
}
