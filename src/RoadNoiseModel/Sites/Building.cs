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

    internal double Base => Outline.Distinct().Average(point => point.Z ?? 0);

    internal double Roof => Base + Height.Metres;
}

/// <summary>Trees and undergrowth so dense that one cannot see through them.</summary>
public sealed record TreeZone : AreaObject
{
    /// <summary>The height of the canopy above the ground.</summary>
    public required Length Height { get; init; }

    /// <inheritdoc/>
    public override string Kind => "trees";
}
