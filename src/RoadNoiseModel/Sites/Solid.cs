using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>A building or berm of a placed site, as something that a point can be inside.</summary>
/// <param name="Owner">The building or berm.</param>
/// <param name="Bounds">Its extent in plan.</param>
/// <param name="TopAt">Gives the elevation in metres of its top at a place, or null beside it.</param>
internal sealed record Solid(SiteObject Owner, Box Bounds, Func<Vec2, double?> TopAt)
{
    public static Solid Of(Building building)
    {
        Ring footprint = building.Ring();
        return new Solid(building, footprint.Bounds, place => footprint.Contains(place) ? building.Roof : null);
    }

    public static Solid Of(Berm berm)
    {
        var shape = new BermShape(berm);
        return new Solid(berm, shape.Bounds, shape.ElevationAt);
    }

    public bool RisesAbove(Vec3 point) => TopAt(point.Plan) is double top && top > point.Z;
}
