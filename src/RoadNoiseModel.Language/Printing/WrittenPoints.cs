using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using static System.FormattableString;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes a site's points in the system that its scenario states, which the site may not be in.</summary>
internal static class WrittenPoints
{
    /// <summary>Exactly, and with their unit. The path is that of the file which a fault is reported for.</summary>
    public static Func<SitePoint, string> For(Scenario scenario, string path)
    {
        if (ToDeclared(scenario, path) is { } toDeclared)
        {
            return point => ReprojectedPoint(toDeclared(point.Plan), point.Z);
        }

        return point => $"{Point(point, scenario.Units)} {scenario.Units.LengthUnit()}";
    }

    /// <summary>As a person would type it: to a tenth of a foot or meter, or about as near in degrees.</summary>
    public static string Rounded(Scenario scenario, Vec3 point)
    {
        // Adding zero takes the sign from a value that rounds to nothing.
        double Tenths(double metres) => Math.Round(scenario.Units.FromMetres(metres), 1) + 0.0;

        if (ToDeclared(scenario, scenario.Path) is not { } toDeclared)
        {
            return Invariant($"({Tenths(point.Plan.X)}, {Tenths(point.Plan.Y)}, {Tenths(point.Z)})");
        }

        Vec2 plan = toDeclared(point.Plan);
        int decimals = scenario.Declared!.IsGeographic ? 7 : 1;
        return Invariant($"({Math.Round(plan.X, decimals)}, {Math.Round(plan.Y, decimals)}, {Tenths(point.Z)})");
    }

    /// <summary>Null where the two systems are one.</summary>
    private static Func<Vec2, Vec2>? ToDeclared(Scenario scenario, string path) =>
        scenario.Declared is { } declared && scenario.Where.Frame is { } frame && declared != frame.Crs
            ? frame.To(declared, path)
            : null;

    /// <summary>The coordinates may be degrees, of which the eleventh decimal is about a micrometre.</summary>
    private static string ReprojectedPoint(Vec2 plan, double? elevation)
    {
        string coordinates = Invariant($"{plan.X:0.###########}, {plan.Y:0.###########}");
        return elevation is double metres ? $"({coordinates}, {Number(metres)} m)" : $"({coordinates})";
    }
}
