using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>How the sections of a report speak of a wall.</summary>
internal static class WallWords
{
    public static string Verdict(WallVerdict verdict) =>
        verdict switch
        {
            { Impacted: 0 } => "Not needed",
            { IsFeasible: false } => "Not feasible",
            { IsReasonable: true } => "Feasible and reasonable",
            { IsReasonable: false } => "Feasible, but not reasonable",
            _ => "Feasible; cost not judged",
        };

    public static TableCell VerdictCell(WallVerdict verdict) =>
        new TableCell(Verdict(verdict))
            .Marked(CellMark.Favorable, verdict.IsReasonable == true)
            .Marked(CellMark.Adverse, verdict is { IsReasonable: false, Impacted: > 0 });

    /// <summary>Such as "Wall A is feasible and reasonable", with no period.</summary>
    public static string Sentence(JudgedWall wall) =>
        $"{(char.IsLower(wall.Name.FirstOrDefault()) ? $"The wall '{wall.Name}'" : wall.Name)} is "
        + Verdict(wall.Verdict).ToLowerInvariant();

    /// <summary>The lowest and the tallest part that is built, such as "12–16"; empty if none is.</summary>
    public static string Heights(IEnumerable<NoiseBarrier> walls, LengthUnit unit)
    {
        double[] heights = [.. walls.SelectMany(BuiltHeights).Select(unit.FromMetres)];
        return heights.Length == 0
            ? ""
            : string.Join('–', new[] { heights.Min(), heights.Max() }.Select(NumberStyle.Brief.Text).Distinct());
    }

    /// <summary>Such as "1 dwelling" or "2.5 dwellings".</summary>
    public static string Dwellings(double count) =>
        $"{NumberStyle.Count.Text(count)} {(count == 1 ? "dwelling" : "dwellings")}";

    private static IEnumerable<double> BuiltHeights(NoiseBarrier wall)
    {
        IEnumerable<double> heights = wall.SegmentHeights.IsEmpty
            ? Enumerable.Range(0, wall.Path.Length).Select(wall.MetresAt)
            : wall.SegmentHeights.Select(height => height.Metres);
        return heights.Where(metres => metres > 0);
    }
}
