using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>How the maps under a report's contours are made.</summary>
internal sealed record ContourMapOptions
{
    /// <summary>The height of every cell above the ground.</summary>
    public Length Height { get; init; } = new MapOptions().Height;

    /// <summary>The side of a cell in metres, or null to have it chosen.</summary>
    public double? Cell { get; init; }

    /// <summary>The level in dBA of the contour that marks impacts, where accuracy matters most.</summary>
    public double? KeyLevel { get; init; }

    public PredictionOptions Prediction { get; init; } = new();

    /// <summary>Whether warnings give lengths in feet, and not in metres.</summary>
    public bool WarnsInFeet { get; init; }
}
