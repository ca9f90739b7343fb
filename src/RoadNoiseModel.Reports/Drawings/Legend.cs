using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A name in a legend, after a sample that is drawn in the box that it is given.</summary>
internal sealed record LegendEntry(string Name, Func<Box, IEnumerable<Shape>> Sample)
{
    /// <summary>Whether it begins a row.</summary>
    public bool StartsRow { get; init; }

    /// <summary>A patch if a paint fills, and otherwise a line. Later paints go over earlier ones.</summary>
    public static LegendEntry Of(string name, params Paint[] paints) =>
        new(name, box =>
            paints.Select(paint => paint.Fill is null ? Across(box, paint) : Outline.Line(paint, Clipping.Corners(box)))
        );

    public static LegendEntry Of(string name, Symbol symbol, double radius, Paint paint) =>
        new(name, box => symbol.At([box.Centre], radius, paint));

    private static Outline Across(Box box, Paint paint) =>
        Outline.Line(paint, box.Centre - new Vec2(box.Half.X, 0), box.Centre + new Vec2(box.Half.X, 0));
}

/// <summary>Lays a legend out in rows under a drawing. Lengths are in points.</summary>
internal static class Legend
{
    private const double TextSize = 7.5;
    private const double RowHeight = 11.5;
    private const double Margin = 2;
    private const double AfterSample = 3;
    private const double AfterName = 9;

    /// <summary>From the middle of a row down to the baseline of its text.</summary>
    private const double BaselineDrop = 2.6;

    private static readonly Vec2 HalfSample = new(7, 3.5);

    /// <summary>A copy of the drawing, taller by the legend.</summary>
    public static Drawing Under(Drawing drawing, IEnumerable<LegendEntry> entries)
    {
        double sampleWidth = (2 * HalfSample.X) + AfterSample;
        double bottom = drawing.Height;
        double x = drawing.Width;
        List<Shape> shapes = [];
        foreach (LegendEntry entry in entries)
        {
            string name = TextWidth.Fitted(entry.Name, TextSize, drawing.Width - sampleWidth - (2 * Margin));
            double width = sampleWidth + TextWidth.Of(name, TextSize);
            if (entry.StartsRow || x + width > drawing.Width - Margin)
            {
                x = Margin;
                bottom += RowHeight;
            }

            double middle = bottom + Margin - (RowHeight / 2);
            shapes.AddRange(entry.Sample(new Box(new Vec2(x + HalfSample.X, middle), HalfSample)));
            shapes.Add(new Label(name, new Vec2(x + sampleWidth, middle + BaselineDrop), TextSize));
            x += width + AfterName;
        }

        var taller = new Drawing(drawing.Width, bottom + Margin, drawing.Description);
        taller.Add([.. drawing.Shapes, .. shapes]);
        return taller;
    }
}
