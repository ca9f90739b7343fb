using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>Trees and undergrowth so dense that one cannot see through them.</summary>
public sealed record TreeZone : AreaObject
{
    /// <summary>The height of the canopy above the ground.</summary>
    public required Length Height { get; init; }

    /// <inheritdoc/>
    public override string Kind => "trees";
}
