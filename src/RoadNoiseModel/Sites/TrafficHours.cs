namespace RoadNoiseModel.Sites;

/// <summary>Which hours of the day a site's traffic describes.</summary>
internal sealed class TrafficHours
{
    public const int Day = 7,
        Evening = 19,
        Night = 22;

    public TrafficHours(Site site)
    {
        (Roadway Road, Flow[] Flows)[] lanes =
        [
            .. site
                .Roadways.SelectMany(road => road.Lanes.Select(lane => (road, road.FlowsOf(lane).ToArray())))
                .Where(lane => lane.Item2.Any(flow => flow.Volume > 0)),
        ];
        ILookup<int?, Flow> flows = lanes.SelectMany(lane => lane.Flows).ToLookup(flow => flow.Hour);
        Flow[][] byHour = [.. Enumerable.Range(0, 24).Select(hour => flows[hour].ToArray())];
        int Covered(Flow[] lane) =>
            lane.Aggregate(0, (mask, flow) => flow.Hour is int hour ? mask | (1 << hour) : mask);
        int common = lanes.Length == 0 ? 0 : lanes.Aggregate(-1, (mask, lane) => mask & Covered(lane.Flows));
        Known = [.. Enumerable.Range(0, 24).Where(hour => ((common >> hour) & 1) == 1)];
        Busiest = Enumerable.Range(0, 24).MaxBy(hour => byHour[hour].Sum(flow => flow.Volume));
        Incomplete = byHour.All(hour => hour.Length == 0)
            ? []
            : [.. lanes.Where(lane => Covered(lane.Flows) != (1 << 24) - 1).Select(lane => lane.Road).Distinct()];
    }

    /// <summary>The hours for which every lane with traffic states its traffic.</summary>
    public ImmutableArray<int> Known { get; }

    /// <summary>The hour with most vehicles. It stands in for the design hour on lanes that give none.</summary>
    public int Busiest { get; }

    /// <summary>Where some lanes have traffic by hour, the roadways that lack it for part of the day.</summary>
    public ImmutableArray<Roadway> Incomplete { get; }
}
