using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.LongTerm;

namespace RoadNoiseModel.Reports;

/// <summary>The charts of a long-term study.</summary>
internal static class LongTermCharts
{
    /// <summary>With more receivers a chart grows too tall, so it shows those that the weather moves most.</summary>
    private const int MostRanges = 24;

    /// <summary>More lines than this cannot be told apart.</summary>
    private const int MostLines = 6;

    public static Chart[] Of(LongTermResult result)
    {
        List<LongTermLevel> heard = [.. result.Levels.Where(level => level.All is not null)];
        return heard.Count == 0 ? [] : [Ranges(heard), Directions(heard)];
    }

    private static Chart Ranges(List<LongTermLevel> heard)
    {
        List<LongTermLevel> shown = MostMoved(heard, MostRanges);
        Series Of(string name, Mark mark, Func<LevelRange, double?[]> levels) =>
            Series.Of(
                name,
                mark,
                shown.SelectMany((level, row) => levels(level.All!).Select(value => (Row: row, Value: value))),
                point => point.Row,
                point => point.Value
            );

        return new Chart(
            Titled("Range of the hourly levels", shown, heard),
            "",
            Charts.Leq,
            [
                Of("Least to most", Mark.Line, range => [range.Least, range.Low, range.Most]),
                Of("80 % of the hours", Mark.Bars, range => [range.Low, range.Median, range.High]),
                Of("Long-term Leq", Mark.Points, range => [range.Leq]),
                Of("Still air", Mark.Points, range => [range.StillLeq]),
            ]
        )
        {
            Categories = [.. shown.Select(level => level.Receiver.Name)],
        };
    }

    private static Chart Directions(List<LongTermLevel> heard)
    {
        // North stands at both ends.
        int points = CompassPoints.Names.Length;
        Series LineOf(LongTermLevel level) =>
            Series.Of(
                level.Receiver.Name,
                level.ChangeByDirection.Count(change => change is not null) > 1 ? Mark.Line : Mark.Points,
                Enumerable.Range(0, points + 1),
                point => 360.0 * point / points,
                point => level.ChangeByDirection[point % points]
            );

        List<LongTermLevel> shown = MostMoved(heard, MostLines);
        return new Chart(
            Titled("Effect of the wind's direction", shown, heard),
            "Wind from (degrees from true north)",
            "Change from still air (dB)",
            shown.ConvertAll(LineOf)
        )
        {
            IsPart = true,
            XTicks = [0, 90, 180, 270, 360],
        };
    }

    /// <summary>Those with the widest range, in the site's order.</summary>
    private static List<LongTermLevel> MostMoved(List<LongTermLevel> heard, int count) =>
        [
            .. heard
                .Index()
                .OrderByDescending(one => one.Item.All!.High - one.Item.All.Low)
                .Take(count)
                .OrderBy(one => one.Index)
                .Select(one => one.Item),
        ];

    private static string Titled(string title, List<LongTermLevel> shown, List<LongTermLevel> all) =>
        shown.Count < all.Count ? $"{title}, at the {shown.Count} receivers with the widest range" : title;
}
