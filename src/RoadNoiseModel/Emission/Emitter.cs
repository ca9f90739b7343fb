using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Emission;

/// <summary>Turns the traffic of a placed site into line sources.</summary>
internal sealed class Emitter(Site site, LanePath[] lanes)
{
    private readonly Dictionary<(Vehicle, Pavement, Throttle), VehicleEmission> emissions = [];
    private readonly Dictionary<(Vehicle, Pavement, Throttle, Speed), (double[] Tyres, double[] Upper)> strengths = [];
    private readonly int[] feeders = lanes.Any(LaneDriver.Hinders)
        ? LaneLinks.Feeders(lanes)
        : [.. lanes.Select(_ => -1)];

    public TrafficHours Hours { get; } = new(site);

    /// <summary>The emission in an hour of the day, or in the design hour.</summary>
    public SiteEmission At(int? hour)
    {
        var stretches = new EmissionStretch[lanes.Length][];
        var leaving = new List<Slowed>?[lanes.Length];
        foreach (int index in LaneLinks.Downstream(feeders))
        {
            LanePath lane = lanes[index];
            int? wanted = hour ?? lane.DesignHour(Hours.Busiest);
            List<Slowed> slowed = leaving[index] = [.. (feeders[index] < 0 ? null : leaving[feeders[index]]) ?? []];
            stretches[index] = Stretches(
                LaneDriver.Drive(
                    lane,
                    flows => [.. flows.Where(flow => flow.Hour == wanted && flow.Volume > 0)],
                    slowed
                )
            );
        }

        return new SiteEmission(stretches);
    }

    private EmissionStretch[] Stretches(List<LaneCell> cells) =>
        [
            .. cells
                .Where((cell, i) => i == cells.Count - 1 || !ReferenceEquals(cell.Motions, cells[i + 1].Motions))
                .Select(cell => new EmissionStretch(
                    cell.To,
                    [.. cell.Motions.SelectMany(motion => SourcesOf(motion.Flow, cell.Pavement, motion.Throttle))]
                )),
        ];

    private LineSource[] SourcesOf(Flow flow, Pavement pavement, Throttle throttle)
    {
        Vehicle vehicle = flow.Vehicle;
        if (
            !strengths.TryGetValue(
                (vehicle, pavement, throttle, flow.Speed),
                out (double[] Tyres, double[] Upper) strength
            )
        )
        {
            if (!emissions.TryGetValue((vehicle, pavement, throttle), out VehicleEmission? emission))
            {
                emissions[(vehicle, pavement, throttle)] = emission = new VehicleEmission(vehicle, pavement, throttle);
            }

            (Spectrum tyres, Spectrum upper) = emission.SubSources(flow.Speed);
            strength = (
                Strength(tyres, vehicle.TyreHeight, flow.Speed),
                Strength(upper, vehicle.UpperHeight, flow.Speed)
            );
            strengths[(vehicle, pavement, throttle, flow.Speed)] = strength;
        }

        return
        [
            new(vehicle, vehicle.TyreHeight.Metres, strength.Tyres, flow.Volume),
            new(vehicle, vehicle.UpperHeight.Metres, strength.Upper, flow.Volume),
        ];
    }

    /// <summary>An endless lane at distance d has a spreading integral of pi / d.</summary>
    private static double[] Strength(Spectrum max, Length height, Speed speed)
    {
        double scale = VehicleEmission.HourlyOverMax(speed, 1) * ReferenceSite.Distance / Math.PI;
        ReadOnlySpan<double> site = ReferenceSite.Gain(height.Metres).Energies;
        var strength = new double[Bands.Count];
        for (int band = 0; band < strength.Length; band++)
        {
            strength[band] = scale * max.Energies[band] / site[band];
        }

        return strength;
    }
}
