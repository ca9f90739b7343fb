using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Paths;

/// <summary>
/// A vertex at which the view along a lane may change abruptly. An end has itself as its missing neighbour.
/// </summary>
internal readonly record struct Vertex(Vec2 Before, Vec2 At, Vec2 After)
{
    public static IEnumerable<Vertex> Along(Vec3[] line) =>
        line.Select(
            (point, i) =>
                new Vertex(line[Math.Max(0, i - 1)].Plan, point.Plan, line[Math.Min(i + 1, line.Length - 1)].Plan)
        );

    public static IEnumerable<Vertex> Round(Ring ring) =>
        ring.Corners.Select(
            (corner, i) =>
                new Vertex(
                    ring.Corners[(i + ring.Corners.Length - 1) % ring.Corners.Length],
                    corner,
                    ring.Corners[(i + 1) % ring.Corners.Length]
                )
        );

    /// <summary>Whether the line ends or turns back here, as seen from the eye.</summary>
    public bool IsSilhouette(Vec2 eye) => (At - eye).Cross(Before - At) * (At - eye).Cross(After - At) >= 0;
}

internal sealed class VertexSet(Vertex[] vertices)
{
    public static VertexSet None { get; } = new([]);

    public Vertex[] Vertices => vertices;

    public BoxTree Tree { get; } = new(Array.ConvertAll(vertices, vertex => Box.Around(vertex.At)));
}
