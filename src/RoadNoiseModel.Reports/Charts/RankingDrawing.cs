using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// Lays out a chart with categories: a bar for each, under its name and value. Lengths are in points.
/// </summary>
internal static class RankingDrawing
{
    private const double Margin = 14;
    private const double RowHeight = 20;

    /// <summary>From the top of a row.</summary>
    private const double Baseline = 9;
    private const double BarMiddle = 15;

    private const double BarWidth = 7;
    private const double ValueGap = 5;
    private const double MostIntervals = 5;

    public static Drawing Of(Chart chart, double width)
    {
        IReadOnlyList<string> names = chart.Categories!;
        ChartPoint[] bars = chart.Series[0].Points;
        var axis = Axis.Linear([0, .. bars.Select(bar => bar.Y)], MostIntervals);
        Box frame = Box.Around(new Vec2(Margin, 0), new Vec2(width - Margin, RowHeight * names.Count));
        double Place(double value) => double.Lerp(frame.Low.X, frame.High.X, axis.Fraction(value));

        var drawing = new Drawing(width, frame.High.Y + PlotFrame.BottomMargin, $"{chart.Title}: {chart.Y}");
        drawing.Add(PlotFrame.BottomAxis(axis, frame, chart.Y));
        Paint pen = Paint.Pen(ChartDrawing.Palette[0], BarWidth);
        foreach ((double index, double value) in bars)
        {
            double top = index * RowHeight;
            drawing.Add(
                Outline.Line(pen, new Vec2(Place(0), top + BarMiddle), new Vec2(Place(value), top + BarMiddle))
            );
            drawing.Add(NameAndValue(names[(int)index], value, new Vec2(Margin, top + Baseline), width - Margin));
        }

        return drawing;
    }

    private static Label[] NameAndValue(string name, double value, Vec2 start, double room)
    {
        var style = new NumberStyle(Decimals: Math.Abs(value) < 1 ? 2 : 1);
        var number = new Label(style.Text(value), start, PlotFrame.TextSize) { IsBold = true };
        string fitted = TextWidth.Fitted(name, PlotFrame.TextSize, room - number.Length - ValueGap);
        var label = new Label(fitted, start, PlotFrame.TextSize);
        return [label, number with { At = start + new Vec2(label.Length + ValueGap, 0) }];
    }
}
