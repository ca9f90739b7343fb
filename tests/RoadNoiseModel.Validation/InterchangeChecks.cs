using RoadNoiseModel.Language;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against a consultant's TNM 2.5 model, which is not part of this repository.</summary>
internal static class InterchangeChecks
{
    private const string Title = "A real interchange";

    private const string Source =
        "a TNM 2.5 model of the I-16 interchange at Dean Forest Road, Georgia, from the pytnm project";

    private const string Method = """
        Ours minus TNM's at its receiver 111. Lawn, average pavement and 68 F at 50 % are inferred. These rows are only
        regenerated where that model is at hand.
        """;

    private const string Comment = """
        **The insertion loss misses its target**: we give a wall more credit than TNM does here. About half of the gap
        is the level without a wall, where autos agree but our heavy trucks, whose stacks are in plain view, are nearly
        3 dB louder. The rest is the floor that sound round the wall's east end sets, which is lower in ours. Wave
        solutions of four of these paths lie 0.6 to 2.3 dB under ours for open and flanking paths alike, so they do not
        support TNM's higher floor. No measurement exists to settle it.
        """;

    private const string WhyWallLevelsHaveNoLimit =
        "Behind a wall, our higher open level and our larger insertion loss partly cancel, so a pass would say little.";

    private static readonly Limit LevelLimit = Limit.OwnTarget(2);
    private static readonly Limit InsertionLossLimit = Limit.OwnTarget(1.5);

    /// <summary>The heights of a low wall, a usual one, and the highest that was modelled.</summary>
    private static readonly double[] CheckedFeet = [8, 14, 30];

    public static bool CanRun => Directory.Exists(Repository.OutsideInput(I16Model.Folder));

    public static Section Interchange()
    {
        List<WallLevel> levels = I16Model.WallLevels(scenario => Level(Scenario.Parse(scenario).Site));
        WallLevel open = levels.Single(level => level.Feet == 0);
        List<Check> checks = [Figure.Error("Level with no wall", open.Ours - open.Tnm).Within(LevelLimit)];
        foreach (double feet in CheckedFeet)
        {
            WallLevel wall = levels.Single(level => level.Feet == feet);
            double ourLoss = open.Ours - wall.Ours;
            double tnmLoss = open.Tnm - wall.Tnm;
            Figure excess = Figure.Error(Invariant($"Insertion loss, {feet} ft"), ourLoss - tnmLoss);
            checks.Add(excess.Within(InsertionLossLimit));
        }

        Figure worstWall = Figure.Worst(levels.Where(level => level.Feet > 0).Select(LevelWithWall));
        return new Section(Title, Source, Method)
        {
            Checks = checks,
            Comment = Comment,
            Information = [Information.Of(WhyWallLevelsHaveNoLimit, [worstWall])],
        };
    }

    /// <summary>The section as a saved page has it, at its end.</summary>
    public static string SavedIn(string page)
    {
        page = page.ReplaceLineEndings("\n");
        int start = page.IndexOf(Section.HeadingOf(Title), StringComparison.Ordinal);
        if (start < 0)
        {
            throw new InvalidDataException($"The page has lost its section '{Title}', which cannot be made here.");
        }

        return page[start..];
    }

    private static Figure LevelWithWall(WallLevel wall) =>
        Figure.Error(Invariant($"Level with a wall, worst ({wall.Feet} ft)"), wall.Ours - wall.Tnm);
}
