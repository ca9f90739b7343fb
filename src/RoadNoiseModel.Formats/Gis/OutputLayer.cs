using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A table with a shape for each row, all of one type, in the site's metres.</summary>
internal sealed record OutputLayer(ResultTable Table, IReadOnlyList<Shape> Shapes)
{
    public bool HasZ => Shapes.Any(shape => !double.IsNaN(shape.Coordinate.Z));

    /// <summary>With plan coordinates transformed, and elevations divided by a unit.</summary>
    public OutputLayer Moved(Func<Vec2, Vec2> move, double zUnit)
    {
        Coordinate Move(Coordinate old) =>
            move(new Vec2(old.X, old.Y)) is var (x, y) && double.IsNaN(old.Z)
                ? new Coordinate(x, y)
                : new CoordinateZ(x, y, old.Z / zUnit);
        return this with
        {
            Shapes =
            [
                .. Shapes.Select(shape =>
                    Array.ConvertAll(shape.Coordinates, Move) is var points && shape is Point ? new Point(points[0])
                    : shape is Polygon ? new Polygon(new LinearRing(points))
                    : (Shape)new LineString(points)
                ),
            ],
        };
    }
}
