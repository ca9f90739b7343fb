using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Makes a grid of elevations from spot heights and contours, through their Delaunay triangles.</summary>
/// <remarks>The triangles' plan coordinates are columns and rows of the grid, so that the numbers are small.</remarks>
internal static class Tin
{
    /// <summary>Metres. Cells are this size, unless that would make too many.</summary>
    private const double FinestCell = 0.5;

    /// <summary>About the most cells that a grid gets: 16 MB of elevations.</summary>
    private const double MostCells = 4e6;

    /// <summary>Cells. Lines get a point this often, so that triangles follow them.</summary>
    private const int LineStep = 10;

    /// <summary>Cells. Points closer than this are one corner.</summary>
    private const double SameCorner = 0.01;

    /// <summary>Cells added to a triangle's bounds, so that rounding loses no centre that lies on them.</summary>
    private const double BoundsMargin = 1e-6;

    /// <summary>The part of a triangle's size by which a centre on its edge may be rounded to the outside.</summary>
    private const double EdgeMargin = 1e-9;

    /// <summary>The grid through lines of one or more points each. The path names their file in messages.</summary>
    public static Grid Of(IReadOnlyList<Vec3[]> lines, string path)
    {
        Box bounds = Box.Around([.. lines.SelectMany(line => line).Select(point => point.Plan)]);
        double area = 4 * bounds.Half.X * bounds.Half.Y;
        double cell = Math.Max(FinestCell, Math.Sqrt(area / MostCells));
        Grid grid = Raster.Covering(bounds, cell, path);

        IList<Coordinate[]> triangles = Triangulate(PointsInCells(lines, grid.First, cell), path);
        if (triangles.Count == 0)
        {
            throw new InputException(path, "a surface needs three points that are not in line");
        }

        foreach (Coordinate[] corners in triangles)
        {
            Paint(grid, new Facet(PointOf(corners[0]), PointOf(corners[1]), PointOf(corners[2])));
        }

        return grid;
    }

    private static List<Coordinate> PointsInCells(IReadOnlyList<Vec3[]> lines, Vec2 northWest, double cell)
    {
        List<Coordinate> points = [];
        foreach (Vec3 point in lines.SelectMany(line => Polyline.Densified(line, LineStep * cell)))
        {
            double column = (point.Plan.X - northWest.X) / cell;
            double row = (northWest.Y - point.Plan.Y) / cell;
            points.Add(new CoordinateZ(column, row, point.Z));
        }

        return points;
    }

    private static IList<Coordinate[]> Triangulate(List<Coordinate> points, string path)
    {
        var builder = new DelaunayTriangulationBuilder { Tolerance = SameCorner };
        builder.SetSites(points);
        return Library.Call(path, "surface", () =>
            builder.GetSubdivision().GetTriangleCoordinates(includeFrame: false)
        );
    }

    private static Vec3 PointOf(Coordinate corner) => new(new Vec2(corner.X, corner.Y), corner.Z);

    /// <summary>Gives the triangle's elevation to each cell whose centre it covers.</summary>
    private static void Paint(Grid grid, Facet triangle)
    {
        Box bounds = triangle.Bounds;
        int firstColumn = Math.Max(0, (int)bounds.Low.X);
        int firstRow = Math.Max(0, (int)bounds.Low.Y);
        int lastColumn = Math.Min(grid.Columns - 1, (int)Math.Floor(bounds.High.X + BoundsMargin));
        int lastRow = Math.Min(grid.Rows - 1, (int)Math.Floor(bounds.High.Y + BoundsMargin));
        for (int row = firstRow; row <= lastRow; row++)
        {
            for (int column = firstColumn; column <= lastColumn; column++)
            {
                if (triangle.ElevationAt(new Vec2(column, row), EdgeMargin) is double elevation)
                {
                    grid.Values[(row * grid.Columns) + column] = (float)elevation;
                }
            }
        }
    }
}
