using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

internal enum BarrierKind
{
    /// <summary>It has no height, and so is only a line on the ground.</summary>
    GroundLine,
    Building,

    /// <summary>A median barrier or a parapet.</summary>
    Low,
    Standing,
    Proposed,
}

/// <summary>
/// Tells what each barrier of a site stands for. Analysts draw medians, parapets and buildings as barriers too.
/// </summary>
internal sealed class BarrierKinds(Site placed)
{
    /// <summary>
    /// Meters; just under 6 ft. The tallest concrete safety shapes are 57 in, and few noise walls are lower.
    /// </summary>
    private const double LowestNoiseWall = 1.8;

    /// <summary>
    /// A building that is drawn with three sides has its ends closer together than this part of its length.
    /// </summary>
    private const double WidestOpening = 0.5;

    /// <summary>Meters round the three sides of a large building.</summary>
    private const double LongestOpenOutline = 150;

    private readonly EnclosureFinder enclosures = new(placed);

    public BarrierKind Of(NoiseBarrier wall)
    {
        if (wall.IsProposed)
        {
            return BarrierKind.Proposed;
        }

        if (wall.FaceArea == 0)
        {
            return BarrierKind.GroundLine;
        }

        double length = Polyline.Stations([.. wall.Path.Select(point => point.Plan)])[^1];
        double opening = (wall.Path[^1].Plan - wall.Path[0].Plan).Length;
        if (enclosures.Of(wall) is not null || (length <= LongestOpenOutline && opening <= WidestOpening * length))
        {
            return BarrierKind.Building;
        }

        double tallest = Enumerable.Range(0, wall.Path.Length - 1).Max(wall.MeanMetresOf);
        return tallest < LowestNoiseWall ? BarrierKind.Low : BarrierKind.Standing;
    }
}
