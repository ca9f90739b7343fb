using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>The changes that a sweep makes, to the chosen roadways and barriers; choosing none chooses all.</summary>
internal sealed class SiteChanges(IReadOnlyCollection<string> roadways, IReadOnlyCollection<string> barriers)
{
    /// <summary>One result per pavement and value, so that equal pavements stay one object.</summary>
    private readonly Dictionary<(Pavement, string, double), Pavement> derived = [];

    public Site Pavement(Site site, Pavement pavement) => Pavements(site, _ => pavement);

    public Site Efr(Site site, double efr) =>
        Pavements(site, pavement => pavement with { Surface = Ground.FromEfr(efr) });

    public Site Texture(Site site, double depth) =>
        Derive(site, "texture", depth, TextureEffect.Refusal, pavement => TextureEffect.Adjust(pavement, depth));

    public Site Age(Site site, double years) =>
        Derive(
            site,
            "age",
            years,
            pavement => AgeSeries.Refusal(pavement, years),
            pavement => AgeSeries.Adjust(pavement, years)
        );

    public Site Speed(Site site, Speed speed) =>
        Roads(site, road => road.MapFlows(flow => flow with { Speed = speed }));

    public Site Volume(Site site, double factor) =>
        Roads(site, road => road.MapFlows(flow => flow with { Volume = flow.Volume * factor }));

    /// <summary>Heavy trucks become this part of each lane's vehicles, whose total stays the same.</summary>
    public Site TruckShare(Site site, double share) =>
        Roads(site, road =>
            road with
            {
                Lanes = [.. road.Lanes.Select(lane => lane with { Traffic = WithTrucks(lane.Traffic, share) })],
                Stretches =
                [
                    .. road.Stretches.Select(stretch =>
                        stretch with
                        {
                            Traffic = stretch.Traffic.ToImmutableDictionary(
                                given => given.Key,
                                given =>
                                    WithTrucks(
                                        Flow.Replace(
                                            road.Lanes.First(lane => lane.Name == given.Key).Traffic,
                                            given.Value
                                        ),
                                        share
                                    )
                            ),
                        }
                    ),
                ],
            }
        );

    public Site BarrierHeight(Site site, Length height) => Barriers(site, wall => wall.Level(height));

    /// <summary>Adds to the height at every point; none goes under zero.</summary>
    public Site RaiseBarriers(Site site, double metres)
    {
        Length Raised(Length height) => Length.FromMetres(Math.Clamp(height.Metres + metres, 0, SiteCheck.LargestSize));
        return metres == 0 ? site : Barriers(site, wall => wall.MapHeights(Raised));
    }

    public IEnumerable<NoiseBarrier> ChosenBarriers(Site site) =>
        site.Barriers.Where(wall => barriers.Count == 0 || barriers.Contains(wall.Name));

    private static ImmutableArray<Flow> WithTrucks(ImmutableArray<Flow> traffic, double share) =>
        [
            .. traffic
                .GroupBy(flow => flow.Hour)
                .SelectMany(hour =>
                {
                    // A lane without one of the two kinds gains it at the speed of its main flow.
                    double total = hour.Sum(flow => flow.Volume);
                    IEnumerable<Flow> Scaled(Vehicle standIn, double part)
                    {
                        Flow[] kind =
                        [
                            .. hour.Where(flow =>
                                flow.Volume > 0
                                && (flow.Vehicle.Class == VehicleClass.HeavyTruck) == (standIn == Vehicle.HeavyTruck)
                            ),
                        ];
                        return kind.Length == 0
                            ? [hour.MaxBy(flow => flow.Volume)! with { Vehicle = standIn, Volume = part * total }]
                            : kind.Select(flow =>
                                flow with
                                {
                                    Volume = flow.Volume * part * total / kind.Sum(other => other.Volume),
                                }
                            );
                    }

                    return Scaled(Vehicle.Auto, 1 - share).Concat(Scaled(Vehicle.HeavyTruck, share));
                }),
        ];

    private Site Derive(
        Site site,
        string what,
        double value,
        Func<Pavement, string?> refusal,
        Func<Pavement, Pavement> adjust
    ) => Pavements(site, pavement => derived.TryGetValue((pavement, what, value), out Pavement? known) ? known
            : refusal(pavement) is { } reason ? throw new StudyException(reason)
            : derived[(pavement, what, value)] = adjust(pavement));

    private Site Pavements(Site site, Func<Pavement, Pavement> change) =>
        Roads(site, road =>
            road with
            {
                Pavement = change(road.Pavement),
                Stretches =
                [
                    .. road.Stretches.Select(stretch =>
                        stretch with
                        {
                            Pavement = stretch.Pavement is null ? null : change(stretch.Pavement),
                        }
                    ),
                ],
            }
        );

    private Site Roads(Site site, Func<Roadway, Roadway> change) =>
        site with
        {
            Roadways =
            [
                .. site.Roadways.Select(road =>
                    roadways.Count == 0 || roadways.Contains(road.Name) ? change(road) : road
                ),
            ],
        };

    private Site Barriers(Site site, Func<NoiseBarrier, NoiseBarrier> change) =>
        ChosenBarriers(site).ToHashSet() is { Count: > 0 } chosen
            ? site with
            {
                Barriers = [.. site.Barriers.Select(wall => chosen.Contains(wall) ? change(wall) : wall)],
            }
            : throw new StudyException("the scenario has no barrier; add one, with 'height 0' if it is not built yet");
}
