using System.Text.RegularExpressions;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>
/// Damages sound files at random. Whatever comes of it must be a result or a message, and never an exception or NaN.
/// </summary>
public class FuzzTests
{
    private const int UsualRounds = 150;
    private const int MostChangedWords = 3;

    /// <summary>With '|' for the end of a line.</summary>
    private const string Drawing =
        "0|SECTION|2|ENTITIES|"
        + "0|LWPOLYLINE|8|a|70|1|10|0|20|0|42|0.5|10|90|20|5|"
        + "0|POLYLINE|8|a|70|8|0|VERTEX|10|1|20|50|30|3|0|VERTEX|10|99|20|60|30|4|0|SEQEND|"
        + "0|ENDSEC|0|EOF";

    private const string Design = """
        <LandXML><Units><Metric linearUnit="meter"/></Units>
        <Alignments><Alignment name="a" staStart="10"><CoordGeom>
        <Line><Start>20 -50</Start><End>20 0</End></Line>
        <Spiral rot="ccw" length="30" radiusStart="INF" radiusEnd="100"><Start>20 0</Start><End>21.498 29.933</End></Spiral>
        <Curve rot="ccw" radius="100"><Start>21.498 29.933</Start><End>30 60</End></Curve>
        </CoordGeom><Profile><ProfAlign><PVI>10 1</PVI><ParaCurve length="20">40 3</ParaCurve>
        <CircCurve radius="200">80 1</CircCurve><PVI>125 2</PVI></ProfAlign></Profile></Alignment></Alignments>
        <Surfaces><Surface name="s"><Definition><Pnts>
        <P id="1">-9 -70 0</P><P id="2">-9 70 1</P><P id="3">60 70 2</P><P id="4">60 -70 1</P>
        </Pnts><Faces><F>1 2 3</F><F>1 3 4</F></Faces></Definition></Surface></Surfaces></LandXML>
        """;

    private const string SmallScenario = """
        units metric
        roadway r { path (-60, 0), (60, 0); auto 900 at 90 }
        receiver R { at (9, 45) }
        """;

