using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of a roadway, and of its lanes, controls and stretches.</summary>
internal static class RoadwayStatements
{
    public static readonly BlockSchema Roadway = new("a roadway", () => [.. ListWholeRoad(), .. ListLane()])
    {
        BoundFirst = RoadwayOrder,
    };

    public static readonly BlockSchema ChangedRoadway = new("a roadway that a case changes", () =>
        [.. ListWholeRoad(), .. ListChanges(), .. ListLane()]
    )
    {
        BoundFirst = RoadwayOrder,
    };

    public static readonly BlockSchema Stretch = new("a stretch", ListStretch);

    private static readonly BlockSchema Lane = new("a lane", ListLane);

    private static readonly BlockSchema Control = new("a control", () => [
            LeavingSpeed,
            new("affected", "The share of the traffic that it slows.")
            {
                Arguments = [Number("SHARE", Measure.Share)],
                Default = "100 %",
                Example = "affected 50 %",
            },
        ]);

    private static readonly BlockSchema Signal = new("a signal", () => [
            LeavingSpeed,
            new("affected", "The share of the traffic that meets a red light.")
            {
                Arguments = [Number("SHARE", Measure.Share)],
                IsRequired = true,
                Example = "affected 50 %",
                Remedy = "control signal { affected 50 % }",
            },
        ]);

    /// <summary>Places lie on the path, lanes inherit the width and controls, and new traffic is not scaled.</summary>
    private static ImmutableArray<string> RoadwayOrder =>
        ["path", "along", "start_station", "width", "control", "remove", "traffic", "lane"];

    private static StatementSchema LeavingSpeed =>
        new("speed", "The speed at which traffic leaves it. For `on_ramp` the default is 10 mph.")
        {
            Arguments = [Number("SPEED", Measure.AnySpeed)],
            Default = "0",
            Example = "speed 15 mph",
        };

    private static StatementSchema[] ListWholeRoad() =>
        [
            new("path", "The line on which the lanes are centered. Its z is the pavement's.")
            {
                Arguments = [Points],
                IsRequired = true,
                Example = "path (0, 0), (1000, 0)",
            },
            StationStatements.AlongLine,
            StationStatements.StartStation,
            new("pavement", "The road's surface.")
            {
                Arguments = [Reference("PAVEMENT", "pavement")],
                Default = "average",
                Example = "pavement ogac",
            },
            new("shoulders", "The paved width outside the lanes.")
            {
                Arguments = [BothSidesOrEach(Number("WIDTH", Measure.Width))],
                Default = "0",
                Example = "shoulders left 4 ft right 10 ft",
            },
            new("on_structure", "A bridge or viaduct. Sound passes under it.") { Example = "on_structure" },
            new("tunnel", "A tunnel. Its traffic is not heard, and its portals are not modeled.")
            {
                Excludes = ["on_structure"],
                Example = "tunnel",
            },
            new("lane", "A lane. Lanes are listed from left to right, looking along the path.")
            {
                Arguments = [NewName],
                Block = Lane,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "lane inner { width 12 ft; auto 1200 at 65 mph }",
            },
            new("stretch", "Changes a part of the road. Vehicles that it does not name keep their flow.")
            {
                Arguments = [Optional(Word("from"), Place), Optional(Word("to"), Place)],
                Block = Stretch,
                MayRepeat = true,
                Example = "stretch from 400 ft to 600 ft { on_structure }",
            },
        ];

    private static StatementSchema[] ListChanges() =>
        [
            new("at_grade", "Undoes `on_structure` or `tunnel`.") { Example = "at_grade" },
            new("remove", "Removes a lane.")
            {
                Arguments = [Word("lane"), Reference("LANE", "lane")],
                MayRepeat = true,
                Example = "remove lane inner",
            },
            TrafficStatements.Scaling("Scales the volumes that it came with. `VEHICLE * FACTOR` scales one vehicle's."),
        ];

    private static StatementSchema[] ListLane() =>
        [
            new("width", "The width of a lane.")
            {
                Arguments = [Number("WIDTH", Measure.LaneWidth)],
                Default = "12 ft",
                Example = "width 11 ft",
            },
            new("reverse", "Traffic runs against the path. It matters on grades and after controls.")
            {
                Example = "reverse",
            },
            new(
                "hold_speed",
                "No grade slows the traffic; trucks still climb at full throttle. A roadway's is for every lane."
            )
            {
                Example = "hold_speed",
            },
            new("control", "Traffic accelerates from here, by default where it enters. A roadway's is for every lane.")
            {
                Arguments = [Choice("KIND", "control", ListControls), Optional(Word("at"), Place)],
                Block = Control,
                MayRepeat = true,
                Example = "control signal at 200 ft { affected 40 % }",
            },
            .. TrafficStatements.Traffic.Statements,
        ];

    private static ChoiceSchema[] ListControls() =>
        [new("stop_sign"), new("signal") { Block = Signal }, new("toll_booth"), new("on_ramp")];

    private static StatementSchema[] ListStretch() =>
        [
            new("pavement", "The surface of this part.")
            {
                Arguments = [Reference("PAVEMENT", "pavement")],
                Example = "pavement pcc",
            },
            new("on_structure", "This part is a bridge or viaduct.") { Example = "on_structure" },
            new("tunnel", "This part is in a tunnel, and is not heard.")
            {
                Excludes = ["on_structure"],
                Example = "tunnel",
            },
            new("at_grade", "This part is on the ground.")
            {
                Excludes = ["on_structure", "tunnel"],
                Example = "at_grade",
            },
            new("lane", "The traffic of one lane along this part.")
            {
                Arguments = [Reference("LANE", "lane")],
                Block = TrafficStatements.Traffic,
                MayRepeat = true,
                Example = "lane outer { auto 500 at 55 mph }",
            },
            .. TrafficStatements.Traffic.Statements,
        ];
}
