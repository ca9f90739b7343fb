using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of one receiver, and of a line or a grid of them.</summary>
internal static class ReceiverStatements
{
    /// <summary>The most receivers in a scenario. It keeps a mistyped spacing from using up the memory.</summary>
    public const int MostReceivers = 1_000_000;

    public static readonly BlockSchema Receiver = new("a receiver", () => [
            new("at", "Where it stands.")
            {
                Arguments = [Point],
                IsRequired = true,
                Example = "at (100, 200)",
            },
            StationStatements.AlongAtPoint,
            new("measured", "The Leq that was measured there.")
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                Example = "measured 66.4 dB",
            },
            .. ListShared(Floors with { Excludes = ["measured"] }),
        ]);

    public static readonly BlockSchema Receivers = new("a line or grid of receivers", () => [
            new("along", "A line of receivers, named `NAME-1` and so on. Along a roadway, they are spaced by station.")
            {
                Arguments = [Either(Points, Sequence(StationStatements.LineArguments))],
                Example = "along (0, 50), (0, 400)",
            },
            new("grid", "A grid between two corners. Its receivers are named `NAME-COLUMN-ROW`.")
            {
                Arguments = [Point, Word("to"), Point],
                Excludes = ["along"],
                Example = "grid (0, 50) to (400, 250)",
            },
            new("spacing", "The distance between neighbors.")
            {
                Arguments = [Number("DISTANCE", Measure.Spacing)],
                Example = "spacing 20 m",
            },
            new("count", "How many stand on the line, from end to end.")
            {
                Arguments =
                [
                    Number(
                        "COUNT",
                        new("a number of receivers", Dimension.None, 2, MostReceivers, "from 2 to 1,000,000")
                    ),
                ],
                Excludes = ["spacing", "grid"],
                Example = "count 10",
            },
            .. ListShared(Floors),
        ]);

    private static StatementSchema Floors =>
        new("floors", "Makes a receiver for each floor, named `NAME floor 1` and so on.")
        {
            Arguments = [Number("COUNT", new("a number of floors", Dimension.None, 1, 200, "from 1 to 200"))],
            Example = "floors 4",
        };

    private static StatementSchema[] ListShared(StatementSchema floors) =>
        [
            new("height", "Its height above the ground.")
            {
                Arguments = [Number("HEIGHT", Measure.Height)],
                Default = "1.5 m",
                Example = "height 5 ft",
            },
            new("category", "The activity category of 23 CFR 772. Category D is judged indoors.")
            {
                Arguments = [OneOf("CATEGORY", "category", Enum.GetNames<ActivityCategory>)],
                Default = "B",
                Example = "category C",
            },
            new(
                "criterion",
                "Its own criterion, in place of its category's. The policy's `approach` applies to it too."
            )
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                Example = "criterion 64 dB",
            },
            new("existing", "Today's Leq outdoors, in place of the modeled one.")
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                Example = "existing 45 dB",
            },
            new("area", "The study area that it lies in, which a barrier may serve.")
            {
                Arguments = [Name("AREA", "the name of a study area")],
                Example = "area North",
            },
            new(
                "first_row",
                "It is in the row next to the road. An import may give a column of yes and no, or a comparison."
            )
            {
                Arguments =
                [
                    Optional(new ArgumentSchema(ArgumentKind.Condition, "CONDITION", "yes, no or a comparison")),
                ],
                Example = "first_row",
            },
            new("address", "Its street address, for tables.")
            {
                Arguments = [Name("TEXT", "an address in double quotes")],
                Example = "address \"12 Oak St\"",
            },
            new("dwellings", "The dwellings that it stands for. It may be a fraction.")
            {
                Arguments = [Number("COUNT", Measure.Dwellings)],
                Default = "1",
                Example = "dwellings 2.5",
            },
            new("indoor_reduction", "What the building removes, in category D.")
            {
                Arguments = [Number("DECIBELS", Measure.Reduction)],
                Default = "10 dB",
                Example = "indoor_reduction 25 dB",
            },
            floors,
            new("floor_height", "The height of each floor.")
            {
                Arguments = [Number("HEIGHT", Measure.Height)],
                Default = "3 m",
                Example = "floor_height 9 ft",
            },
        ];
}
