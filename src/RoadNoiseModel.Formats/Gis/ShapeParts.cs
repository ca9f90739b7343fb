using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Takes a feature's shape apart into lists of points, and makes a shape of such a list.</summary>
internal static class ShapeParts
{
    /// <summary>The single points, lines and polygons in a shape, without empty ones.</summary>
    public static IEnumerable<Shape> Of(Shape? shape)
    {
        if (shape is null || shape.IsEmpty)
        {
            return [];
        }

        return shape is GeometryCollection many ? many.Geometries.SelectMany(Of) : [shape];
    }

    /// <summary>A line, or the rings of a polygon with the outer one first.</summary>
    public static IEnumerable<Coordinate[]> Lines(Shape part)
    {
        if (part is not Polygon polygon)
        {
            return [part.Coordinates];
        }

        return polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates);
    }

    /// <summary>
    /// Outlines without holes: a polygon with a courtyard is cut in two through it, from north to south. An invalid one
    /// is left for the site's check to name.
    /// </summary>
    public static IEnumerable<Coordinate[]> Outlines(Shape part)
    {
        if (part is not Polygon { Holes: [LinearRing hole, ..], IsValid: true } polygon)
        {
            return Lines(part).Take(1);
        }

        Envelope bounds = polygon.EnvelopeInternal;
        double cut = hole.EnvelopeInternal.Centre.X;
        var west = new Envelope(bounds.MinX, cut, bounds.MinY, bounds.MaxY);
        var east = new Envelope(cut, bounds.MaxX, bounds.MinY, bounds.MaxY);
        Envelope[] sides = [west, east];
        return sides.SelectMany(side => PiecesWithin(polygon, side)).SelectMany(Outlines);
    }

    /// <summary>A line through the points; a point if there is only one, and null if there is none.</summary>
    public static Shape? PointOrLine(Coordinate[] points) =>
        points.Length switch
        {
            0 => null,
            1 => new Point(points[0]),
            _ => new LineString(points),
        };

    private static IEnumerable<Polygon> PiecesWithin(Polygon polygon, Envelope box)
    {
        Shape common = OverlayNGRobust.Overlay(polygon, polygon.Factory.ToGeometry(box), OverlayNG.INTERSECTION);
        return Of(common).OfType<Polygon>();
    }
}
