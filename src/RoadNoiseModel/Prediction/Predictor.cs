using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Prediction;

/// <summary>Predicts traffic noise levels.</summary>
public static class Predictor
{
    internal const string SilentHour = "no traffic in the design hour";

    /// <summary>Predicts the level at each receiver of a site, in the site's order.</summary>
    /// <exception cref="ArgumentException">The site has a fault, which <see cref="SiteCheck"/> lists.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ImmutableArray<ReceiverLevel> Predict(
        Site site,
        PredictionOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new PredictionOptions();
        var placed = PlacedSite.Of(site);
        var simulation = new Simulation(placed, options);
        SiteEmission emission = placed.Emission;
        List<HourGroup> hourGroups = HourGroup.Of(placed);
        List<SourceLanes> otherLanes =
        [
            .. hourGroups.Skip(1).Select(group => new SourceLanes(simulation.Scene, group.Steering)),
        ];

        // One for each group of hours.
        ReceiverTracer[] NewTracers() => [simulation.NewTracer(), .. otherLanes.Select(simulation.NewTracer)];

        ReceiverLevel Heard(ReceiverTracer[] tracers, Receiver receiver)
        {
            Transfer[] transfers = Array.ConvertAll(tracers, tracer => tracer.Trace(Listener.At(receiver)));
            Spectrum? total = transfers[0].Total(emission);
            var level = new ReceiverLevel(receiver)
            {
                Spectrum = total,
                Reason = total is null ? SilentHour : null,
                Hourly = Hourly(hourGroups, transfers),
            };
            if (!options.Contributions)
            {
                return level;
            }

            tracers[0].TraceEveryPiece(emission);
            return level with { Contributions = Contributions(simulation.Site, transfers[0], emission) };
        }

        static ReceiverLevel Refused(Receiver receiver, string reason) => new(receiver) { Reason = reason };

        return [.. simulation.Visit(NewTracers, Heard, Refused, cancellation)];
    }

    private static ImmutableSortedDictionary<int, double?> Hourly(List<HourGroup> groups, Transfer[] transfers)
    {
        ImmutableSortedDictionary<int, double?>.Builder levels = ImmutableSortedDictionary.CreateBuilder<
            int,
            double?
        >();
        foreach ((HourGroup group, Transfer transfer) in groups.Zip(transfers))
        {
            foreach ((int hour, SiteEmission emission) in group.Emissions)
            {
                levels.Add(hour, transfer.Total(emission)?.Level);
            }
        }

        return levels.ToImmutable();
    }

    /// <summary>In the order of the roadways, and within each by the class of vehicle.</summary>
    private static ImmutableArray<Contribution> Contributions(Site site, Transfer transfer, SiteEmission emission)
    {
        Dictionary<RoadwayVehicle, Spectrum> parts = transfer.Split(emission, (piece, source) =>
            new RoadwayVehicle(transfer.Lanes[piece.Lane].Path.RoadwayIndex, source.Vehicle)
        );
        return
        [
            .. parts
                .Where(part => part.Value.Energy > 0)
                .OrderBy(part => part.Key.Roadway)
                .ThenBy(part => part.Key.Vehicle.Class)
                .Select(part => new Contribution(site.Roadways[part.Key.Roadway], part.Key.Vehicle, part.Value)),
        ];
    }

    private readonly record struct RoadwayVehicle(int Roadway, Vehicle Vehicle);
}
