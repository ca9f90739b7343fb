using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Gives a site the traffic that was counted during a measurement.</summary>
internal static class CountedTraffic
{
    /// <summary>A count replaces all the traffic of the lanes that it covers. Other lanes keep theirs.</summary>
    public static Site Apply(Site site, IEnumerable<TrafficCount> counts)
    {
        foreach (TrafficCount count in counts)
        {
            site = site with
            {
                Roadways = [.. site.Roadways.Select(road => road.Name == count.Roadway ? Counted(road, count) : road)],
            };
        }

        return site;
    }

    private static Roadway Counted(Roadway road, TrafficCount count) =>
        road with
        {
            Lanes = [.. road.Lanes.Select(lane => Covers(count, lane.Name) ? Counted(road, lane, count) : lane)],
            Stretches = [.. road.Stretches.Select(stretch => WithoutCountedLanes(stretch, count))],
        };

    private static bool Covers(TrafficCount count, string lane) => count.Lane is null || count.Lane == lane;

    private static Lane Counted(Roadway road, Lane lane, TrafficCount count)
    {
        if (count.Lane is not null)
        {
            return lane with { Traffic = count.Flows };
        }

        return lane with
        {
            Traffic = [.. count.Flows.Select(flow => flow with { Volume = flow.Volume * Share(road, lane, flow) })],
        };
    }

    /// <summary>
    /// A lane's part of a count for the whole roadway: that which it usually has of the vehicle, or an equal part if
    /// the roadway usually has none.
    /// </summary>
    private static double Share(Roadway road, Lane lane, Flow counted)
    {
        double usualTotal = road.Lanes.Sum(any => UsualVolume(any, counted.Vehicle.Name));
        return usualTotal > 0 ? UsualVolume(lane, counted.Vehicle.Name) / usualTotal : 1.0 / road.Lanes.Length;
    }

    private static double UsualVolume(Lane lane, string vehicle) =>
        lane.Traffic.Where(flow => flow.Vehicle.Name == vehicle).Sum(flow => flow.Volume);

    /// <summary>A stretch's own traffic would override the count.</summary>
    private static RoadStretch WithoutCountedLanes(RoadStretch stretch, TrafficCount count)
    {
        IEnumerable<string> countedLanes = stretch.Traffic.Keys.Where(lane => Covers(count, lane));
        return stretch with { Traffic = stretch.Traffic.RemoveRange(countedLanes) };
    }
}
