using RoadNoiseModel.Acoustics;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Predicts each measurement with the traffic, the air and the weather that it had.</summary>
internal static class FieldStudy
{
    /// <summary>Decibels. Closer to its background than this, a reading says little about the traffic.</summary>
    private const double LeastAboveBackground = 3;

    /// <summary>FHWA's limit for measuring.</summary>
    private const double StrongWindMph = 12;

    /// <summary>In decibels or mph: lets a value that is exactly at a limit pass, despite binary fractions.</summary>
    private const double RoundingError = 1e-9;

    /// <summary>A reading for each measurement, in their order.</summary>
    public static ImmutableArray<Reading> Readings(
        Site site,
        IReadOnlyList<Measurement> measurements,
        NoiseModel model,
        DistanceClasses distanceClasses,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        Site placed = Placement.Place(site);
        Dictionary<string, Receiver> receivers = placed.Receivers.ToDictionary(receiver => receiver.Name);

        // Measurements that were made in the same conditions share one prediction.
        ILookup<Conditions, int> indexesByConditions = Enumerable
            .Range(0, measurements.Count)
            .ToLookup(index => Conditions.Of(measurements[index], model));

        var readings = new Reading[measurements.Count];
        foreach ((int done, IGrouping<Conditions, int> indexes) in indexesByConditions.Index())
        {
            Site asMeasured = CountedTraffic.Apply(placed, indexes.Key.Counts) with
            {
                Air = indexes.Key.Air ?? placed.Air,
                Weather = indexes.Key.Weather,
                Receivers = [.. indexes.Select(index => receivers[measurements[index].Receiver])],
            };
            PredictionOptions part = options with
            {
                Progress = new PartProgress(options.Progress, done, indexesByConditions.Count),
            };
            ImmutableArray<ReceiverLevel> levels = model.Predict(asMeasured, part, cancellation);
            ImmutableArray<ReceiverLevel> neutral = asMeasured.Weather is null
                ? levels
                : model.Predict(asMeasured.InWeather(null), options with { Progress = null }, cancellation);

            var surroundings = new Surroundings(asMeasured, distanceClasses);
            foreach ((int index, ReceiverLevel level, ReceiverLevel still) in indexes.Zip(levels, neutral))
            {
                Reading reading = Compare(measurements[index], level, model) with
                {
                    Weather = asMeasured.Weather,
                    Neutral = still.Leq,
                };
                readings[index] = surroundings.Locate(reading, level.Receiver.Position.Plan);
            }
        }

        return [.. readings];
    }

    private static Reading Compare(Measurement measurement, ReceiverLevel level, NoiseModel model)
    {
        var reading = new Reading(measurement.Name, measurement.Receiver, measurement.Leq, level.Leq)
        {
            Remark = level.Reason,
            Session = measurement.Session,
            Groups = ImmutableDictionary<Grouping, string>.Empty.Add(Grouping.Site, measurement.Site),
        };
        if (model.HasBands() && level.Spectrum is { } spectrum)
        {
            reading = reading with { Bands = CompareBands(measurement, spectrum) };
        }

        if (measurement.Background is double background)
        {
            reading = WithoutBackground(reading, background);
        }

        if (measurement.Wind?.MilesPerHour > StrongWindMph + RoundingError)
        {
            reading = reading.WithRemark(Invariant($"wind over {StrongWindMph} mph"));
        }

        return reading;
    }

    private static ImmutableArray<BandReading> CompareBands(Measurement measurement, Spectrum predicted) =>
        [
            .. measurement
                .Bands.OrderBy(band => band.Key)
                .Select(band => new BandReading(band.Key, band.Value, predicted.AtHertz(band.Key))),
        ];

    private static Reading WithoutBackground(Reading reading, double background)
    {
        double total = reading.Measured;
        if (total - background < LeastAboveBackground - RoundingError)
        {
            return reading.SetAside(Invariant($"within {LeastAboveBackground} dB of its background"));
        }

        double traffic = Decibels.FromEnergy(Decibels.ToEnergy(total) - Decibels.ToEnergy(background));
        string remark = Invariant($"{total - traffic:0.00} dB of background taken off");
        return reading.WithRemark(remark) with { Measured = traffic };
    }

    /// <summary>Counts are equal only if they are the very same array, as those of one session are.</summary>
    private sealed record Conditions(ImmutableArray<TrafficCount> Counts, Air? Air, Weather? Weather)
    {
        /// <summary>STAMINA knows no weather.</summary>
        public static Conditions Of(Measurement measurement, NoiseModel model) =>
            new(measurement.Counts, measurement.Air, model == NoiseModel.Stamina ? null : measurement.Weather);
    }
}
