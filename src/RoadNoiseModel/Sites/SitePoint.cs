using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A place on the ground or the pavement, in metres.</summary>
/// <param name="X">Easting.</param>
/// <param name="Y">Northing.</param>
/// <param name="Z">Elevation; without one, the point sits on the ground that the rest of the site defines.</param>
public readonly record struct SitePoint(double X, double Y, double? Z = null)
{
    internal Vec2 Plan => new(X, Y);

    /// <summary>Makes a point from coordinates in international feet.</summary>
    public static SitePoint FromFeet(double x, double y, double? z = null) =>
        new(x * Length.MetresPerFoot, y * Length.MetresPerFoot, z * Length.MetresPerFoot);

    /// <summary>An elevation of NaN is none.</summary>
    internal static SitePoint Of(Vec3 point) => new(point.Plan.X, point.Plan.Y, double.IsNaN(point.Z) ? null : point.Z);

    /// <summary>A point without an elevation.</summary>
    internal static SitePoint InPlan(Vec2 place) => new(place.X, place.Y);

    /// <summary>The place in plan of a point that a library caller gave as the named argument.</summary>
    internal Vec2 FinitePlan(string argument) => new(Guard.Finite(X, argument), Guard.Finite(Y, argument));
}
