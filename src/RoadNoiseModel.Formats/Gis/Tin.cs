using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Makes a grid of elevations from spot heights and contours, through their Delaunay triangles.</summary>
internal static class Tin
{
    /// <summary>Cells are half a metre, or as many more as keeps their number to this.</summary>
    private const double Cells = 4e6;

    /// <summary>Lines get a point every this many cells, so that triangles follow them.</summary>
    private const int LineStep = 10;

    public static Grid Of(IReadOnlyList<Vec3[]> lines, string path)
    {
        Box bounds = Box.Around([.. lines.SelectMany(line => line).Select(point => point.Plan)]);
        double cell = Math.Max(0.5, Math.Sqrt(4 * bounds.Half.X * bounds.Half.Y / Cells));
        Grid grid = Raster.Covering(bounds, cell, path);

        // In cells, where the numbers are small.
        var builder = new DelaunayTriangulationBuilder { Tolerance = 0.01 };
        builder.SetSites([
            .. lines
                .SelectMany(line => Polyline.Densified(line, LineStep * cell))
                .Select(point =>
                    (Coordinate)
                        new CoordinateZ(
                            (point.Plan.X - grid.First.X) / cell,
                            (grid.First.Y - point.Plan.Y) / cell,
                            point.Z
                        )
                ),
        ]);
        IList<Coordinate[]> triangles = Library.Call(path, "surface", () =>
            builder.GetSubdivision().GetTriangleCoordinates(includeFrame: false)
        );
        foreach (Coordinate[] corners in triangles)
        {
            Paint(grid, Array.ConvertAll(corners, corner => new Vec3(new Vec2(corner.X, corner.Y), corner.Z)));
        }

        return triangles.Count > 0
            ? grid
            : throw new InputException(path, "a surface needs three points that are not in line");
    }

    private static void Paint(Grid grid, Vec3[] corners)
    {
        (Vec3 a, Vec3 b, Vec3 c) = (corners[0], corners[1], corners[2]);
        Box box = Box.Around(a.Plan, b.Plan, c.Plan);
        double area = (b.Plan - a.Plan).Cross(c.Plan - a.Plan);
        for (
            int row = Math.Max(0, (int)(box.Centre.Y - box.Half.Y));
            row <= Math.Min(grid.Rows - 1, box.Centre.Y + box.Half.Y + 1e-6);
            row++
        )
        {
            for (
                int column = Math.Max(0, (int)(box.Centre.X - box.Half.X));
                column <= Math.Min(grid.Columns - 1, box.Centre.X + box.Half.X + 1e-6);
                column++
            )
            {
                Vec2 offset = new Vec2(column, row) - a.Plan;
                double towardB = offset.Cross(c.Plan - a.Plan) / area,
                    towardC = (b.Plan - a.Plan).Cross(offset) / area;
                if (towardB >= -1e-9 && towardC >= -1e-9 && towardB + towardC <= 1 + 1e-9)
                {
                    grid.Values[(row * grid.Columns) + column] = (float)(
                        a.Z + (towardB * (b.Z - a.Z)) + (towardC * (c.Z - a.Z))
                    );
                }
            }
        }
    }
}
