using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Finds lines of equal value through a grid, by marching squares. A square's corners are the centres of four
/// neighbouring cells, and a line crosses each side that has one end below the level and one not.
/// </summary>
internal sealed class ContourTracer
{
    /// <summary>The part of a side by which crossings keep off its ends, where four lines could meet.</summary>
    private const double Clearance = 1e-4;

    private const int SidesOfASquare = 4;

    private readonly Grid grid;
    private readonly double level;
    private readonly LineMerger merger = new();

    /// <summary>Of the square in hand, clockwise from its top side.</summary>
    private readonly List<Coordinate> crossings = [];

    private ContourTracer(Grid grid, double level)
    {
        this.grid = grid;
        this.level = level;
    }

    /// <summary>The lines at every multiple of an interval, from the lowest level up.</summary>
    public static ImmutableArray<Contour> Every(Grid grid, double interval) =>
        [.. Levels(grid, interval).SelectMany(level => At(grid, level))];

    /// <summary>The lines at one level. They stop at cells with no value.</summary>
    public static IEnumerable<Contour> At(Grid grid, double level) => new ContourTracer(grid, level).Trace();

    /// <summary>The multiples of an interval that are above a grid's least value, and not above its greatest.</summary>
    private static IEnumerable<double> Levels(Grid grid, double interval)
    {
        float[] known = Array.FindAll(grid.Values, value => !float.IsNaN(value));
        if (known.Length == 0)
        {
            yield break;
        }

        int first = (int)Math.Floor(known.Min() / interval) + 1;
        int last = (int)Math.Floor(known.Max() / interval);
        for (int multiple = first; multiple <= last; multiple++)
        {
            yield return multiple * interval;
        }
    }

    private IEnumerable<Contour> Trace()
    {
        int rows = grid.Rows;
        for (int top = 0; top + 1 < rows; top++)
        {
            for (int left = 0; left + 1 < grid.Columns; left++)
            {
                CrossSquare(left, top);
            }
        }

        return merger
            .GetMergedLineStrings()
            .Select(line => new Contour(level, [.. line.Coordinates.Select(point => new SitePoint(point.X, point.Y))]));
    }

    private void CrossSquare(int left, int top)
    {
        int right = left + 1;
        int bottom = top + 1;
        float topLeft = grid.Cell(left, top);
        float mean = (topLeft + grid.Cell(right, top) + grid.Cell(left, bottom) + grid.Cell(right, bottom)) / 4;
        if (float.IsNaN(mean))
        {
            return;
        }

        crossings.Clear();
        CrossSide(left, top, right, top);
        CrossSide(right, top, right, bottom);
        CrossSide(left, bottom, right, bottom);
        CrossSide(left, top, left, bottom);

        // At a saddle all sides are crossed, and the lines cut off the two corners that differ from the mean.
        bool cutsOffTopLeft = crossings.Count == SidesOfASquare && IsAbove(mean) != IsAbove(topLeft);
        for (int i = cutsOffTopLeft ? 1 : 0; i < crossings.Count; i += 2)
        {
            merger.Add(new LineString([crossings[i], crossings[(i + 1) % crossings.Count]]));
        }
    }

    private void CrossSide(int fromColumn, int fromRow, int toColumn, int toRow)
    {
        double from = grid.Cell(fromColumn, fromRow);
        double to = grid.Cell(toColumn, toRow);
        if (IsAbove(from) == IsAbove(to))
        {
            return;
        }

        double along = Math.Clamp((level - from) / (to - from), Clearance, 1 - Clearance);
        Vec2 place = grid.Centre(fromColumn + ((toColumn - fromColumn) * along), fromRow + ((toRow - fromRow) * along));
        crossings.Add(new Coordinate(place.X, place.Y));
    }

    private bool IsAbove(double value) => value >= level;
}
