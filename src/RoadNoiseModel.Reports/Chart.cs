namespace RoadNoiseModel.Reports;

internal enum Mark
{
    Line,
    Dashed,
    Points,
    Bars,

    /// <summary>A pale closed shape, such as an interval.</summary>
    Band,

    /// <summary>Filled down to the axis.</summary>
    Ground,
}

/// <summary>Points drawn one way. On an axis of categories, x is the index of one.</summary>
internal sealed record Series(string Name, Mark Mark, double[][] Points)
{
    /// <summary>Leaves out the points that have no value.</summary>
    public static Series Of<T>(string name, Mark mark, IEnumerable<T> items, Func<T, double?> x, Func<T, double?> y) =>
        new(
            name,
            mark,
            [
                .. items
                    .Select(item => new[] { x(item) ?? double.NaN, y(item) ?? double.NaN })
                    .Where(point => double.IsFinite(point[0] + point[1]))
                    .Select(point => Array.ConvertAll(point, value => Math.Round(value, 2))),
            ]
        );
}

/// <summary>What a chart shows. The labels of its axes hold their units.</summary>
internal sealed record Chart(string Title, string X, string Y, IReadOnlyList<Series> Series)
{
    public bool LogX { get; init; }

    /// <summary>With these, it is drawn as horizontal bars, one for each.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    public static Chart Ranking<T>(
        string title,
        string measure,
        IEnumerable<T> items,
        Func<T, string> name,
        Func<T, double?> value
    ) =>
        new(
            title,
            "",
            measure,
            [Reports.Series.Of(measure, Mark.Bars, items.Index(), item => item.Index, item => value(item.Item))]
        )
        {
            Categories = [.. items.Select(name)],
        };
}
