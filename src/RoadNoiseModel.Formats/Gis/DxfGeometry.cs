using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Finds the points of a drawing's POINT, LINE, LWPOLYLINE and POLYLINE entities.</summary>
internal sealed class DxfGeometry
{
    /// <summary>Radians that one chord of an arc may turn: 2 degrees.</summary>
    private const double ChordTurn = Math.PI / 90;

    private readonly DxfEntity entity;
    private readonly PolylineFlags flags;

    /// <summary>Whether its coordinates are in a plane of its own, and not in the drawing's.</summary>
    private readonly bool isPlanar;

    /// <summary>The elevation of that plane.</summary>
    private readonly double elevation;

    /// <summary>Whether that plane faces down, as after mirroring. Its x, z and arcs then run the other way.</summary>
    private readonly bool facesDown;

    private DxfGeometry(DxfEntity entity)
    {
        this.entity = entity;
        flags = (PolylineFlags)(int)entity.Number(DxfCode.Flags);
        bool isLightweight = entity.Type == "LWPOLYLINE";
        isPlanar = isLightweight || (entity.Type == "POLYLINE" && !flags.HasFlag(PolylineFlags.Polyline3D));
        elevation = entity.Number(isLightweight ? DxfCode.Elevation : DxfCode.Z);
        facesDown = isPlanar && entity.Number(DxfCode.ExtrusionZ) < 0;
    }

    [Flags]
    private enum PolylineFlags
    {
        Closed = 1,
        Polyline3D = 8,
        PolygonMesh = 16,
        PolyfaceMesh = 64,
    }

    [Flags]
    private enum VertexFlags
    {
        /// <summary>It shapes a spline, and does not lie on it.</summary>
        SplineFrameControlPoint = 16,
    }

    private bool IsMesh => flags.HasFlag(PolylineFlags.PolygonMesh) || flags.HasFlag(PolylineFlags.PolyfaceMesh);

    /// <summary>With arcs as chords. There are none for other entities, meshes, and lines in a tilted plane.</summary>
    public static List<Vec3> Points(DxfEntity entity) => new DxfGeometry(entity).Trace();

    private static bool IsOnLine(DxfEntity vertex)
    {
        var vertexFlags = (VertexFlags)(int)vertex.Number(DxfCode.Flags);
        return !vertexFlags.HasFlag(VertexFlags.SplineFrameControlPoint);
    }

    private List<Vec3> Trace()
    {
        List<Vertex> vertices = Vertices();
        if (vertices.Count == 0)
        {
            return [];
        }

        if (flags.HasFlag(PolylineFlags.Closed) && vertices.Count > 1)
        {
            vertices.Add(vertices[0]);
        }

        List<Vec3> points = [vertices[0].Point];
        for (int next = 1; next < vertices.Count; next++)
        {
            Vertex from = vertices[next - 1];
            double turn = 4 * Math.Atan(from.Bulge);
            points.AddRange(Polyline.Arc(from.Point, vertices[next].Point, turn, _ => ChordTurn));
        }

        return points;
    }

    private List<Vertex> Vertices()
    {
        if (isPlanar && IsTilted())
        {
            return [];
        }

        return entity.Type switch
        {
            "POINT" => [Corner(DxfCode.X, DxfCode.Y, DxfCode.Z)],
            "LINE" => [Corner(DxfCode.X, DxfCode.Y, DxfCode.Z), Corner(DxfCode.EndX, DxfCode.EndY, DxfCode.EndZ)],
            "LWPOLYLINE" => [.. entity.SplitAt(DxfCode.X).Select(PolylineVertex)],
            "POLYLINE" when !IsMesh => [.. entity.Vertices.Where(IsOnLine).Select(PolylineVertex)],
            _ => [],
        };
    }

    private bool IsTilted()
    {
        double normalX = entity.Number(DxfCode.ExtrusionX);
        double normalY = entity.Number(DxfCode.ExtrusionY);
        return normalX != 0 || normalY != 0;
    }

    private Vertex Corner(DxfCode x, DxfCode y, DxfCode z) =>
        new(new Vec3(new Vec2(entity.Number(x), entity.Number(y)), entity.Number(z)), Bulge: 0);

    private Vertex PolylineVertex(DxfEntity vertex)
    {
        double x = vertex.Number(DxfCode.X);
        double y = vertex.Number(DxfCode.Y);
        double z = vertex.Number(DxfCode.Z);
        double bulge = vertex.Number(DxfCode.Bulge);
        if (isPlanar && z == 0)
        {
            z = elevation;
        }

        return facesDown
            ? new Vertex(new Vec3(new Vec2(-x, y), -z), -bulge)
            : new Vertex(new Vec3(new Vec2(x, y), z), bulge);
    }

    /// <summary>A point in the drawing's coordinates, and the <see cref="DxfCode.Bulge"/> to the next.</summary>
    private readonly record struct Vertex(Vec3 Point, double Bulge);
}
