using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Reports;

/// <summary>The layers of a plan that come from a map of levels.</summary>
/// <param name="map">Null for a plan without contours.</param>
/// <param name="unabated">The map without the walls, if this one is with them.</param>
/// <param name="typical">A receiver whose impact level gets a line; null for no line.</param>
/// <param name="isOnPhoto">Whether a photograph must show through.</param>
internal sealed class PlanContours(Grid? map, Grid? unabated, Impact? typical, bool isOnPhoto)
{
    private const string LineColor = "#a50f15";

    private static readonly Paint Casing = Paint.Pen(Paint.White, 1.9);

    /// <summary>It pales a photograph, whose greens would otherwise muddy the colors of the bands.</summary>
    private static readonly Paint Veil = new() { Fill = Paint.White, FillOpacity = 0.35 };

    private readonly Grid? closed = map is null ? null : BorderedGrid.Of(map);

    /// <summary>The level that a reader knows it by, such as "66 dBA", though less is rounded up to it.</summary>
    public static string LevelName(Impact typical) =>
        $"{NumberStyle.Count.Text(typical.Criterion!.Value - typical.Policy.Approach)} dBA";

    /// <summary>The contours of the next band are the holes of each, so that they can be translucent.</summary>
    public IEnumerable<PlanLayer> Bands()
    {
        if (closed is null)
        {
            yield break;
        }

        Vec2[][][] edges = [.. LevelBands.All.Select(band => Contours(closed, band.From))];
        if (isOnPhoto)
        {
            yield return new PlanLayer(Name: null, [new PlanItem(Name: null, edges[0])], Veil);
        }

        foreach ((int index, LevelBand band) in LevelBands.All.Index())
        {
            Vec2[][] rings = [.. edges[index], .. edges.ElementAtOrDefault(index + 1) ?? []];
            var paint = new Paint { Fill = band.Colour, FillOpacity = isOnPhoto ? 0.4 : 0.7 };
            yield return new PlanLayer(band.Label, [new PlanItem(Name: null, rings)], paint) { IsBand = true };
        }
    }

    public IEnumerable<PlanLayer> ImpactLines()
    {
        if (closed is null || typical?.Threshold is not double level)
        {
            yield break;
        }

        string name = $"Impact level, {LevelName(typical)}";
        if (unabated is not null)
        {
            PlanItem before = new(Name: null, Contours(BorderedGrid.Of(unabated), level));
            yield return new PlanLayer(
                $"{name}, without abatement",
                [before],
                Casing,
                Paint.Pen(LineColor, 0.9, new Dashes(3, 2))
            );
        }

        yield return new PlanLayer(
            name,
            [new PlanItem(Name: null, Contours(closed, level))],
            Casing,
            Paint.Pen(LineColor, 1)
        );
    }

    private static Vec2[][] Contours(Grid grid, double level) =>
        [.. ContourTracer.At(grid, level).Select(contour => contour.Points.Select(point => point.Plan).ToArray())];
}
