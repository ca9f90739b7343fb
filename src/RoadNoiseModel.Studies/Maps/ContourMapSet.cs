using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The maps under a report's contours.</summary>
/// <param name="Grids">One for each site, all with the same cells. NaN is no level.</param>
/// <param name="Cell">The side of a cell, in metres.</param>
/// <param name="Accuracy">
/// Decibels within which the maps give 95 % of up to 100 levels that were calculated directly, at places within 30 m
/// of the receivers; null if there were too few such places.
/// </param>
/// <param name="Warnings">What a reader of the contours must know.</param>
internal sealed record ContourMapSet(
    ImmutableArray<Grid> Grids,
    double Cell,
    double? Accuracy,
    ImmutableArray<string> Warnings
);
