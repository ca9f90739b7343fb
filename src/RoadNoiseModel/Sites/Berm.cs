using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A bank of earth, centred on its path, with sloping sides and ends.</summary>
public sealed record Berm : RaisedLine
{
    /// <summary>The width of its flat top.</summary>
    public Length TopWidth { get; init; }

    /// <summary>The run of the left side for each unit of rise, looking along the path; 2 by default.</summary>
    public double LeftSlope { get; init; } = 2;

    /// <summary>The same for the right side.</summary>
    public double RightSlope { get; init; } = 2;

    /// <summary>Its surface, or null for the ground around it.</summary>
    public Ground? Ground { get; init; }

    /// <inheritdoc/>
    public override string Kind => "berm";
}
