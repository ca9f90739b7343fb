using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>The shape of a marker: a regular polygon.</summary>
/// <param name="Corners">How many it has.</param>
/// <param name="Turn">Radians clockwise from the top to its first corner.</param>
/// <param name="Size">The distance to a corner, in radii, at which it looks as large as a circle.</param>
internal sealed record Symbol(int Corners, double Turn, double Size)
{
    public static Symbol Circle { get; } = new(Corners: 12, Turn: 0, Size: 1);

    public static Symbol Diamond { get; } = new(Corners: 4, Turn: 0, Size: 1.25);

    public static Symbol Triangle { get; } = new(Corners: 3, Turn: 0, Size: 1.4);

    public static Symbol Square { get; } = new(Corners: 4, Turn: Math.PI / 4, Size: 1.25);

    public Vec2[] At(Vec2 center, double radius)
    {
        var top = new Vec2(0, -radius * Size);
        return
        [
            .. Enumerable.Range(0, Corners).Select(corner => center + top.Turned(Turn + (Math.Tau * corner / Corners))),
        ];
    }

    /// <summary>
    /// The marker at each of some places. Those that overlap go in separate outlines, where they make no holes.
    /// </summary>
    public IEnumerable<Outline> At(IEnumerable<Vec2> centers, double radius, Paint paint)
    {
        List<Layer> layers = [];
        foreach (Vec2 center in centers)
        {
            Box room = Box.Around(center, radius * Size);
            Layer? layer = layers.Find(one => !one.Taken.Touches(room));
            if (layer is null)
            {
                layer = new Layer(new TakenRoom(), []);
                layers.Add(layer);
            }

            layer.Taken.Add(room);
            layer.Rings.Add(At(center, radius));
        }

        return layers.Select(layer => new Outline(layer.Rings, paint));
    }

    private sealed record Layer(TakenRoom Taken, List<Vec2[]> Rings);
}
