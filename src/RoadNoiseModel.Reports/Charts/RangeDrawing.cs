using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// Lays out a chart with categories and several series: a row for each category, under its name. A series of points
/// marks them, and any other spans them. Lengths are in points.
/// </summary>
internal static class RangeDrawing
{
    private const double Margin = 14;
    private const double RowHeight = 22;

    /// <summary>From the top of a row.</summary>
    private const double Baseline = 9;
    private const double Middle = 16;

    private const double BarWidth = 7;
    private const double MarkerRadius = 2.8;
    private const double MostIntervals = 7;
    private const string SpanColor = "#8fbfdc";

    public static Drawing Of(Chart chart, double width)
    {
        IReadOnlyList<string> names = chart.Categories!;
        var axis = Axis.Linear([.. chart.Series.SelectMany(one => one.Points).Select(point => point.Y)], MostIntervals);
        Box frame = Box.Around(new Vec2(Margin, 0), new Vec2(width - Margin, RowHeight * names.Count));
        Vec2 Place(ChartPoint point) =>
            new(double.Lerp(frame.Low.X, frame.High.X, axis.Fraction(point.Y)), (point.X * RowHeight) + Middle);

        var drawing = new Drawing(width, frame.High.Y + PlotFrame.BottomMargin, $"{chart.Title}: {chart.Y}");
        drawing.Add(PlotFrame.BottomAxis(axis, frame, chart.Y));
        List<LegendEntry> entries = [];
        foreach (Series series in chart.Series.Where(series => series.Mark != Mark.Points))
        {
            Paint pen = Paint.Pen(SpanColor, series.Mark == Mark.Bars ? BarWidth : 1);
            Vec2[][] spans = [.. series.Points.GroupBy(point => point.X, Place).Select(row => row.ToArray())];
            drawing.Add(new Outline(spans, pen));
            entries.Add(LegendEntry.Of(series.Name, pen));
        }

        foreach ((int style, Series series) in chart.Series.Where(series => series.Mark == Mark.Points).Index())
        {
            Symbol symbol = style == 0 ? Symbol.Circle : Symbol.Diamond;
            var paint = new Paint { Fill = ChartDrawing.Palette[style] };
            drawing.Add(symbol.At(Array.ConvertAll(series.Points, Place), MarkerRadius, paint));
            entries.Add(LegendEntry.Of(series.Name, symbol, MarkerRadius, paint));
        }

        foreach ((int row, string name) in names.Index())
        {
            string fitted = TextWidth.Fitted(name, PlotFrame.TextSize, width - (2 * Margin));
            drawing.Add(new Label(fitted, new Vec2(Margin, (row * RowHeight) + Baseline), PlotFrame.TextSize));
        }

        return Legend.Under(drawing, entries);
    }
}
