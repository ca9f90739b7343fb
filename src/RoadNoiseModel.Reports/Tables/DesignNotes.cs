using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The sentences that a reader of a design needs. The rules for impacts are not among them.</summary>
internal static class DesignNotes
{
    public static IEnumerable<string> Of(DesignResult result) =>
        [.. OfPolicy(result), .. result.Designs.SelectMany(OfWalls).Distinct()];

    private static IEnumerable<string> OfPolicy(DesignResult result)
    {
        Policy policy = result.Policy;
        yield return Invariant($"A benefit is {policy.Benefit} dB and the design goal {policy.DesignGoal} dB, ")
            + "unrounded, against no wall at all. Each wall is judged by its own "
            + "receivers, with no other proposed wall built.";
        if (result.Options.Margin > 0)
        {
            yield return Invariant($"The margin asks for {result.Options.Margin} dB more. ")
                + "The counts and verdicts are by the policy itself, unless they say 'less margin'.";
        }

        if (policy.CostLimit is null && policy.AreaLimit is null)
        {
            yield return "The policy has no cost_limit or area_limit, so 'reasonable' rests on the design goal alone.";
        }

        yield return "23 CFR 772.13(d) also asks that a wall can be built safely, and for the views of those that it "
            + "benefits. Neither is judged here.";
    }

    public static IEnumerable<string> Of(JudgedWall wall)
    {
        if (wall.Verdict is { IsReasonable: false, BenefitedImpacted: > 0 } && !wall.Curve.IsEmpty)
        {
            yield return $"No design of '{wall.Name}' within the limits was found "
                + "to pass, so the nearest is shown.";
        }

        if (wall.FollowsGround)
        {
            yield return $"'{wall.Name}' has one height and follows uneven ground, as no smooth top does as well.";
        }

        if (wall.SegmentsTooLow > 0)
        {
            yield return $"Even at their tallest, {Words.Count(wall.SegmentsTooLow, "segment")} of "
                + $"'{wall.Name}' cannot hide every truck stack.";
        }
    }

    private static IEnumerable<string> OfWalls(WallDesign design)
    {
        foreach (string note in design.Judged.SelectMany(Of))
        {
            yield return note;
        }

        string[] unserved =
        [
            .. design
                .Receivers.Where(one => one.Wall is null && one.Without.IsImpacted)
                .Select(one => one.Without.Receiver.Name),
        ];
        if (unserved.Length > 0)
        {
            yield return $"No wall serves {ImpactWarnings.Listed(unserved)}, where there is an impact too.";
        }
    }
}
