using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>The triangles of a site's objects, which must have their elevations.</summary>
internal static class Solids
{
    /// <summary>Zones, terrain lines and receivers have none.</summary>
    /// <param name="item">The object.</param>
    /// <param name="line">Its points on the ground.</param>
    public static IEnumerable<Facet> Of(SiteObject item, Vec3[] line) =>
        item switch
        {
            Roadway road => Pavement(new RoadLayout(road)),
            Berm berm => new BermShape(berm).Faces(),
            NoiseBarrier wall => wall.Unstepped().SelectMany(Panels),
            RaisedLine row => Panels(row),
            Building building => [.. Sides(line, _ => building.Roof), .. Roof(building)],
            TreeZone trees => Sides(line, foot => foot.Z + trees.Height.Metres),
            _ => [],
        };

    private static IEnumerable<Facet> Pavement(RoadLayout road) => Between(road.LeftEdge(), road.RightEdge());

    private static IEnumerable<Facet> Panels(RaisedLine wall)
    {
        Vec3[] feet = Placement.Line(wall.Path);
        return wall.Height.Metres > 0
            ? Between(feet, [.. feet.Select((foot, index) => foot with { Z = foot.Z + wall.MetresAt(index) })])
            : [];
    }

    private static IEnumerable<Facet> Sides(Vec3[] outline, Func<Vec3, double> topOver)
    {
        Vec3[] closed = [.. outline, outline[0]];
        return Between(closed, Array.ConvertAll(closed, foot => foot with { Z = topOver(foot) }));
    }

    /// <summary>An outline that touches itself cannot be cut into triangles, and is left open.</summary>
    private static IEnumerable<Facet> Roof(Building building)
    {
        Vec2[] corners = building.Ring().Corners;
        var outline = new Polygon(
            new LinearRing([.. corners.Append(corners[0]).Select(one => new Coordinate(one.X, one.Y))])
        );
        Vec3 AtRoof(Coordinate corner) => new(new Vec2(corner.X, corner.Y), building.Roof);

        return outline.IsValid
            ? new PolygonTriangulator(outline)
                .GetTriangles()
                .Select(one => new Facet(
                    AtRoof(one.GetCoordinate(0)),
                    AtRoof(one.GetCoordinate(1)),
                    AtRoof(one.GetCoordinate(2))
                ))
            : [];
    }

    /// <summary>A strip between two lines that have as many points.</summary>
    private static IEnumerable<Facet> Between(Vec3[] one, Vec3[] other)
    {
        for (int i = 1; i < one.Length; i++)
        {
            yield return new Facet(one[i - 1], one[i], other[i]);
            yield return new Facet(one[i - 1], other[i], other[i - 1]);
        }
    }
}
