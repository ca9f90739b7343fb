namespace RoadNoiseModel.Sites;

/// <summary>A row of houses with gaps between them, for when their footprints are not known.</summary>
public sealed record BuildingRow : RaisedLine
{
    /// <summary>The part of the row's length that buildings fill, from 0 to 1.</summary>
    public required double Coverage { get; init; }

    /// <inheritdoc/>
    public override string Kind => "building_row";
}
