using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace RoadNoiseModel.Geometry;

/// <summary>The outline of an area in plan.</summary>
internal sealed class Ring
{
    /// <summary>The corners in the order given, with the first repeated at the end.</summary>
    private readonly Coordinate[] closed;

    /// <summary>Drops repeated corners, and spikes that go out and straight back.</summary>
    public Ring(IReadOnlyList<Vec2> outline)
    {
        List<Vec2> corners = WithoutRepeatsOrSpikes(outline);
        TidyTheJoin(corners);
        closed = [.. corners.Concat(corners.Take(1)).Select(corner => new Coordinate(corner.X, corner.Y))];
        double clockwiseArea = NetTopologySuite.Algorithm.Area.OfRingSigned(closed);
        if (clockwiseArea > 0)
        {
            corners.Reverse();
        }

        Corners = [.. corners];
        Area = Math.Abs(clockwiseArea);
    }

    /// <summary>The corners, anticlockwise.</summary>
    public Vec2[] Corners { get; }

    /// <summary>Square metres.</summary>
    public double Area { get; }

    public Box Bounds => Box.Around(Corners);

    /// <summary>Whether its corners all lie on one straight line.</summary>
    public bool EnclosesNothing
    {
        get
        {
            if (Corners.Length < 3)
            {
                return true;
            }

            Vec2 along = (Corners[1] - Corners[0]).Unit;
            return Corners.All(corner => Math.Abs(along.Cross(corner - Corners[0])) < Polyline.SamePoint);
        }
    }

    public bool Contains(Vec2 point) => PointLocation.IsInRing(new Coordinate(point.X, point.Y), closed);

    /// <summary>A place where the outline crosses itself, so that its inside is ambiguous. Touching is fine.</summary>
    public Vec2? SelfCrossing()
    {
        var validity = new IsValidOp(new Polygon(new LinearRing(closed))) { SelfTouchingRingFormingHoleValid = true };
        TopologyValidationError? error = validity.ValidationError;
        if (error is { ErrorType: TopologyValidationErrors.SelfIntersection, Coordinate: { } place })
        {
            return new Vec2(place.X, place.Y);
        }

        return null;
    }

    private static List<Vec2> WithoutRepeatsOrSpikes(IReadOnlyList<Vec2> outline)
    {
        List<Vec2> corners = [];
        foreach (Vec2 corner in outline)
        {
            bool endsASpike = corners.Count > 1 && AreSame(corners[^2], corner);
            bool repeats = corners.Count > 0 && AreSame(corners[^1], corner);
            if (endsASpike)
            {
                corners.RemoveAt(corners.Count - 1);
            }
            else if (!repeats)
            {
                corners.Add(corner);
            }
        }

        return corners;
    }

    /// <summary>Drops the repeats and spikes where the last corner meets the first.</summary>
    private static void TidyTheJoin(List<Vec2> corners)
    {
        while (corners.Count > 1 && AreSame(corners[0], corners[^1]))
        {
            corners.RemoveAt(corners.Count - 1);
            bool firstIsASpike = corners.Count > 2 && AreSame(corners[1], corners[^1]);
            if (firstIsASpike)
            {
                corners.RemoveAt(0);
            }
        }
    }

    private static bool AreSame(Vec2 one, Vec2 other) => (one - other).Length <= Polyline.SamePoint;
}
