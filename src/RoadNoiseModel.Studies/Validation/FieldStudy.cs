using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Predicts each measurement with the traffic and the air that it had.</summary>
internal static class FieldStudy
{
    /// <summary>Decibels. Closer to its background than this, a reading says little about the traffic.</summary>
    private const double LeastMargin = 3;

    /// <summary>FHWA's limit for measuring, in mph.</summary>
    private const double StrongWind = 12;

    /// <summary>The distance label is given metres to the nearest lane.</summary>
    public static ImmutableArray<Reading> Predict(
        Site site,
        IReadOnlyList<Measurement> measurements,
        NoiseModel model,
        Func<double, string> distanceLabel,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        site = Placement.Place(site);
        Dictionary<string, Receiver> receivers = site.Receivers.ToDictionary(receiver => receiver.Name);
        var readings = new Reading[measurements.Count];
        int done = 0;
        foreach (var alike in measurements.Index().GroupBy(entry => (entry.Item.Counts, entry.Item.Air)))
        {
            Site counted = alike.Key.Counts.Aggregate(site, WithCount) with
            {
                Air = alike.Key.Air ?? site.Air,
                Receivers = [.. alike.Select(entry => receivers[entry.Item.Receiver])],
            };
            LanePath[] lanes =
            [
                .. LanePath
                    .Of(counted)
                    .Where(lane => lane.Road.Roadway.FlowsOf(lane.Lane).Any(flow => flow.Volume > 0)),
            ];
            foreach (
                ((int index, Measurement measurement), ReceiverLevel level) in alike.Zip(
                    model.Predict(counted, options with { Progress = null }, cancellation)
                )
            )
            {
                readings[index] = Located(
                    Compare(measurement, level, model),
                    measurement,
                    counted,
                    lanes,
                    level.Receiver.Position.Plan,
                    distanceLabel
                );
                options.Progress?.Report((double)++done / readings.Length);
            }
        }

        return [.. readings];
    }

    /// <summary>A count replaces all of a lane's traffic. One for a whole roadway is shared as the site shares that vehicle, or evenly.</summary>
    internal static Site WithCount(Site site, TrafficCount count) =>
        site with
        {
            Roadways =
            [
                .. site.Roadways.Select(road =>
                {
                    bool IsCounted(string lane) =>
                        road.Name == count.Roadway && (count.Lane is null || count.Lane == lane);
                    double Usual(Lane lane, Flow flow) =>
                        lane.Traffic.Where(known => known.Vehicle.Name == flow.Vehicle.Name).Sum(known => known.Volume);
                    double Share(Lane lane, Flow flow) =>
                        count.Lane is not null ? 1
                        : road.Lanes.Sum(other => Usual(other, flow)) is > 0 and double all ? Usual(lane, flow) / all
                        : 1.0 / road.Lanes.Length;
                    return road.Name != count.Roadway
                        ? road
                        : road with
                        {
                            Lanes =
                            [
                                .. road.Lanes.Select(lane =>
                                    IsCounted(lane.Name)
                                        ? lane with
                                        {
                                            Traffic =
                                            [
                                                .. count.Flows.Select(flow =>
                                                    flow with
                                                    {
                                                        Volume = flow.Volume * Share(lane, flow),
                                                    }
                                                ),
                                            ],
                                        }
                                        : lane
                                ),
                            ],
                            Stretches =
                            [
                                .. road.Stretches.Select(stretch =>
                                    stretch with
                                    {
                                        Traffic = stretch.Traffic.RemoveRange(stretch.Traffic.Keys.Where(IsCounted)),
                                    }
                                ),
                            ],
                        };
                }),
            ],
        };

    private static Reading Compare(Measurement measurement, ReceiverLevel level, NoiseModel model)
    {
        var reading = new Reading(measurement.Name, measurement.Receiver, measurement.Leq, level.Leq)
        {
            Remark = level.Reason,
            Session = measurement.Session,
            Bands =
                level.Spectrum is { } spectrum && model == NoiseModel.Standard
                    ? [.. measurement.Bands.Select(band => (band.Key, band.Value, spectrum.AtHertz(band.Key)))]
                    : [],
        };
        if (measurement.Background is double background)
        {
            double traffic = Decibels.FromEnergy(Decibels.ToEnergy(measurement.Leq) - Decibels.ToEnergy(background));
            reading =
                measurement.Leq - background < LeastMargin - 1e-9
                    ? reading.Remarking("within 3 dB of its background") with
                    {
                        Counts = false,
                    }
                    : reading.Remarking(
                        FormattableString.Invariant($"{measurement.Leq - traffic:0.00} dB of background taken off")
                    ) with
                    {
                        Measured = traffic,
                    };
        }

        return measurement.Wind?.MilesPerHour > StrongWind + 1e-9 ? reading.Remarking("wind over 12 mph") : reading;
    }

    private static Reading Located(
        Reading reading,
        Measurement measurement,
        Site site,
        LanePath[] lanes,
        Vec2 place,
        Func<double, string> distanceLabel
    )
    {
        (double Distance, string Pavement) nearest = lanes
            .SelectMany(lane =>
                lane.Road.Segments.Select(
                    (segment, i) =>
                        (
                            (Vec3.Nearest(lane.Points[i], lane.Points[i + 1], place).Plan - place).Length,
                            segment.Pavement.Name
                        )
                )
            )
            .DefaultIfEmpty((0, ""))
            .MinBy(segment => segment.Item1);
        Ground ground = site
            .Zones.Select(zone => (zone.Ground, Ring: zone.Ring()))
            .Where(zone => zone.Ring.Contains(place))
            .OrderBy(zone => zone.Ring.Area)
            .Select(zone => zone.Ground)
            .FirstOrDefault(site.Ground);
        return reading with
        {
            Distance = nearest.Distance,
            Groups = reading
                .Groups.Add(Grouping.Site, measurement.Site)
                .Add(Grouping.Distance, distanceLabel(nearest.Distance))
                .Add(Grouping.Ground, ground.Name ?? FormattableString.Invariant($"efr {ground.Efr}"))
                .Add(Grouping.Pavement, nearest.Pavement),
        };
    }
}
