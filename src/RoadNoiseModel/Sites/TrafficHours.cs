namespace RoadNoiseModel.Sites;

/// <summary>Which hours of the day a site's traffic describes. An hour is named by its start, from 0 to 23.</summary>
internal sealed class TrafficHours
{
    // The hours at which the periods of Ldn and Lden start.
    public const int Day = 7;
    public const int Evening = 19;
    public const int Night = 22;

    public const int HoursInADay = 24;

    public TrafficHours(Site site)
    {
        List<LaneHours> lanes = [];
        var volumes = new double[HoursInADay];
        foreach (Roadway road in site.Roadways)
        {
            foreach (Lane lane in road.Lanes.Where(road.HasTrafficOn))
            {
                HashSet<int> stated = [];
                foreach (Flow flow in road.FlowsOf(lane))
                {
                    if (flow.Hour is int hour)
                    {
                        stated.Add(hour);
                        volumes[hour] += flow.Volume;
                    }
                }

                lanes.Add(new LaneHours(road, stated));
            }
        }

        IEnumerable<int> allHours = Enumerable.Range(0, HoursInADay);
        Busiest = allHours.MaxBy(hour => volumes[hour]);
        if (lanes.Any(lane => lane.Stated.Count > 0))
        {
            Known = [.. allHours.Where(hour => lanes.All(lane => lane.Stated.Contains(hour)))];
            Incomplete = [.. lanes.Where(lane => lane.Stated.Count < HoursInADay).Select(lane => lane.Road).Distinct()];
        }
    }

    /// <summary>The hours for which every lane with traffic states its traffic.</summary>
    public ImmutableArray<int> Known { get; } = [];

    /// <summary>The hour with most vehicles. It stands in for the design hour on lanes that give none.</summary>
    public int Busiest { get; }

    /// <summary>Where some lanes have traffic by hour, the roadways that lack it for part of the day.</summary>
    public ImmutableArray<Roadway> Incomplete { get; } = [];

    /// <summary>The hours for which one lane of a roadway states its traffic.</summary>
    private sealed record LaneHours(Roadway Road, HashSet<int> Stated);
}
