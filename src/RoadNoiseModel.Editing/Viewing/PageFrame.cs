using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>
/// The coordinates of the page: in the scenario's unit, and from a point near the site, since a browser draws in single
/// precision.
/// </summary>
internal sealed record PageFrame(Vec2 Origin, UnitSystem Units)
{
    /// <summary>To a hundredth, which is more than a screen shows.</summary>
    public double Length(double metres) => Math.Round(Units.FromMetres(metres), 2);

    public double[] Of(Vec2 place) => [Length(place.X - Origin.X), Length(place.Y - Origin.Y)];

    public double[] Of(Vec3 point) => [.. Of(point.Plan), Length(point.Z)];

    public Vec2 ToSite(double x, double y) => Origin + (new Vec2(x, y) * (1 / Units.FromMetres(1)));
}