    private static readonly string[] Hostile =
    [
        "",
        "0",
        "-1",
        "1e308",
        "1e-300",
        "99999999999",
        "NaN",
        "0.001",
        "\"",
        "{",
        "}",
        "(",
        ")",
        ",",
        ";",
        "\n",
        "[x]",
        "*",
        "%",
        "\u00FF",
        "'",
    ];

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["a.dxf"] = Drawing.Replace('|', '\n'),
        ["a.asc"] = """
            ncols 3
            nrows 2
            xllcorner -50
            yllcorner -20
            cellsize 40
            NODATA_value -9999
            1 2 3
            4 -9999 6

            """,
        ["a.xml"] = Design,
        ["a.dat"] = """
            1,3
            2,1
            Main
            CARS 900 55
            'L' /
            'a' -900 0 10 0
            'b' 900 0 10 0
            'L' /
            3,1
            Wall
            'a' -400 40 22 10 2 3
            'b' 400 40 22 10
            'A' /
            5,1
            RECEIVERS
            R1 0 100 15
            7/

            """,
        ["tnm3.csv"] = """
            Type,Name,X,Y,Z,Width,Height,AutoVolume,AutoSpeedMph,ControlDevice
            Roadway,a,0,0,0,12,,900,60,Stop
            Roadway,a,500,0,0,14,,800,60,
            Roadway,a,900,0,0,14,,800,60,
            Barrier,b,0,30,0,,9,,,
            Barrier,b,90,30,0,,9,,,
            Receiver,r,50,80,0,,5,,,

            """,
        ["tnm2.csv"] = """
            Barrier
            Name,Type,No.,X,Y,Z,Point,Incre-,#Up,#Dn,Struct?
            b,W,1,0,0,0,9,2,1,1,Y
            ,,2,50,0,0,9,2,1,1,
            ,,3,90,0,0,9
            Roadway
            Name,Width,No.,X,Y,Z
            a,12,1,0,-20,0
            ,,2,90,-20,0

            """,
        ["lines.csv"] = """
            name,x,y,z
            a,0,30,1
            a,50,30,2
            b,0,60,3
            b,40,70,1

            """,
        ["airport.csv"] = """
            station,valid,lon,lat,tmpf,relh,drct,sknt,skyc1,gradient (C/100 m)
            X,2025-06-01 05:53,-93.6,41.5,59.0,70,270,10,BKN,M
            X,2025-06-01 06:53,-93.6,41.5,M,80,VRB,4,CLR,3
            X,6/13/2025 7:53 PM,-93.6,41.5,61,60,WSW,12.5,M,-1

            """,
        ["rose.csv"] = """
            period,cloud (oktas),direction,speed (mph),share
            day,2,349-010,4-7,40
            night,8,E,13+,45
            night,0,calm,,15

            """,
        ["pairs.csv"] = """
            measured,predicted
            60,61
            65.5,64
            70,72

            """,
        ["profile.csv"] = """
            x_m,z_m,efr,wall_m
            -20,0,20000,0
            5.5,0,300,0
            10,1,300,4
            80,0,300,0

            """,
    };

    /// <summary>The use "import KIND" is a statement of a small scenario; any other is a command.</summary>
    [Theory]
    [InlineData("scenarios/neighbourhood.rnm", "check")]
    [InlineData("scenarios/widening.rnm", "check")]
    [InlineData("scenarios/choosing-a-pavement.rnm", "check")]
    [InlineData("scenarios/starter.rnm", "fmt")]
    [InlineData("scenarios/starter.rnm", "run")]
    [InlineData("scenarios/pass-bys.csv", "fit remel")]
    [InlineData("validation-data/herman-spbi.csv", "fit spbi")]
    [InlineData("validation-data/rochat-tables-12-13.csv", "fit efr")]
    [InlineData("pairs.csv", "validate")]
    [InlineData("airport.csv", "longterm")]
    [InlineData("rose.csv", "longterm")]
    [InlineData("scenarios/wind-rose.csv", "longterm")]
    [InlineData("profile.csv", "section --source-height 0.1 --receiver 30,1.5")]
    [InlineData("a.dxf", "import terrain")]
    [InlineData("a.asc", "import elevation")]
    [InlineData("lines.csv", "import terrain")]
    [InlineData("a.xml", "import terrain")]
    [InlineData("a.xml", "import elevation")]
    [InlineData("lines.csv", "import elevation")]
    [InlineData("a.dat", "import")]
    [InlineData("tnm3.csv", "import")]
    [InlineData("tnm2.csv", "import")]
    public void Damage_never_crashes_a_reader(string sample, string use)
    {
        using var folder = new TempFolder();
        string name = Path.GetFileName(sample);
        string[] sound = Regex.Split(SoundText(sample), @"([\w.]+|\n)");
        string[] command = Command(use, name, folder);
        List<string> faults = [];
        int rounds = Rounds();
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            string[] words = WithWordsChanged(sound, random);
            bool isCutShort = OneIn(10, random);
            folder.Write(name, string.Concat(isCutShort ? words[..random.Next(words.Length)] : words));

            // A name may now be "NaN", and is rightly printed.
            string forbidden = words.Contains("NaN") ? "Infinity" : "NaN|Infinity";
            Exception? fault = Record.Exception(() => Assert.DoesNotMatch(forbidden, Outcome.Of(command).Output));
            if (fault is not null)
            {
                faults.Add(Describe(fault));
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
    }

    /// <summary>ROADNOISE_FUZZ_ROUNDS asks for a longer search.</summary>
    private static int Rounds()
    {
        string? asked = Environment.GetEnvironmentVariable("ROADNOISE_FUZZ_ROUNDS");
        return int.TryParse(asked, out int rounds) ? rounds : UsualRounds;
    }

    /// <summary>A sample from above, or a file of the repository without its comments.</summary>
    private static string SoundText(string sample) =>
        Samples.GetValueOrDefault(sample) ?? Regex.Replace(File.ReadAllText(Repository.File(sample)), "#.*", "");

    private static string[] Command(string use, string name, TempFolder folder)
    {
        if (use.StartsWith("import ", StringComparison.Ordinal))
        {
            return ["run", folder.Write("site.rnm", $"{SmallScenario}\n{use} from \"{name}\"")];
        }

        if (use == "longterm")
        {
            return [use, folder.Write("site.rnm", SmallScenario), "--weather", folder[name]];
        }

        return [.. use.Split(' '), folder[name]];
    }

    /// <summary>A changed word becomes a hostile one, or sometimes another word of the file.</summary>
    private static string[] WithWordsChanged(string[] sound, Random random)
    {
        string[] words = [.. sound];
        int changes = random.Next(1, MostChangedWords + 1);
        for (int change = 0; change < changes; change++)
        {
            int place = random.Next(words.Length);
            string[] source = OneIn(3, random) ? sound : Hostile;
            words[place] = source[random.Next(source.Length)];
        }

        return words;
    }

    private static bool OneIn(int times, Random random) => random.Next(times) == 0;

    /// <summary>With the innermost line of the product's own code.</summary>
    private static string Describe(Exception fault)
    {
        string[] calls = fault.StackTrace?.Split('\n') ?? [];
        string? ownCall = Array.Find(calls, line => line.Contains("/src/", StringComparison.Ordinal));
        return $"{fault.GetType().Name}: {fault.Message} {ownCall}";
    }
}
