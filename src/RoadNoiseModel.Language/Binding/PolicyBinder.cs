using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>policy { ... }</c>, and warns of choices that 23 CFR 772 does not leave to a state.</summary>
internal static class PolicyBinder
{
    public static Policy Bind(Arguments arguments, CurrencyBinder currency)
    {
        var policy = new Policy();
        Block block = arguments
            .Block()
            .On("approach", a => policy = policy with { Approach = a.Value() ?? policy.Approach })
            .On("substantial_increase", a =>
                policy = policy with { SubstantialIncrease = a.Value() ?? policy.SubstantialIncrease }
            )
            .On("rounding", a => policy = policy with { Decimals = ReadDecimals(a) })
            .On("benefit", a => policy = policy with { Benefit = a.Value() ?? policy.Benefit })
            .On("design_goal", a => policy = policy with { DesignGoal = a.Value() ?? policy.DesignGoal })
            .On("least_benefited", a => policy = policy with { LeastBenefited = a.Value() ?? policy.LeastBenefited })
            .On("feasible_share", a => policy = policy with { FeasibleShare = ReadShare(a) })
            .On("least_at_goal", a => policy = policy with { LeastAtGoal = a.Value() ?? policy.LeastAtGoal })
            .On("goal_share", a => policy = policy with { GoalShare = ReadShare(a) })
            .On("cost_limit", a => policy = policy with { CostLimit = a.Value() })
            .On("area_limit", a => policy = policy with { AreaLimit = a.Value() })
            .On("currency", currency.Bind)
            .Read();

        foreach (Departure departure in Departures(policy))
        {
            if (block.Seen(departure.Keyword) is { } place)
            {
                arguments.Report(StatementErrors.OutsideRegulation(place, departure.Rule, departure.Section));
            }
        }

        if (policy.FeasibleShare is { Of: DwellingGroup.Benefited } && block.Seen("feasible_share") is { } idle)
        {
            const string Problem = "every benefited dwelling is benefited, so this share is always met";
            arguments.Report(StatementErrors.NoEffect(idle, Problem, "write: feasible_share 75 % of impacted"));
        }

        return policy;
    }

    /// <summary>The bounds are in decibels, and in dwellings.</summary>
    private static IEnumerable<Departure> Departures(Policy policy)
    {
        if (policy.Approach < 1)
        {
            yield return new("approach", "an approach of at least 1 dB", "772.11(e)");
        }

        if (policy.SubstantialIncrease is < 5 or > 15)
        {
            yield return new("substantial_increase", "a substantial increase from 5 to 15 dB", "772.11(f)");
        }

        if (policy.Benefit < 5 || policy.Benefit > policy.DesignGoal)
        {
            yield return new("benefit", "a benefit from 5 dB up to the design goal", "772.13(e)");
        }

        if (policy.DesignGoal is < 7 or > 10)
        {
            yield return new("design_goal", "a design goal from 7 to 10 dB", "772.13(d)(2)(iii)");
        }

        if (policy is { LeastAtGoal: 0, GoalShare: null or { Fraction: 0 } })
        {
            yield return new(
                "least_at_goal",
                "that some benefited dwellings meet the design goal",
                "772.13(d)(2)(iii)"
            );
        }
    }

    private static DwellingShare? ReadShare(Arguments arguments)
    {
        if (
            arguments.Value() is not double fraction
            || !arguments.ExpectWord("of", $"write: {arguments.Schema.Example}")
        )
        {
            return null;
        }

        DwellingGroup group = SettingsBinder.ReadEnum<DwellingGroup>(arguments);
        return new DwellingShare
        {
            Fraction = fraction,
            Of = group,
            IsFirstRowOnly = arguments.TakeWord("first_row"),
        };
    }

    private static int? ReadDecimals(Arguments arguments) =>
        arguments.Choice()?.Word switch
        {
            "none" => null,
            "tenth" => 1,
            _ => 0,
        };

    /// <summary>A statement, what the regulation asks of it, and where.</summary>
    private sealed record Departure(string Keyword, string Rule, string Section);
}
