using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Tests.Schema;

/// <summary>A scenario with a gap in one block, in which a statement of that block can be tried.</summary>
internal sealed class Trial(BlockSchema block, StatementSchema statement)
{
    private const string Gap = "@";
    private const string Road = "roadway r { path (0, 500), (1000, 500); ";
    private const string Reading = "measurement m { receiver R1; leq 60 dB; duration 10 min; ";

    /// <summary>What the examples refer to.</summary>
    private const string Site = """
        roadway main { path (0, 0), (1000, 0); lane inner { auto 900 at 55 }; lane outer { auto 700 at 55 } }
        barrier fence { path (0, -40), (300, -40); height 6 }
        receiver R1 { at (0, -100) }
        case no_build { }
        """;

    /// <summary>Where each block stands.</summary>
    private static readonly Dictionary<string, string> Frames = new()
    {
        ["a scenario"] = "@",
        ["a case"] = "case c { @ }",
        ["a roadway"] = "roadway r { @ }",
        ["a roadway that a case changes"] = Road + "auto 900 at 55 }; case c { roadway r { @ } }",
        ["a lane"] = Road + "lane a { @ } }",
        ["a stretch"] = Road + "stretch to 500 { @ } }",
        ["a lane of a stretch"] = "amend { roadway main { stretch to 500 { lane inner { @ } } } }",
        ["a control"] = Road + "control stop_sign { @ } }",
        ["a signal"] = Road + "control signal { @ } }",
        ["a period or an hour"] = Road + "day { @ } }",
        ["'aadt'"] = Road + "aadt 20000 at 55 { @ } }",
        ["a zone"] = "zone z { @ }",
        ["a terrain line"] = "terrain t { @ }",
        ["a barrier"] = "barrier b { @ }",
        ["'absorption'"] = "barrier b { path (0, 50), (99, 50); height 9; absorption { @ } }",
        ["a berm"] = "berm b { @ }",
        ["a building"] = "building b { @ }",
        ["a row of buildings"] = "building_row b { @ }",
        ["a wood"] = "trees t { @ }",
        ["a receiver"] = "receiver r { @ }",
        ["a line or grid of receivers"] = "receivers r { @ }",
        ["an import"] = "import receivers from \"homes.csv\" { @ }",
        ["'air'"] = "air { @ }",
        ["'weather'"] = "weather { @ }",
        ["'propagation'"] = "propagation { @ }",
        ["'emission'"] = "emission { @ }",
        ["'policy'"] = "policy { @ }",
        ["'life_cycle'"] = "life_cycle { @ }",
        ["an option"] = "life_cycle { period 9; discount 3; option o { @ } }",
        ["an option's wall"] = "life_cycle { period 9; discount 3; option o { wall fence { @ } } }",
        ["a pavement"] = "pavement p { @ }",
        ["'obsi'"] = "pavement p { obsi { @ } }",
        ["'ages'"] = "pavement p { ages { 9 years ogac; @ } }",
        ["'treads'"] = "pavement p { treads on concrete { @ } }",
        ["a pavement's 'remel'"] = "pavement p { remel auto { @ } }",
        ["a vehicle"] = "vehicle v { @ }; " + Road + "v 10 at 50 }",
        ["a built-in vehicle"] = "vehicle auto { @ }",
        ["a vehicle's 'remel'"] = "vehicle auto { remel { @ } }",
        ["a measurement"] = "measurement m { @ }",
        ["a roadway's count"] = Reading + "roadway main { @ } }",
        ["a lane's count"] = Reading + "roadway main { lane inner { @ } } }",
        ["'spectrum'"] = Reading + "spectrum { @ } }",
    };

    /// <summary>Writes the files that the examples name.</summary>
    public static void WriteFiles(TempFolder folder)
    {
        folder.Write("homes.rnm", "receiver home { at (50, 300) }");
        folder.Write("homes.dxf", "0\nSECTION\n2\nENTITIES\n0\nPOINT\n8\nhomes\n10\n5\n20\n300\n0\nENDSEC\n0\nEOF\n");
        folder.Write("readings.csv", "receiver,leq_dba\nR1,61.5\n");
        folder.Write(
            "homes.csv",
            """
            name,x,y,z,ADDRESS,EASTING,NORTHING,ELEV,TYPE,DU
            house,10,200,1,1 Oak Street,11,201,4,house,1
            shed,30,200,1,3 Oak Street,31,201,4,shed,0
            """
        );
    }

    /// <summary>The scenario with a line in the gap, beside whatever the block and the statement need.</summary>
    public string With(string line)
    {
        string units = statement.Keyword == "units" ? "" : "units us";
        string gap = string.Join('\n', [.. Required(), .. Companions(), line]);
        return string.Join('\n', units, Site, Frame().Replace(Gap, gap, StringComparison.Ordinal));
    }

    /// <summary>A few statements need a frame of their own.</summary>
    private string Frame() =>
        (block.Name, statement.Keyword) switch
        {
            ("a stretch", "lane") => "amend { roadway main { stretch to 500 { @ } } }",
            ("a roadway that a case changes", "remove") => "case c { roadway main { @ } }",
            ("an import", "layer") => "import receivers from \"homes.dxf\" { @ }",
            _ => Frames[block.Name],
        };

    private IEnumerable<string> Required() =>
        block
            .Statements.Where(other => other.IsRequired || other.Keyword == statement.Needs)
            .Where(other => other.Keyword != statement.Keyword && other.Keyword != statement.Replaces)
            .Select(other => other.Example);

    /// <summary>What the statement makes no sense without, beyond what the schema requires.</summary>
    private IEnumerable<string> Companions() =>
        (block.Name, statement.Keyword) switch
        {
            ("'aadt'", "day") => ["night 25 %"],
            ("'aadt'", "evening") => ["day 75 %", "night 12 %"],
            ("'aadt'", "night") => ["day 88 %"],
            ("'aadt'", "") => ["peak_hour 10 %"],
            ("a receiver", _) => ReceiverCompanions(),
            ("a line or grid of receivers", "along" or "grid") => ["spacing 50"],
            ("a line or grid of receivers", "spacing" or "count") => ["along (0, 50), (0, 400)"],
            ("a line or grid of receivers", _) => ["along (0, 50), (0, 400)", "count 2", .. ReceiverCompanions()],
            ("'weather'", "cloud") => ["night"],
            ("'weather'", "day" or "night") => ["cloud 50 %"],
            ("an import", "x") => ["y [y]"],
            ("an import", "y") => ["x [x]"],
            ("an option", "pavement") => ["cost 1"],
            ("a pavement", "reference") => ["test_tire srtt"],
            ("a pavement", "age") => ["base ohio_dgac_1yr"],
            ("a pavement", "texture") => ["base dgac"],
            ("a pavement's 'remel'", _) => OtherSpectralCoefficients(),
            ("a measurement", "roadway") => ["duration 15 min"],
            _ => [],
        };

    private IEnumerable<string> ReceiverCompanions() =>
        statement.Keyword switch
        {
            "floor_height" => ["floors 2"],
            "indoor_reduction" => ["category D"],
            _ => [],
        };

    private IEnumerable<string> OtherSpectralCoefficients() =>
        block
            .Statements.Where(other => char.IsDigit(other.Keyword[^1]) && other.Keyword != statement.Keyword)
            .Select(other => other.Example);
}
