using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// A figure that is fully laid out, so that a page and a Word document show the same one. Lengths are in points of
/// 1/72 inch, from the top left corner, with y running down. Every shape lies within it: nothing is clipped later.
/// </summary>
/// <param name="Width">At most <see cref="FullWidth"/>.</param>
/// <param name="Height">At most <see cref="FullHeight"/>.</param>
/// <param name="Description">What it shows, for a reader who cannot see it.</param>
internal sealed record Drawing(double Width, double Height, string Description)
{
    /// <summary>6.75 in: what fits between the margins of both Letter and A4.</summary>
    public const double FullWidth = 486;

    /// <summary>8 in, which leaves room on a page for a heading and a caption.</summary>
    public const double FullHeight = 576;

    /// <summary>Later shapes are painted over earlier ones.</summary>
    public List<Shape> Shapes { get; } = [];

    public void Add(params IEnumerable<Shape> shapes) => Shapes.AddRange(shapes);
}

internal abstract record Shape;

/// <summary>
/// Lines that are painted alike. If the paint fills, each is a ring, and a ring within a ring is a hole.
/// </summary>
internal sealed record Outline(IReadOnlyList<Vec2[]> Lines, Paint Paint) : Shape
{
    public static Outline Line(Paint paint, params Vec2[] points) => new([points], paint);
}

/// <summary>A JPEG image that fills a box.</summary>
internal sealed record Photo(byte[] Jpeg, Box Place) : Shape;

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>One line of text, in Arial or a face of the same widths.</summary>
/// <param name="Text">It may be a user's.</param>
/// <param name="At">The point of its baseline at which it is anchored.</param>
/// <param name="Size">The size of its type.</param>
internal sealed record Label(string Text, Vec2 At, double Size) : Shape
{
    /// <summary>How far a line reaches above its baseline, and below it, in parts of its size.</summary>
    public const double Ascent = 0.905;
    public const double Descent = 0.212;

    public Anchor Anchor { get; init; }

    public bool IsBold { get; init; }

    /// <summary>Such as "#1d2530".</summary>
    public string Color { get; init; } = Paint.Ink;

    /// <summary>Whether it is turned to read upward, as beside a vertical axis.</summary>
    public bool ReadsUpward { get; init; }

    /// <summary>The length of its baseline.</summary>
    public double Length => TextWidth.Of(Text, Size, IsBold);

    /// <summary>The box that its line takes up.</summary>
    public Box Bounds
    {
        get
        {
            double before = Length * (Anchor == Anchor.Start ? 0 : (Anchor == Anchor.Middle ? 0.5 : 1));
            Vec2 along = ReadsUpward ? new Vec2(0, -1) : new Vec2(1, 0);
            Vec2 up = ReadsUpward ? new Vec2(-1, 0) : new Vec2(0, -1);
            Vec2 start = At - (along * before);
            return Box.Around(start - (up * (Descent * Size)), start + (along * Length) + (up * (Ascent * Size)));
        }
    }
}

/// <summary>How an <see cref="Outline"/> is painted. A color is written as "#1d2530", and null is none.</summary>
internal sealed record Paint
{
    public const string Ink = "#1d2530";
    public const string White = "#ffffff";

    public string? Fill { get; init; }

    /// <summary>From 0, clear, to 1.</summary>
    public double FillOpacity { get; init; } = 1;

    public string? Stroke { get; init; }

    /// <summary>Of the stroke, whose ends are flat and whose corners are round.</summary>
    public double Width { get; init; } = 1;

    /// <summary>Null for an unbroken stroke.</summary>
    public Dashes? Dashes { get; init; }

    public static Paint Pen(string color, double width, Dashes? dashes = null) =>
        new()
        {
            Stroke = color,
            Width = width,
            Dashes = dashes,
        };
}

/// <summary>The length of each dash, and of the gap after it.</summary>
internal sealed record Dashes(double Dash, double Gap);
