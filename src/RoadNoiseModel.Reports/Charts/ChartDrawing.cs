using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out a chart of series against two axes. Lengths are in points.</summary>
internal static class ChartDrawing
{
    /// <summary>Two of this width stand side by side on a screen.</summary>
    public const double HalfWidth = 310;

    private const double HeightPerWidth = 0.62;
    private const double MostHeight = 220;
    private const double TickSpacing = 60;
    private const double MostYIntervals = 6;
    private const double MarkerRadius = 2.8;
    private const double LineWidth = 1.3;
    private const double BarWidth = 5;
    private const double LabelSize = 7;

    /// <summary>In the unit of the y axis: how far the ground is filled below its lowest point.</summary>
    private const double GroundDepth = 1;

    private static readonly Symbol[] Symbols = [Symbol.Circle, Symbol.Diamond, Symbol.Triangle, Symbol.Square];

    /// <summary>Okabe and Ito's colors, which differ with any color vision.</summary>
    public static ImmutableArray<string> Palette { get; } =
    ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#777777"];

    public static Paint GroundPaint { get; } =
        new()
        {
            Fill = "#d9d2c3",
            Stroke = "#4a3a20",
            Width = 0.8,
        };

    public static Paint BandPaint { get; } = new() { Fill = Palette[0], FillOpacity = 0.2 };

    /// <summary>A figure for each chart that has some point.</summary>
    public static IEnumerable<Figure> Figures(IEnumerable<Chart> charts, double width) =>
        charts
            .Where(chart => chart.Series.Any(series => series.Points.Length > 0))
            .Select(chart => new Figure(
                chart.Title,
                chart switch
                {
                    { Categories: null } => Plot(chart, width),
                    { Series.Count: 1 } => RankingDrawing.Of(chart, width),
                    _ => RangeDrawing.Of(chart, width),
                }
            ));

    /// <summary>A line that is filled down to a floor.</summary>
    public static Outline Ground(Vec2[] line, double floor) =>
        Outline.Line(GroundPaint, [line[0] with { Y = floor }, .. line, line[^1] with { Y = floor }]);

    private static Drawing Plot(Chart chart, double width)
    {
        double height = Math.Min(MostHeight, width * HeightPerWidth);
        var drawing = new Drawing(width, height, $"{chart.Title}: {chart.Y} against {chart.X}");
        Series[] drawn =
        [
            .. chart.Series.Select(series => Drawable(series, chart)).Where(series => series.Points.Length > 0),
        ];
        if (drawn.Length == 0)
        {
            return drawing;
        }

        PlotFrame frame = Frame(chart, drawn, drawing);
        drawing.Add(frame.Axes(chart.X, chart.Y));
        List<LegendEntry> entries = [];
        int style = 0;
        foreach (Series series in drawn)
        {
            Vec2[] points = Array.ConvertAll(series.Points, frame.At);
            drawing.Add(Shapes(series.Mark, style, points, frame.Inside.High.Y));
            if ((chart.Series.Count > 1 || chart.IsPart) && series.Name.Length > 0)
            {
                entries.Add(Entry(series, style));
            }

            // Bands, ground and walls have colors of their own, and use none of the palette up.
            style += series.Mark is Mark.Band or Mark.Ground or Mark.Walls ? 0 : 1;
        }

        drawing.Add(Labels(chart, drawn, frame));
        return Legend.Under(drawing, entries);
    }

    /// <summary>A logarithmic axis has no place for zero.</summary>
    private static Series Drawable(Series series, Chart chart) =>
        chart.LogX ? series with { Points = Array.FindAll(series.Points, point => point.X > 0) } : series;

    private static PlotFrame Frame(Chart chart, Series[] drawn, Drawing drawing)
    {
        double[] xs = [.. drawn.SelectMany(series => series.Points).Select(point => point.X)];
        List<double> ys = [.. drawn.SelectMany(series => series.Points).Select(point => point.Y)];
        if (drawn.Any(series => series.Mark == Mark.Bars))
        {
            ys.Add(0);
        }

        if (drawn.Any(series => series.Mark == Mark.Ground))
        {
            ys.Add(ys.Min() - GroundDepth);
        }

        Axis x = chart.LogX ? Axis.Logarithmic(xs) : Axis.Linear(xs, drawing.Width / TickSpacing);
        x = chart.XTicks is { } ticks ? new Axis(ticks[0], ticks[^1], ticks) : x;
        Axis y = Axis.Linear(ys, MostYIntervals);
        Box whole = Box.Around(new Vec2(0, 0), new Vec2(drawing.Width, drawing.Height));
        return new PlotFrame(x with { Currency = chart.XCurrency }, y with { Currency = chart.YCurrency }, whole);
    }

    private static IEnumerable<Shape> Shapes(Mark mark, int style, Vec2[] points, double floor) =>
        mark switch
        {
            Mark.Points => SymbolOf(style).At(points, MarkerRadius, PaintOf(mark, style)),
            Mark.Walls => [new Outline([.. points.Chunk(2)], PaintOf(mark, style))],
            Mark.Ground => [Ground(points, floor)],
            Mark.Bars =>
            [
                new Outline([.. points.Select(top => new[] { top with { Y = floor }, top })], PaintOf(mark, style)),
            ],
            _ => [Outline.Line(PaintOf(mark, style), points)],
        };

    private static LegendEntry Entry(Series series, int style) =>
        series.Mark == Mark.Points
            ? LegendEntry.Of(series.Name, SymbolOf(style), MarkerRadius, PaintOf(series.Mark, style))
            : LegendEntry.Of(series.Name, PaintOf(series.Mark, style));

    private static Symbol SymbolOf(int style) => Symbols[style % Symbols.Length];

    private static Paint PaintOf(Mark mark, int style)
    {
        string color = Palette[style % Palette.Length];
        return mark switch
        {
            Mark.Line => Paint.Pen(color, LineWidth),
            Mark.Dashed => Paint.Pen(color, LineWidth, new Dashes(4, 3)),
            Mark.Bars => Paint.Pen(color, BarWidth),
            Mark.Points => new Paint { Fill = color, FillOpacity = 0.85 },
            Mark.Band => BandPaint,
            Mark.Walls => Paint.Pen(Paint.Ink, 2 * LineWidth),
            _ => GroundPaint,
        };
    }

    /// <summary>A label for which there is no room is left out.</summary>
    private static IEnumerable<Shape> Labels(Chart chart, Series[] drawn, PlotFrame frame)
    {
        if (chart.Labels.Count == 0)
        {
            return [];
        }

        var placer = new LabelPlacer(frame.Inside, MarkerRadius);
        foreach (
            ChartPoint point in drawn.Where(series => series.Mark == Mark.Points).SelectMany(series => series.Points)
        )
        {
            placer.AvoidMarker(frame.At(point));
        }

        Label[] wanted = [.. chart.Labels.Select(label => new Label(label.Text, frame.At(label.Point), LabelSize))];
        return PlacedLabel.Shapes([.. placer.Place(wanted).OfType<PlacedLabel>()]);
    }
}
