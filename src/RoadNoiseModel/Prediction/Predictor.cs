using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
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
        var simulation = new Simulation(site, options);
        var emitter = new Emitter(simulation.Site, simulation.Scene.Lanes);
        SiteEmission emission = emitter.At(null);
        Dictionary<int, SiteEmission> hourly = emitter.Hours.Known.ToDictionary(hour => hour, hour => emitter.At(hour));

        ReceiverLevel Heard(Receiver receiver, Transfer transfer)
        {
            Spectrum? total = transfer.Total(emission);
            return new ReceiverLevel(receiver)
            {
                Spectrum = total,
                Reason = total is null ? SilentHour : null,
                Hourly = hourly.ToImmutableSortedDictionary(
                    hour => hour.Key,
                    hour => transfer.Total(hour.Value)?.Level
                ),
                Contributions = options.Contributions ? Contributions(simulation.Site, transfer, emission) : [],
            };
        }

        static ReceiverLevel Refused(Receiver receiver, string reason) => new(receiver) { Reason = reason };

        return [.. simulation.Trace(Heard, Refused, cancellation)];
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
