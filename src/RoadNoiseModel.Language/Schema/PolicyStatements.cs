using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of <c>policy</c>.</summary>
internal static class PolicyStatements
{
    public static readonly BlockSchema Policy = new("'policy'", ListPolicy);

    /// <summary>It may stand at the top level instead.</summary>
    public static StatementSchema Currency =>
        new("currency", "The sign or code that results show before money, or `\"\"` for none. Nothing is converted.")
        {
            Arguments = [Name("SIGN", "a currency's sign or code")],
            Example = "currency \"CHF\"",
        };

    private static StatementSchema[] ListPolicy()
    {
        ArgumentSchema threshold = Number(
            "DECIBELS",
            Measure.Reduction with
            {
                Low = 0.1,
                High = 40,
                Range = "from 0.1 to 40 dB",
            }
        );
        ImmutableArray<ArgumentSchema> share =
        [
            Number("SHARE", Measure.Share),
            Word("of"),
            OneOf("GROUP", "group of dwellings", () => ["impacted", "benefited"]),
            Optional(Word("first_row")),
        ];
        return
        [
            new("approach", "A level this far under the criterion is an impact.")
            {
                Arguments = [Number("DECIBELS", Measure.Reduction)],
                Default = "1 dB",
                Example = "approach 2 dB",
            },
            new("substantial_increase", "A level this far over the existing one is an impact.")
            {
                Arguments = [threshold],
                Default = "15 dB",
                Example = "substantial_increase 10 dB",
            },
            new("rounding", "How levels are rounded before they are judged.")
            {
                Arguments = [OneOf("ROUNDING", "rounding", () => ["whole", "tenth", "none"])],
                Default = "whole",
                Example = "rounding tenth",
            },
            new("benefit", "The insertion loss at which a dwelling is benefited.")
            {
                Arguments = [threshold],
                Default = "5 dB",
                Example = "benefit 6 dB",
            },
            new("design_goal", "The insertion loss that a wall aims for.")
            {
                Arguments = [threshold],
                Default = "7 dB",
                Example = "design_goal 10 dB",
            },
            new("least_benefited", "The impacted dwellings that a feasible wall benefits.")
            {
                Arguments = [Number("COUNT", Measure.Dwellings)],
                Default = "1",
                Example = "least_benefited 3",
            },
            new("feasible_share", "The part of a group of dwellings that a feasible wall also benefits.")
            {
                Arguments = share,
                Example = "feasible_share 75 % of impacted first_row",
            },
            new("least_at_goal", "The benefited dwellings, impacted or not, that must meet the design goal.")
            {
                Arguments = [Number("COUNT", Measure.Dwellings)],
                Default = "1",
                Example = "least_at_goal 2",
            },
            new("goal_share", "The part of a group of dwellings that must also meet the design goal.")
            {
                Arguments = share,
                Example = "goal_share 50 % of benefited",
            },
            new("cost_limit", "The most cost for each benefited dwelling, impacted or not. By default there is none.")
            {
                Arguments = [Number("COST", Measure.Money)],
                Example = "cost_limit 35000",
            },
            new("area_limit", "The most wall for each benefited dwelling, impacted or not. By default there is none.")
            {
                Arguments = [Number("AREA", new("an area", Dimension.Area, 0, 1e9, "from 0 up"))],
                Example = "area_limit 1600 ft2",
            },
            Currency,
        ];
    }
}
