using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Sites;

/// <summary>
/// An area of ground other than the default. It has no elevation. Where zones overlap, the smaller one counts.
/// </summary>
public sealed record GroundZone : AreaObject
{
    /// <summary>The ground inside.</summary>
    public required Ground Ground { get; init; }

    /// <inheritdoc/>
    public override string Kind => "zone";
}
