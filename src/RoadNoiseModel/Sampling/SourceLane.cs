using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>A lane that carries traffic, with what the sampling needs to know of it.</summary>
/// <param name="Index">Its place among the scene's lanes.</param>
/// <param name="Path">Its centre line.</param>
/// <param name="Heights">The heights in metres of its sub-sources, rising.</param>
/// <param name="Importance">
/// Its rough loudness, which steers the sampling. It ignores the pavement, so that pavements can share a tracing.
/// </param>
internal sealed record SourceLane(int Index, LanePath Path, double[] Heights, double Importance)
{
    /// <summary>The part of its importance that it keeps in its quietest hour, stretch and version.</summary>
    public double Steadiness { get; private init; }

    private static readonly Remel[] Typical =
    [
        .. Vehicle.BuiltIn.Select(vehicle =>
            NationalData.Curve(vehicle.Class, Pavement.Average.National, Throttle.Cruise).Remel
        ),
    ];

    /// <summary>
    /// The lanes of the scene that carry traffic in any of the sites, which must all have the scene's lanes.
    /// </summary>
    public static SourceLane[] Of(Scene scene, IReadOnlyList<Site> sites)
    {
        List<SourceLane> lanes = [];
        for (int index = 0; index < scene.Lanes.Length; index++)
        {
            LanePath path = scene.Lanes[index];
            Flow[][] traffic =
            [
                .. sites
                    .Select(site => site.Roadways[path.RoadwayIndex])
                    .Select(road => road.FlowsOf(road.Lanes[path.LaneIndex]).Where(flow => flow.Volume > 0).ToArray()),
            ];
            double[] heights = [.. traffic.SelectMany(flows => flows).SelectMany(HeightsOf).Distinct().Order()];
            if (heights.Length > 0)
            {
                double most = traffic.Max(flows =>
                    flows.GroupBy(flow => flow.Vehicle).Sum(vehicle => vehicle.Max(Loudness))
                );
                double least = sites
                    .Select(site => site.Roadways[path.RoadwayIndex])
                    .Min(road => Quietest(road, road.Lanes[path.LaneIndex]));
                lanes.Add(new SourceLane(index, path, heights, most) { Steadiness = least / most });
            }
        }

        return [.. lanes];
    }

    private static double Quietest(Roadway road, Lane lane) =>
        road.FlowsOf(lane)
            .GroupBy(flow => flow.Hour)
            .Select(hour =>
                hour.GroupBy(flow => flow.Vehicle)
                    .Sum(vehicle =>
                        lane.Traffic.Any(flow => flow.Vehicle == vehicle.Key && flow.Hour == hour.Key)
                            ? vehicle.Min(flow => flow.Volume > 0 ? Loudness(flow) : 0)
                            : 0
                    )
            )
            .DefaultIfEmpty()
            .Min();

    private static double[] HeightsOf(Flow flow) => [flow.Vehicle.TyreHeight.Metres, flow.Vehicle.UpperHeight.Metres];

    private static double Loudness(Flow flow) =>
        Acoustics.Decibels.ToEnergy(Typical[(int)flow.Vehicle.Class].MaxLevel(flow.Speed) + flow.Vehicle.Adjustment)
        * VehicleEmission.HourlyOverMax(flow.Speed, flow.Volume);
}
