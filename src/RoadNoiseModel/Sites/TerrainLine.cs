namespace RoadNoiseModel.Sites;

/// <summary>A line on the ground where its slope changes, such as the top or the toe of a bank.</summary>
public sealed record TerrainLine : LineObject
{
    /// <inheritdoc/>
    public override string Kind => "terrain";
}
