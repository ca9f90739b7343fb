using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Design;

/// <summary>What casts doubt on the verdicts of a design, in sentences.</summary>
internal static class DesignWarnings
{
    public static IEnumerable<string> Of(DesignResult result)
    {
        WallDesign first = result.Designs[0];
        IEnumerable<string> ofWalls = result.Designs.SelectMany(design =>
            design.Judged.SelectMany(wall => OfWall(wall, design, result.Options.Margin))
        );
        return
        [
            .. result.Weather.Warnings,
            .. ImpactWarnings.UntestedIncrease(first.Receivers.Select(one => one.Without)),
            .. ImpactWarnings.UnapprovedPavement(result.Designs.Select(design => design.Site)),
            .. first.Judged.SelectMany(wall => EmptyAreas(wall, first)),
            .. ofWalls,
        ];
    }

    private static IEnumerable<string> EmptyAreas(JudgedWall wall, WallDesign design)
    {
        IEnumerable<string> known = design.Site.Receivers.Select(receiver => receiver.Area).OfType<string>();
        string[] empty = [.. wall.Areas.Except(known, StringComparer.OrdinalIgnoreCase)];
        if (empty.Length > 0)
        {
            string outcome =
                empty.Length == wall.Areas.Length ? " It is judged by the receivers that it helps most." : "";
            yield return $"'{wall.Name}' serves {ImpactWarnings.Listed(empty)}, but no "
                + $"receiver has that 'area'.{outcome}";
        }
    }

    private static IEnumerable<string> OfWall(JudgedWall wall, WallDesign design, double margin)
    {
        string name = design.Pavement is null ? $"'{wall.Name}'" : $"'{wall.Name}', on {design.Pavement.Name},";
        if (wall.Reflection is { } reflection)
        {
            yield return Reflected(name, reflection);
        }

        if (wall.Verdict.IsReasonable != false && wall.WithoutMargin is { IsReasonable: false } marginal)
        {
            yield return Invariant(
                $"{name} passes, but not with the margin of {margin} dB to spare: {marginal.WhyNot}."
            );
        }

        if (wall.Verdict.IsReasonable != false && wall.Together.IsReasonable == false)
        {
            yield return $"{name} passes alone, but not with the other walls built: {wall.Together.WhyNot}. "
                + "If they face each other, give them 'absorption'.";
        }
        else if (wall.Together.Benefited != wall.Verdict.Benefited)
        {
            yield return Invariant($"{name} benefits {wall.Verdict.Benefited:0.##} dwellings alone, ")
                + Invariant($"and {wall.Together.Benefited:0.##} with the other walls built.");
        }
        else if (wall.Together.AtGoal != wall.Verdict.AtGoal)
        {
            yield return Invariant($"{name} brings {wall.Verdict.AtGoal:0.##} dwellings to the design goal alone, ")
                + Invariant($"and {wall.Together.AtGoal:0.##} with the other walls built.");
        }
    }

    private static string Reflected(string wall, HarmfulReflection reflection)
    {
        ILookup<bool, string> byImpact = reflection.Receivers.ToLookup(
            one => one.Without.IsImpacted,
            one => one.Without.Receiver.Name
        );
        List<string> harms = [];
        if (byImpact.Contains(false))
        {
            harms.Add($"makes an impact at {ImpactWarnings.Listed([.. byImpact[false]])}");
        }

        if (byImpact.Contains(true))
        {
            harms.Add($"worsens the impact at {ImpactWarnings.Listed([.. byImpact[true]])}");
        }

        double? rise = -reflection.Receivers.Min(one => one.InsertionLoss);
        return Invariant($"The reflection from {wall} adds up to {rise:0.0} dB, and {string.Join(" and ", harms)}. ")
            + Invariant($"With 'absorption {reflection.Cure:0.##}' it would make no impact, ")
            + Invariant($"and worsen none by {Reflections.NotableRise} dB.");
    }
}
