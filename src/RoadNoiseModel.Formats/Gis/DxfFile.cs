using System.Globalization;
using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The polylines, lines and points of one layer of a text DXF drawing. Other entities come back without a shape.</summary>
internal static class DxfFile
{
    /// <summary>Radians that the chord of a bulge may turn.</summary>
    private const double ChordTurn = Math.PI / 90;

    public static Layer Read(string path, string? wanted)
    {
        List<Entity> entities = Entities(path);
        string layer = Layer.Choose(
            [.. entities.Select(entity => entity.Text(8)).Distinct(StringComparer.OrdinalIgnoreCase)],
            wanted,
            path
        );
        Entity[] chosen =
        [
            .. entities.Where(entity => entity.Text(8).Equals(layer, StringComparison.OrdinalIgnoreCase)),
        ];
        List<Coordinate>[] points = [.. chosen.Select(Points)];

        // A flat drawing says nothing of elevation.
        bool isFlat = points.All(line => line.TrueForAll(point => point.Z == 0));
        static Shape? ShapeOf(Coordinate[] line) =>
            line.Length == 0 ? null
            : line.Length == 1 ? new Point(line[0])
            : new LineString(line);
        return Layer.Of(
            path,
            ["layer", "handle", "entity"],
            chosen.Select(
                (entity, i) =>
                    (
                        (IEnumerable<object?>)[entity.Text(8), entity.Text(5), entity.Type],
                        ShapeOf([.. points[i].Select(point => isFlat ? new Coordinate(point.X, point.Y) : point)])
                    )
            ),
            () => Crs.Beside(path)
        ) with
        {
            ShouldHaveCrs = false,
        };
    }

    private static List<Entity> Entities(string path)
    {
        string[] lines = InputFile.ReadText(path).ReplaceLineEndings("\n").TrimEnd().Split('\n');
        List<Entity> all = [];
        for (int i = 0; i + 1 < lines.Length; i += 2)
        {
            int code = int.TryParse(lines[i], CultureInfo.InvariantCulture, out int parsed)
                ? parsed
                : throw new InputException($"{path}({i + 1})", "this is not a DXF group code");
            all.AddRange(code == 0 ? [new Entity(lines[i + 1].Trim(), $"{path}({i + 2})")] : []);
            all.LastOrDefault()?.Groups.Add((code, lines[i + 1].Trim()));
        }

        int first = all.FindIndex(entity => entity.Type == "SECTION" && entity.Text(2) == "ENTITIES") + 1,
            end = all.FindIndex(first, entity => entity.Type == "ENDSEC");
        List<Entity> entities =
            first > 0 && end >= 0 ? [] : throw new InputException(path, "this drawing has no whole ENTITIES section");
        foreach (Entity entity in all[first..end].Where(entity => entity.Type is not ("SEQEND" or "ATTRIB")))
        {
            (entity.Type == "VERTEX" && entities.Count > 0 ? entities[^1].Vertices : entities).Add(entity);
        }

        // Group 67 marks the layout of the printed sheet.
        return entities.FindAll(entity => entity.Number(67) == 0);
    }

    private static List<Coordinate> Points(Entity entity)
    {
        // Flags: 1 closed, 8 in three dimensions, 16 and 64 meshes; on a vertex, 16 a spline's control point.
        int flags = (int)entity.Number(70);
        bool isPlanar = entity.Type == "LWPOLYLINE" || (entity.Type == "POLYLINE" && (flags & 8) == 0);
        double elevation = entity.Number(entity.Type == "LWPOLYLINE" ? 38 : 30),
            mirror = isPlanar && entity.Number(230) < 0 ? -1 : 1;
        Vec3 At(Entity vertex, int offset) =>
            new(
                new Vec2(mirror * vertex.Number(10 + offset), vertex.Number(20 + offset)),
                mirror * (isPlanar && vertex.Number(30) == 0 ? elevation : vertex.Number(30 + offset))
            );
        List<(Vec3 At, double Bulge)> vertices = entity.Type switch
        {
            _ when isPlanar && (entity.Number(210), entity.Number(220)) != (0, 0) => [],
            "POINT" => [(At(entity, 0), 0)],
            "LINE" => [(At(entity, 0), 0), (At(entity, 1), 0)],
            "LWPOLYLINE" => [.. entity.SplitAt(10).Select(vertex => (At(vertex, 0), mirror * vertex.Number(42)))],
            "POLYLINE" when (flags & 80) == 0 =>
            [
                .. entity
                    .Vertices.Where(vertex => ((int)vertex.Number(70) & 16) == 0)
                    .Select(vertex => (At(vertex, 0), mirror * vertex.Number(42))),
            ],
            _ => [],
        };
        vertices.AddRange((flags & 1) == 1 && vertices.Count > 1 ? [vertices[0]] : []);
        return
        [
            .. vertices
                .SelectMany(
                    (vertex, i) =>
                        i == 0
                            ? [vertex.At]
                            : Polyline.Arc(vertices[i - 1].At, vertex.At, 4 * Math.Atan(vertices[i - 1].Bulge), _ =>
                                ChordTurn
                            )
                )
                .Select(point => new CoordinateZ(point.Plan.X, point.Plan.Y, point.Z)),
        ];
    }

    private sealed record Entity(string Type, string Place)
    {
        public List<(int Code, string Value)> Groups { get; } = [];

        public List<Entity> Vertices { get; } = [];

        public string Text(int code) => Groups.Find(group => group.Code == code).Value ?? "";

        public double Number(int code) =>
            Text(code) is not { Length: > 0 } text ? 0
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
                ? value
            : throw new InputException(Place, $"group {code} of this {Type} is '{text}', which is not a number");

        /// <summary>Its groups in parts that each start with a code.</summary>
        public List<Entity> SplitAt(int code)
        {
            List<Entity> parts = [];
            foreach ((int Code, string Value) group in Groups)
            {
                parts.AddRange(group.Code == code ? [new Entity(Type, Place)] : []);
                parts.LastOrDefault()?.Groups.Add(group);
            }

            return parts;
        }
    }
}
