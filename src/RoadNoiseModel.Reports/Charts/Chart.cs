namespace RoadNoiseModel.Reports;

internal enum Mark
{
    Line,
    Dashed,
    Points,
    Bars,

    /// <summary>A pale closed shape, such as an interval.</summary>
    Band,

    /// <summary>Thin walls, each as a pair of points: its foot and its top.</summary>
    Walls,

    /// <summary>Filled down to the axis.</summary>
    Ground,
}

internal readonly record struct ChartPoint(double X, double Y);

/// <summary>A name beside a point of a chart.</summary>
internal sealed record ChartLabel(string Text, ChartPoint Point);

/// <summary>Points drawn one way. On an axis of categories, x is the index of one.</summary>
internal sealed record Series(string Name, Mark Mark, ChartPoint[] Points)
{
    /// <summary>Finer than a chart can show. Values that differ by less get no axis of their own.</summary>
    private const int Decimals = 2;

    /// <summary>Leaves out the points that have no value.</summary>
    public static Series Of<T>(string name, Mark mark, IEnumerable<T> items, Func<T, double?> xOf, Func<T, double?> yOf)
    {
        List<ChartPoint> points = [];
        foreach (T item in items)
        {
            if (xOf(item) is double x && yOf(item) is double y && double.IsFinite(x) && double.IsFinite(y))
            {
                points.Add(new ChartPoint(Math.Round(x, Decimals), Math.Round(y, Decimals)));
            }
        }

        return new Series(name, mark, [.. points]);
    }
}

/// <summary>What a chart shows. The labels of its axes hold their units.</summary>
internal sealed record Chart(string Title, string X, string Y, IReadOnlyList<Series> Series)
{
    /// <summary>A page has colours for this many series in one chart.</summary>
    public const int MostSeries = 8;

    public bool LogX { get; init; }

    /// <summary>Whether it goes on from another, so that even a lone series needs a legend.</summary>
    public bool IsPart { get; init; }

    /// <summary>The sign before the ticks of an axis that is of money.</summary>
    public string XCurrency { get; init; } = "";

    /// <inheritdoc cref="XCurrency"/>
    public string YCurrency { get; init; } = "";

    public IReadOnlyList<ChartLabel> Labels { get; init; } = [];

    /// <summary>The ticks of the x axis from end to end, where round numbers will not do.</summary>
    public double[]? XTicks { get; init; }

    /// <summary>With these, it is drawn as horizontal bars, one for each; or with several series, as ranges.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>This chart, or several like it if it has more series than there are colours.</summary>
    public IEnumerable<Chart> InParts()
    {
        Series[][] parts = [.. Series.Chunk(MostSeries)];
        return parts.Length <= 1
            ? [this]
            : parts.Select(
                (part, index) =>
                    this with
                    {
                        Title = $"{Title} ({index + 1} of {parts.Length})",
                        Series = part,
                        IsPart = true,
                    }
            );
    }

    /// <summary>A bar for each item, in the order given.</summary>
    public static Chart Ranking<T>(
        string title,
        string measure,
        IEnumerable<T> items,
        Func<T, string> name,
        Func<T, double?> value
    )
    {
        var bars = Reports.Series.Of(measure, Mark.Bars, items.Index(), bar => bar.Index, bar => value(bar.Item));
        return new Chart(title, "", measure, [bars]) { Categories = [.. items.Select(name)] };
    }
}
