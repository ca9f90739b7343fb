using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of what stands between roads and receivers.</summary>
internal static class ObstacleStatements
{
    public static readonly BlockSchema Barrier = new("a barrier", ListBarrier)
    {
        BoundFirst = ["path", "along", "height"],
    };

    public static readonly BlockSchema Berm = new("a berm", ListBerm) { BoundFirst = ["path", "along"] };

    public static readonly BlockSchema BuildingRow = new("a row of buildings", ListRow)
    {
        BoundFirst = ["path", "along"],
    };

    public static readonly BlockSchema Building = new("a building", () => [
            GroundStatements.Outline("Its corners."),
            OneHeight("The height of the roof above the mean z of the corners.", "height 6 m"),
            new("absorption", "The absorption of its walls: an NRC, or else bands in braces.")
            {
                Arguments = [Nrc],
                Block = AbsorptionBands,
                Default = "0.2",
                Example = "absorption 0.05",
            },
        ]);

    public static readonly BlockSchema Trees = new("a wood", () =>
        [
            GroundStatements.Outline("Its corners. They have no elevation."),
            OneHeight("The height of the trees.", "height 15 m"),
        ]
    );

    private static readonly Measure Coefficient = new(
        "an absorption coefficient",
        Dimension.None,
        0,
        1.3,
        "from 0 to 1.3; a laboratory value above 1 counts as 1"
    );

    private static BlockSchema AbsorptionBands { get; } =
        BandTable("'absorption'", "The absorption coefficient in one band.", Coefficient, "125 Hz 0.3");

    /// <summary>A noise reduction coefficient.</summary>
    private static ArgumentSchema Nrc => Optional(Optional(Word("nrc")), Number("NRC", Coefficient));

    private static StatementSchema OneHeight(string help, string example) =>
        new("height", help)
        {
            Arguments = [Number("HEIGHT", Measure.Height)],
            IsRequired = true,
            Example = example,
        };

    private static StatementSchema[] ListRaisedLine() =>
        [
            new("path", "Its line in plan. Its z is the ground's.")
            {
                Arguments = [Points],
                IsRequired = true,
                Example = "path (0, 50), (1000, 50)",
            },
            StationStatements.AlongLine,
            new("height", "One height, or one for each point. A barrier of height 0 leaves a line on the ground.")
            {
                Arguments = [ListOf(Number("HEIGHT", Measure.Height))],
                IsRequired = true,
                Example = "height 4 m",
            },
        ];

    private static StatementSchema[] ListBarrier()
    {
        ArgumentSchema height = Number("HEIGHT", Measure.Height);
        ArgumentSchema last = Number(
            "LAST",
            Measure.Height with
            {
                What = "the last height",
                Range = "from the first height to 1,000 m",
            }
        );
        ArgumentSchema step = Number("STEP", Measure.LaneWidth with { What = "a step" });
        ArgumentSchema price = Number("PRICE", Measure.Money with { Low = 1e-6, Range = "above zero" });
        return
        [
            .. ListRaisedLine(),
            new(
                "heights",
                "The heights that a design may choose. They make it abatement: impacts are counted without it."
            )
            {
                Arguments = [Either(ListOf(height), Sequence(height, Word("to"), last, Word("step"), step))],
                Example = "heights 8 ft to 24 ft step 2 ft",
            },
            new("segment_heights", "One height for each segment, which gives a stepped top.")
            {
                Arguments = [ListOf(height)],
                Replaces = "height",
                Excludes = ["height"],
                Example = "segment_heights 4 m",
            },
            new("cost", "The price of the wall's face, for a design.")
            {
                Arguments = [price, Word("per"), OneOf("UNIT", "unit of area", () => ["ft2", "m2"])],
                Example = "cost 35 per ft2",
            },
            new(
                "serves",
                "The study areas that it is for. Walls with `heights` that serve one area are judged together."
            )
            {
                Arguments = [ListOf(Name("AREA", "the name of a study area"))],
                Example = "serves North",
            },
            new("on_structure", "It is a parapet.") { Example = "on_structure" },
            new("absorption", "For one face, looking along the path, or both: an NRC, or else bands in braces.")
            {
                Arguments = [Optional(Either(Word("left"), Word("right"))), Nrc],
                Block = AbsorptionBands,
                MayRepeat = true,
                Default = "0",
                Example = "absorption right 0.8",
            },
        ];
    }

    private static StatementSchema[] ListBerm()
    {
        var slope = new Measure("a slope, as run over rise,", Dimension.None, 0.1, 100, "from 0.1 to 100");
        return
        [
            .. ListRaisedLine(),
            new("top_width", "The width of its flat top.")
            {
                Arguments = [Number("WIDTH", Measure.Width)],
                Default = "0",
                Example = "top_width 2 m",
            },
            new("slopes", "Run over rise, as `2` or `2:1`.")
            {
                Arguments = [BothSidesOrEach(Number("SLOPE", slope))],
                Default = "2",
                Example = "slopes left 3 right 2",
            },
            new("ground", "Its surface. By default it is the ground around it.")
            {
                Arguments = [ScenarioStatements.GroundType],
                Example = "ground field_grass",
            },
        ];
    }

    private static StatementSchema[] ListRow() =>
        [
            .. ListRaisedLine(),
            new("coverage", "The part of its length that buildings fill.")
            {
                Arguments = [Number("SHARE", Measure.Share)],
                IsRequired = true,
                Example = "coverage 60 %",
            },
        ];
}
