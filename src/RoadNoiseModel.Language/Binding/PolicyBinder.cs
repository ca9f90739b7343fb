using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>policy { ... }</c>.</summary>
internal static class PolicyBinder
{
    private static readonly Measure Decibels = Measure.Reduction with
    {
        Low = 0.1,
        High = 40,
        Range = "from 0.1 to 40 dB",
    };
    private static readonly Measure Area = new("an area", Dimension.Area, 0, 1e9, "from 0 up");
    private static readonly (string, int?)[] Roundings = [("whole", 0), ("tenth", 1), ("none", null)];

    public static Policy Bind(Arguments arguments)
    {
        var policy = new Policy();
        arguments
            .Block("'policy'")
            .Once("approach", a => policy = policy with { Approach = a.Value(Measure.Reduction) ?? 0 })
            .Once("substantial_increase", a => policy = policy with { SubstantialIncrease = a.Value(Decibels) ?? 0 })
            .Once("rounding", a =>
                policy = policy with { Decimals = a.Choose("rounding", Roundings, out int? decimals) ? decimals : 0 }
            )
            .Once("benefit", a => policy = policy with { Benefit = a.Value(Decibels) ?? 0 })
            .Once("design_goal", a => policy = policy with { DesignGoal = a.Value(Decibels) ?? 0 })
            .Once("least_benefited", a => policy = policy with { LeastBenefited = a.Value(Measure.Dwellings) ?? 0 })
            .Once("cost_limit", a => policy = policy with { CostLimit = a.Value(Measure.Money) })
            .Once("area_limit", a => policy = policy with { AreaLimit = a.Value(Area) })
            .Read();
        return policy;
    }
}
