using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A part of the site, as it lies on a drawing of some width with north up.</summary>
/// <param name="View">In the site's meters.</param>
/// <param name="Width">Of the drawing.</param>
internal sealed record PlanFrame(Box View, double Width)
{
    /// <summary>A point of a line is dropped if it is this near to the one before, in the drawing's unit.</summary>
    private const double Grain = 0.3;

    /// <summary>The drawing's units in a meter.</summary>
    public double Scale => Width / (2 * View.Half.X);

    public double Height => 2 * View.Half.Y * Scale;

    public Box Bounds => Box.Around(new Vec2(0, 0), new Vec2(Width, Height));

    public Vec2 At(Vec2 place) => new Vec2(place.X - View.Low.X, View.High.Y - place.Y) * Scale;

    public bool Shows(Vec2 place) => View.DistanceTo(place) == 0;

    /// <summary>Lines of the site on the drawing, whole.</summary>
    public Outline Drawn(IEnumerable<Vec2[]> lines, Paint paint) =>
        new([.. lines.Where(line => line.Length > 0).Select(Drawn)], paint);

    /// <summary>The same, cut to the view.</summary>
    public Outline Clipped(IEnumerable<Vec2[]> lines, Paint paint) => Clipping.Of(Drawn(lines, paint), Bounds);

    private Vec2[] Drawn(Vec2[] line)
    {
        List<Vec2> kept = [At(line[0])];
        for (int i = 1; i < line.Length; i++)
        {
            Vec2 point = At(line[i]);
            if (i == line.Length - 1 || (point - kept[^1]).Length >= Grain)
            {
                kept.Add(point);
            }
        }

        return [.. kept];
    }
}
