using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Takes a feature's shape apart into lists of points.</summary>
internal static class ShapeParts
{
    public static IEnumerable<Shape> Of(Shape? shape) =>
        shape is null || shape.IsEmpty ? []
        : shape is GeometryCollection many ? many.Geometries.SelectMany(Of)
        : [shape];

    /// <summary>A line, or the rings of a polygon.</summary>
    public static IEnumerable<Coordinate[]> Lines(Shape part) =>
        part is Polygon polygon
            ? polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates)
            : [part.Coordinates];

    /// <summary>Outlines without holes: a polygon with a courtyard is cut in two through it. An invalid one is left for the site's check to name.</summary>
    public static IEnumerable<Coordinate[]> Outlines(Shape part)
    {
        if (part is not Polygon { Holes: [LinearRing hole, ..] } polygon || !polygon.IsValid)
        {
            return Lines(part).Take(1);
        }

        (Envelope all, double x) = (polygon.EnvelopeInternal, hole.EnvelopeInternal.Centre.X);
        return new[] { all.MinX, all.MaxX }
            .SelectMany(side =>
                Of(
                    OverlayNGRobust.Overlay(
                        polygon,
                        polygon.Factory.ToGeometry(new Envelope(side, x, all.MinY, all.MaxY)),
                        OverlayNG.INTERSECTION
                    )
                )
            )
            .OfType<Polygon>()
            .SelectMany(Outlines);
    }
}
