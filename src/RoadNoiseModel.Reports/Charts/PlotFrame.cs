using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// Two axes that fill a part of a drawing, with room for their ticks and titles. Lengths are in points.
/// </summary>
internal sealed class PlotFrame
{
    public const double TextSize = 8;

    /// <summary>Under the frame, for the ticks and the title of the axis.</summary>
    public const double BottomMargin = 25;

    private const double TopMargin = 5;

    /// <summary>Left of the ticks, for the title of the axis.</summary>
    private const double TitleWidth = 14;

    private const double TickGap = 4;

    /// <summary>From the frame down to the baselines of the ticks and of the title.</summary>
    private const double TickDrop = 10;
    private const double TitleDrop = 22;

    /// <summary>From a grid line down to the baseline of its tick, so that the two line up.</summary>
    private const double HalfDigit = 2.8;

    private readonly Box whole;

    public PlotFrame(Axis x, Axis y, Box whole)
    {
        X = x;
        Y = y;
        this.whole = whole;
        double left = TitleWidth + TickGap + y.Ticks.Select(tick => Width(y, tick)).DefaultIfEmpty().Max();
        double right = TickGap + (x.Ticks.Select(tick => Width(x, tick)).DefaultIfEmpty().Max() / 2);
        Inside = Box.Around(whole.Low + new Vec2(left, TopMargin), whole.High - new Vec2(right, BottomMargin));
    }

    public static Paint GridPen { get; } = Paint.Pen("#dde2e8", 0.5);

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>What the axes span.</summary>
    public Box Inside { get; }

    /// <summary>The ticks and the title under a frame, with a grid line for each tick.</summary>
    public static IEnumerable<Shape> BottomAxis(Axis axis, Box frame, string title)
    {
        double Place(double tick) => double.Lerp(frame.Low.X, frame.High.X, axis.Fraction(tick));

        Vec2[] GridLine(double tick) => [new Vec2(Place(tick), frame.Low.Y), new Vec2(Place(tick), frame.High.Y)];

        yield return new Outline([.. axis.Ticks.Select(GridLine)], GridPen);
        foreach (double tick in axis.Ticks)
        {
            yield return Centered(axis.Text(tick), new Vec2(Place(tick), frame.High.Y + TickDrop), 2 * frame.Half.X);
        }

        yield return Centered(title, new Vec2(frame.Centre.X, frame.High.Y + TitleDrop), 2 * frame.Half.X);
    }

    public Vec2 At(ChartPoint point) =>
        new(
            double.Lerp(Inside.Low.X, Inside.High.X, X.Fraction(point.X)),
            double.Lerp(Inside.High.Y, Inside.Low.Y, Y.Fraction(point.Y))
        );

    public IEnumerable<Shape> Axes(string xTitle, string yTitle)
    {
        Vec2[] GridLine(double tick) => [At(new ChartPoint(X.Low, tick)), At(new ChartPoint(X.High, tick))];

        Label Tick(double tick) =>
            new(Y.Text(tick), GridLine(tick)[0] + new Vec2(-TickGap, HalfDigit), TextSize) { Anchor = Anchor.End };

        var titlePlace = new Vec2(whole.Low.X + TextSize, whole.Centre.Y);
        return
        [
            new Outline([.. Y.Ticks.Select(GridLine)], GridPen),
            .. Y.Ticks.Select(Tick),
            Centered(yTitle, titlePlace, 2 * whole.Half.Y) with
            {
                ReadsUpward = true,
            },
            .. BottomAxis(X, Inside, xTitle),
        ];
    }

    private static double Width(Axis axis, double tick) => TextWidth.Of(axis.Text(tick), TextSize);

    /// <summary>A text that is too long for its room is set in smaller type.</summary>
    private static Label Centered(string text, Vec2 place, double room)
    {
        double size = TextSize * Math.Min(1, room / Math.Max(1, TextWidth.Of(text, TextSize)));
        return new Label(text, place, size) { Anchor = Anchor.Middle };
    }
}
