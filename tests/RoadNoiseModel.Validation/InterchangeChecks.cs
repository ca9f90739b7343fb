using RoadNoiseModel.Language;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against a consultant's TNM 2.5 model, which is not part of this repository.</summary>
internal static class InterchangeChecks
{
    public const string Title = "A real interchange";

    public static bool CanRun => Directory.Exists(Repository.OutsideInput(I16Model.Folder));

    public static Section Interchange()
    {
        (double Feet, double Ours, double Tnm)[] levels = I16Model.Compare(scenario =>
            Level(Scenario.Parse(scenario).Site)
        );
        double LossExcess((double Feet, double Ours, double Tnm) wall) =>
            levels[0].Ours - wall.Ours - (levels[0].Tnm - wall.Tnm);
        return new(
            Title,
            "a TNM 2.5 model of the I-16 interchange at Dean Forest Road, Georgia, from the pytnm project",
            "Ours minus TNM's at its receiver 111. Lawn, average pavement and 68 F at 50 % are inferred. These rows are only regenerated where that model is at hand.",
            [
                new("Level with no wall", 0, levels[0].Ours - levels[0].Tnm, 2),
                Check.Worst(
                    levels
                        .Skip(1)
                        .Select(wall => new Check(
                            Invariant($"Level with a wall, worst ({wall.Feet} ft)"),
                            0,
                            wall.Ours - wall.Tnm
                        ))
                ),
                .. levels
                    .Where(wall => wall.Feet is 8 or 14 or 30)
                    .Select(wall => new Check(Invariant($"Insertion loss, {wall.Feet} ft"), 0, LossExcess(wall), 1.5)),
            ]
        )
        {
            More =
                "**The insertion loss misses its target**: we give a wall more credit than TNM does here. About half of the gap is the level without a wall, "
                + "where autos agree but our heavy trucks, whose stacks are in plain view, are nearly 3 dB louder. The rest is the floor that sound round the wall's east end sets, "
                + "which is lower in ours. Wave solutions of four of these paths lie 0.6 to 2.3 dB under ours for open and flanking paths alike, "
                + "so they do not support TNM's higher floor. No measurement exists to settle it.",
        };
    }
}
