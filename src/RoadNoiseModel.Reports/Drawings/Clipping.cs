using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>Cuts shapes to a frame, since a Word document cannot hide what lies outside one.</summary>
internal static class Clipping
{
    private const int PointsInTriangle = 3;

    public static Vec2[] Corners(Box box) =>
        [box.Low, new Vec2(box.High.X, box.Low.Y), box.High, new Vec2(box.Low.X, box.High.Y)];

    public static bool Holds(Box frame, Box box) => frame.DistanceTo(box.Low) == 0 && frame.DistanceTo(box.High) == 0;

    /// <summary>What lies in the frame, of rings if the paint fills and otherwise of lines.</summary>
    public static Outline Of(Outline outline, Box frame)
    {
        IEnumerable<Vec2[]> near = outline.Lines.Where(line => line.Length > 0 && frame.Touches(Box.Around(line)));
        IEnumerable<Vec2[]> inside = outline.Paint.Fill is null
            ? near.SelectMany(line => Line(line, frame))
            : near.Select(ring => Ring(ring, frame)).Where(ring => ring.Length >= PointsInTriangle);
        return outline with { Lines = [.. inside] };
    }

    /// <summary>By Sutherland and Hodgman's method: each side of the frame cuts the ring in turn.</summary>
    private static Vec2[] Ring(Vec2[] ring, Box frame)
    {
        foreach (Side side in Sides(frame))
        {
            List<Vec2> kept = [];
            foreach ((int index, Vec2 point) in ring.Index())
            {
                Vec2 before = ring[index == 0 ? ^1 : index - 1];
                if (side.Holds(before) != side.Holds(point))
                {
                    kept.Add(side.Crossing(before, point));
                }

                if (side.Holds(point))
                {
                    kept.Add(point);
                }
            }

            ring = [.. kept];
        }

        return ring;
    }

    private static IEnumerable<Vec2[]> Line(Vec2[] line, Box frame) =>
        Sides(frame)
            .Aggregate<Side, IEnumerable<Vec2[]>>([line], (parts, side) => parts.SelectMany(part => Cut(part, side)));

    private static IEnumerable<Vec2[]> Cut(Vec2[] line, Side side)
    {
        List<Vec2> kept = [];
        foreach ((int index, Vec2 point) in line.Index())
        {
            if (index > 0 && side.Holds(line[index - 1]) != side.Holds(point))
            {
                kept.Add(side.Crossing(line[index - 1], point));
            }

            if (side.Holds(point))
            {
                kept.Add(point);
            }
            else if (kept.Count > 0)
            {
                yield return [.. kept];
                kept.Clear();
            }
        }

        if (kept.Count > 1)
        {
            yield return [.. kept];
        }
    }

    private static Side[] Sides(Box frame) =>
        [
            new(frame.Low, new Vec2(1, 0)),
            new(frame.Low, new Vec2(0, 1)),
            new(frame.High, new Vec2(-1, 0)),
            new(frame.High, new Vec2(0, -1)),
        ];

    private readonly record struct Side(Vec2 Point, Vec2 Inward)
    {
        public bool Holds(Vec2 place) => Depth(place) >= 0;

        public Vec2 Crossing(Vec2 from, Vec2 to) => from + ((to - from) * (Depth(from) / (Depth(from) - Depth(to))));

        private double Depth(Vec2 place) => Inward.Dot(place - Point);
    }
}
