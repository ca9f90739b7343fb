using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A stream of vehicles of one kind.</summary>
/// <param name="Vehicle">The kind.</param>
/// <param name="Volume">Vehicles an hour.</param>
/// <param name="Speed">Their mean speed where nothing hinders them.</param>
public sealed record Flow(Vehicle Vehicle, double Volume, Speed Speed)
{
    /// <summary>
    /// The hour of the day that it starts, 0 to 23; or null for the design hour, whose level is the Leq.
    /// </summary>
    public int? Hour
    {
        get;
        init => field = value is null ? null : (int)Guard.Between(value.Value, 0, TrafficHours.HoursInADay - 1);
    }

    /// <summary>The flows, with those of the same vehicle and hour replaced by the given ones.</summary>
    internal static ImmutableArray<Flow> Replace(ImmutableArray<Flow> flows, ImmutableArray<Flow> given)
    {
        IEnumerable<Flow> kept = flows.Where(flow => !given.Any(flow.HasSameVehicleAndHour));
        return [.. kept, .. given];
    }

    private bool HasSameVehicleAndHour(Flow other) => other.Vehicle.Name == Vehicle.Name && other.Hour == Hour;
}
