using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace RoadNoiseModel.Geometry;

/// <summary>The outline of an area in plan.</summary>
internal sealed class Ring
{
    private readonly Coordinate[] closed;

    /// <summary>Drops repeated corners and spikes that go out and straight back, and orders the rest anticlockwise.</summary>
    public Ring(IReadOnlyList<Vec2> outline)
    {
        static bool Same(Vec2 a, Vec2 b) => (a - b).Length <= Polyline.SamePoint;
        List<Vec2> corners = [];
        foreach (Vec2 corner in outline)
        {
            if (corners.Count > 1 && Same(corners[^2], corner))
            {
                corners.RemoveAt(corners.Count - 1);
            }
            else if (corners.Count == 0 || !Same(corners[^1], corner))
            {
                corners.Add(corner);
            }
        }

        while (corners.Count > 1 && Same(corners[0], corners[^1]))
        {
            corners.RemoveAt(corners.Count - 1);
            if (corners.Count > 2 && Same(corners[1], corners[^1]))
            {
                corners.RemoveAt(0);
            }
        }

        closed = [.. corners.Concat(corners.Take(1)).Select(corner => new Coordinate(corner.X, corner.Y))];
        double clockwiseArea = NetTopologySuite.Algorithm.Area.OfRingSigned(closed);
        if (clockwiseArea > 0)
        {
            corners.Reverse();
        }

        Corners = [.. corners];
        Area = Math.Abs(clockwiseArea);
    }

    public Vec2[] Corners { get; }

    /// <summary>Square metres.</summary>
    public double Area { get; }

    public Box Bounds => Box.Around(Corners);

    public bool Contains(Vec2 point) => PointLocation.IsInRing(new Coordinate(point.X, point.Y), closed);

    /// <summary>A place where the outline crosses itself, so that its inside is ambiguous. Touching itself is fine.</summary>
    public Vec2? SelfCrossing()
    {
        var validity = new IsValidOp(new Polygon(new LinearRing(closed))) { SelfTouchingRingFormingHoleValid = true };
        return
            validity.ValidationError is { ErrorType: TopologyValidationErrors.SelfIntersection, Coordinate: { } place }
            ? new Vec2(place.X, place.Y)
            : null;
    }
}
