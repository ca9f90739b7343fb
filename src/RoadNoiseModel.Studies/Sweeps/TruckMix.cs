using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>Makes heavy trucks a given part of the vehicles on each lane in each hour, and keeps the total.</summary>
internal static class TruckMix
{
    /// <summary>The share is from 0 to 1.</summary>
    public static Roadway Apply(Roadway road, double share) =>
        road with
        {
            Lanes = [.. road.Lanes.Select(lane => lane with { Traffic = Mixed(lane.Traffic, share) })],
            Stretches = [.. road.Stretches.Select(stretch => Mixed(road, stretch, share))],
        };

    /// <summary>A stretch states only the flows that differ, so it is first given the rest from its lane.</summary>
    private static RoadStretch Mixed(Roadway road, RoadStretch stretch, double share)
    {
        ImmutableDictionary<string, ImmutableArray<Flow>> traffic = stretch.Traffic;
        foreach ((string laneName, ImmutableArray<Flow> stated) in stretch.Traffic)
        {
            Lane lane = road.Lanes.First(known => known.Name == laneName);
            traffic = traffic.SetItem(laneName, Mixed(Flow.Replace(lane.Traffic, stated), share));
        }

        return stretch with
        {
            Traffic = traffic,
        };
    }

    private static ImmutableArray<Flow> Mixed(ImmutableArray<Flow> traffic, double share)
    {
        List<Flow> mixed = [];
        foreach (IGrouping<int?, Flow> hour in traffic.GroupBy(flow => flow.Hour))
        {
            Flow[] trucks = [.. hour.Where(flow => flow.Volume > 0 && IsHeavyTruck(flow))];
            Flow[] others = [.. hour.Where(flow => flow.Volume > 0 && !IsHeavyTruck(flow))];
            double total = hour.Sum(flow => flow.Volume);

            // A lane without one of the two kinds gains it at the speed of its main flow.
            Flow main = hour.MaxBy(flow => flow.Volume)!;
            mixed.AddRange(Scaled(others, 1 - share, total, standIn: main with { Vehicle = Vehicle.Auto }));
            mixed.AddRange(Scaled(trucks, share, total, standIn: main with { Vehicle = Vehicle.HeavyTruck }));
        }

        return [.. mixed];
    }

    private static bool IsHeavyTruck(Flow flow) => flow.Vehicle.Class == VehicleClass.HeavyTruck;

    /// <summary>The flows, in their present proportions, made into a share of a total volume.</summary>
    private static IEnumerable<Flow> Scaled(Flow[] flows, double share, double total, Flow standIn)
    {
        if (flows.Length == 0)
        {
            return [standIn with { Volume = share * total }];
        }

        double present = flows.Sum(flow => flow.Volume);
        return flows.Select(flow => flow with { Volume = flow.Volume * share * total / present });
    }
}
