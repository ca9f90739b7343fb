using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>One object of a plan, in the site's meters. A contour has no name.</summary>
internal sealed record PlanItem(string? Name, Vec2[][] Lines);

/// <summary>Objects of one kind.</summary>
/// <param name="Name">Its entry in the legend; null for none.</param>
/// <param name="Items">The objects.</param>
/// <param name="Paints">Each is painted over the one before, as a line is over its white casing.</param>
internal sealed record PlanLayer(string? Name, PlanItem[] Items, params Paint[] Paints)
{
    /// <summary>Whether it is a band of levels, which has a row of the legend to itself.</summary>
    public bool IsBand { get; init; }

    /// <summary>Whether its areas may overlap, so that they cannot share one outline.</summary>
    public bool MayOverlap { get; init; }
}
