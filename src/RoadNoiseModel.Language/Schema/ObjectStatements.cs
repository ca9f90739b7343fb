using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements that make the objects of a site, at the top level or in a case.</summary>
internal static class ObjectStatements
{
    public static readonly BlockSchema Objects = new("the objects of a site", () =>
        [
            Object("roadway", "A road, with its lanes and traffic. With no traffic it is only pavement.") with
            {
                Block = RoadwayStatements.Roadway,
                ChangeBlock = RoadwayStatements.ChangedRoadway,
                Example = "roadway ramp { path (0, 80), (600, 300); auto 400 at 35 mph }",
            },
            Object("zone", "An area of other ground. Where zones overlap, the smaller counts.") with
            {
                Block = GroundStatements.Zone,
                Example = "zone lot { ground pavement; outline (50, 20), (120, 20), (120, 60) }",
            },
            Object("terrain", "A line where the slope of the ground changes.") with
            {
                Block = GroundStatements.Terrain,
                Example = "terrain ditch { path (-500, 30, -1), (500, 30, -1) }",
            },
            Object("barrier", "A noise wall.") with
            {
                Block = ObstacleStatements.Barrier,
                Example = "barrier wall { path (0, 50), (400, 50); height 14 ft }",
            },
            Object("berm", "A bank of earth. Its ends slope too.") with
            {
                Block = ObstacleStatements.Berm,
                Example = "berm bank { path (200, 80), (400, 80); height 3 m }",
            },
            Object("building", "A building with a flat roof. It does not shape the ground.") with
            {
                Block = ObstacleStatements.Building,
                Example = "building school { outline (0, 80), (40, 80), (40, 95), (0, 95); height 9 m }",
            },
            Object("building_row", "A row of buildings with gaps between them.") with
            {
                Block = ObstacleStatements.BuildingRow,
                Example = "building_row homes { path (0, 60), (200, 60); height 7 m; coverage 60 % }",
            },
            Object("trees", "A wood. It is only for growth too dense to see through.") with
            {
                Block = ObstacleStatements.Trees,
                Example = "trees wood { outline (200, 50), (400, 50), (400, 150); height 15 m }",
            },
            Object("receiver", "A place where the level is wanted.") with
            {
                Block = ReceiverStatements.Receiver,
                Example = "receiver porch { at (0, 100); height 5 ft }",
            },
            Object(
                "receivers",
                "A line or a grid of receivers. It needs `along` or `grid`, and `spacing` or `count`."
            ) with
            {
                Block = ReceiverStatements.Receivers,
                Example = "receivers line { along (0, 50), (0, 400); spacing 20 m }",
            },
        ]
    );

    /// <summary>The kinds of object. 'receivers' is not one: it makes objects of the kind 'receiver'.</summary>
    public static IEnumerable<string> Kinds => Objects.Keywords.Where(keyword => keyword != "receivers");

    private static StatementSchema Object(string keyword, string help) =>
        new(keyword, help)
        {
            Arguments = [NewName],
            MayRepeat = true,
            IsDeclaration = true,
        };
}
