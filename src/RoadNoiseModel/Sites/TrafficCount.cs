namespace RoadNoiseModel.Sites;

/// <summary>The traffic that was counted on a roadway during a <see cref="Measurement"/>.</summary>
public sealed record TrafficCount
{
    /// <summary>Makes a count for one lane, or with a null lane for all the roadway's lanes together.</summary>
    /// <exception cref="ArgumentException">The roadway or a flow is null.</exception>
    public TrafficCount(string roadway, string? lane, ImmutableArray<Flow> flows)
    {
        Roadway = roadway;
        Lane = lane;
        Flows = flows;
    }

    /// <summary>The name of the roadway.</summary>
    public string Roadway
    {
        get;
        init => field = Guard.NotNull(value, nameof(Roadway));
    }

    /// <summary>The name of the lane; null for all the roadway's lanes together.</summary>
    public string? Lane { get; init; }

    /// <summary>The traffic, in vehicles an hour however long the count lasted.</summary>
    public ImmutableArray<Flow> Flows
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Flows));
    }
}
