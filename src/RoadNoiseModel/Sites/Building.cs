using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A building with a flat, hard roof.</summary>
public sealed record Building : AreaObject
{
    /// <summary>The height of the roof above the mean elevation of the corners.</summary>
    public required Length Height { get; init; }

    /// <summary>What its facades absorb or scatter; by default 0.2, as ISO 9613-2 has for walls with windows.</summary>
    public Absorption Facade { get; init; } = Absorption.FromNrc(0.2);

    /// <inheritdoc/>
    public override string Kind => "building";

    /// <summary>The mean elevation of its corners, in metres. A corner that is repeated counts once.</summary>
    internal double Base => Outline.Distinct().Average(point => point.Z ?? 0);

    /// <summary>The elevation of the roof, in metres.</summary>
    internal double Roof => Base + Height.Metres;
}
