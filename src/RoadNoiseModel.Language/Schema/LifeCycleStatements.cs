using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of <c>life_cycle</c>, its options and their walls.</summary>
internal static class LifeCycleStatements
{
    public static readonly BlockSchema LifeCycle = new("'life_cycle'", ListLifeCycle);

    private static readonly BlockSchema Option = new("an option", ListOption);
    private static readonly BlockSchema Wall = new("an option's wall", ListWall);

    private static readonly Measure WholeYears = new(
        "a number of years",
        Dimension.None,
        1,
        Sites.LifeCycle.LongestPeriod,
        "from 1 to 100"
    );

    private static readonly Measure YearlyRate = new(
        "a yearly rate",
        Dimension.Percent,
        -Sites.LifeCycle.LargestRate,
        Sites.LifeCycle.LargestRate,
        "from -25 to 25 %"
    );

    private static ArgumentSchema Years => Sequence(Number("YEARS", WholeYears), Optional(PavementStatements.YearWord));

    private static ArgumentSchema Cost => Number("COST", Measure.Money);

    private static StatementSchema[] ListLifeCycle() =>
        [
            new("period", "The years over which the options are weighed. Year 0 is the opening.")
            {
                Arguments = [Years],
                IsRequired = true,
                Example = "period 20 years",
            },
            new("discount", "The real rate a year at which later costs are discounted.")
            {
                Arguments = [Number("RATE", YearlyRate)],
                IsRequired = true,
                Example = "discount 4 %",
            },
            new("growth", "The compound growth of all traffic, each year.")
            {
                Arguments = [Number("RATE", YearlyRate)],
                Default = "0 %",
                Example = "growth 1.5 %",
            },
            new("traffic_year", "The year in which the traffic is as the scenario states it.")
            {
                Arguments =
                [
                    Number("YEAR", WholeYears with { What = "a year of the period", Low = 0, Range = "from 0 to 100" }),
                ],
                Default = "0",
                Example = "traffic_year 20",
            },
            new("roadways", "The roadways that the options pave, and that age. By default they all do.")
            {
                Arguments = [ListOf(Reference("ROADWAY", "roadway"))],
                Example = "roadways main",
            },
            new("option", "A pavement, walls, or both.")
            {
                Arguments = [NewName],
                Block = Option,
                IsRequired = true,
                MayRepeat = true,
                Example = "option quiet { pavement ogac; cost 900000 }",
            },
        ];

    private static StatementSchema[] ListOption()
    {
        var rate = new Measure(
            "a rise in level",
            Dimension.Level,
            -AgeingRate.Fastest,
            AgeingRate.Fastest,
            "from -3 to 3 dB"
        );
        StatementSchema ageing = new(
            "aging",
            "The yearly rise past any measured ages: of the tire noise, or of whole vehicles."
        )
        {
            OtherSpelling = "ageing",
            Arguments =
            [
                Number("DECIBELS", rate),
                Word("per"),
                Word("year"),
                Optional(
                    Word("on"),
                    Choice("PART", "part", () => [new("tires") { OtherSpelling = "tyres" }, new("vehicles")])
                ),
            ],
            Example = "aging 0.3 dB per year",
        };
        return
        [
            new("baseline", "Benefits are measured from this option, and not from the site with no change.")
            {
                Example = "baseline",
            },
            new("pavement", "The pavement that is laid in year 0. By default the site keeps its own.")
            {
                Arguments = [Reference("PAVEMENT", "pavement")],
                Example = "pavement ogac",
            },
            new("cost", "What is spent on the pavement in year 0. An option with `pavement` must give it.")
            {
                Arguments = [Cost],
                Example = "cost 900000",
            },
            ageing,
            new("resurface", "The pavement is made new at this interval, at this cost each time.")
            {
                Arguments = [Word("every"), Years, Word("for"), Cost],
                Example = "resurface every 8 years for 600000",
            },
            new("wall", "Builds a barrier of the scenario. Options that do not name it are without it.")
            {
                Arguments = [Reference("BARRIER", "barrier")],
                Block = Wall,
                MayRepeat = true,
                Example = "wall fence { height 14 ft; cost 700000 }",
            },
            new("growth", "This option's own growth of traffic.")
            {
                Arguments = [Number("RATE", YearlyRate)],
                Example = "growth 2 %",
            },
        ];
    }

    private static StatementSchema[] ListWall() =>
        [
            new("height", "Its height all along. By default it is built as drawn.")
            {
                Arguments = [Number("HEIGHT", Measure.Height)],
                Example = "height 14 ft",
            },
            new("cost", "What it costs to build. By default, its area at the barrier's own `cost`.")
            {
                Arguments = [Cost],
                Example = "cost 700000",
            },
            new("upkeep", "What is spent on it each year.")
            {
                Arguments = [Cost],
                Default = "0",
                Example = "upkeep 3000",
            },
            new(
                "lasts",
                "It is built again at this interval. By default it lasts the period, and is then worth nothing."
            )
            {
                Arguments = [Years],
                Example = "lasts 50 years",
            },
        ];
}
