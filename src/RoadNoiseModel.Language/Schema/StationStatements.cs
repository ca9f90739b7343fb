using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements that place things by station and offset.</summary>
internal static class StationStatements
{
    public static readonly Measure Station = Measure.Coordinate with
    {
        What = "a station",
        Range = "as `105+00`, or a length",
    };

    public static readonly Measure Offset = Measure.Coordinate with
    {
        What = "an offset",
        Low = 0,
        High = 10_000,
        Range = "from 0 to 10 km",
    };

    private static ArgumentSchema Road => Reference("ROAD", "roadway");

    private static ArgumentSchema At => Number("STATION", Station);

    private static ImmutableArray<ArgumentSchema> SideAndLevel =>
        [
            Optional(Either(Word("left"), Word("right")), Number("OFFSET", Offset)),
            Optional(
                Either(
                    Sequence(Word("elevation"), Number("Z", Measure.Elevation)),
                    Sequence(Either(Word("above"), Word("below")), Number("HEIGHT", Measure.Height))
                )
            ),
        ];

    public static StatementSchema StartStation =>
        new("start_station", "The station of the path's first point. An alignment from LandXML brings its own.")
        {
            Arguments = [At],
            Example = "start_station 100+00",
        };

    /// <summary>What follows <c>along</c> for a line.</summary>
    public static ImmutableArray<ArgumentSchema> LineArguments =>
        [Road, Optional(Word("from"), At), Optional(Word("to"), At), .. SideAndLevel];

    public static StatementSchema AlongLine =>
        new("along", "Follows a roadway's path. More stations may follow, each after `to`, with their own offsets.")
        {
            Arguments = LineArguments,
            Replaces = "path",
            Excludes = ["path"],
            Example = "along main from 1+00 to 8+50 left 60",
        };

    public static StatementSchema AlongAtPoint =>
        new("along", "Where it stands, by station and offset.")
        {
            Arguments = [Road, Word("at"), At, .. SideAndLevel],
            Replaces = "at",
            Excludes = ["at"],
            Example = "along main at 4+50 right 150",
        };
}
