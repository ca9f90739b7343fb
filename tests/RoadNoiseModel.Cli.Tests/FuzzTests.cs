using System.Text.RegularExpressions;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Damages sound files at random. Whatever comes of it must be a result or a message, and never an exception or NaN.</summary>
public class FuzzTests
{
    /// <summary>ROADNOISE_FUZZ_ROUNDS asks for a longer search.</summary>
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("ROADNOISE_FUZZ_ROUNDS"),
        out int rounds
    )
        ? rounds
        : 150;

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
        ["a.dxf"] =
            "0|SECTION|2|ENTITIES|0|LWPOLYLINE|8|a|70|1|10|0|20|0|42|0.5|10|90|20|5|0|POLYLINE|8|a|70|8|0|VERTEX|10|1|20|50|30|3|0|VERTEX|10|99|20|60|30|4|0|SEQEND|0|ENDSEC|0|EOF".Replace(
                '|',
                '\n'
            ),
        ["a.asc"] =
            "ncols 3\nnrows 2\nxllcorner -50\nyllcorner -20\ncellsize 40\nNODATA_value -9999\n1 2 3\n4 -9999 6\n",
        ["a.dat"] =
            "1,3\n2,1\nMain\nCARS 900 55\n'L' /\n'a' -900 0 10 0\n'b' 900 0 10 0\n'L' /\n3,1\nWall\n'a' -400 40 22 10 2 3\n'b' 400 40 22 10\n'A' /\n5,1\nRECEIVERS\nR1 0 100 15\n7/\n",
        ["tnm3.csv"] =
            "Type,Name,X,Y,Z,Width,Height,AutoVolume,AutoSpeedMph,ControlDevice\nRoadway,a,0,0,0,12,,900,60,Stop\nRoadway,a,500,0,0,14,,800,60,\nRoadway,a,900,0,0,14,,800,60,\nBarrier,b,0,30,0,,9,,,\nBarrier,b,90,30,0,,9,,,\nReceiver,r,50,80,0,,5,,,\n",
        ["tnm2.csv"] =
            "Barrier\nName,Type,No.,X,Y,Z,Point,Incre-,#Up,#Dn,Struct?\nb,W,1,0,0,0,9,2,1,1,Y\n,,2,50,0,0,9,2,1,1,\n,,3,90,0,0,9\nRoadway\nName,Width,No.,X,Y,Z\na,12,1,0,-20,0\n,,2,90,-20,0\n",
        ["lines.csv"] = "name,x,y,z\na,0,30,1\na,50,30,2\nb,0,60,3\nb,40,70,1\n",
        ["pairs.csv"] = "measured,predicted\n60,61\n65.5,64\n70,72\n",
        ["profile.csv"] = "x_m,z_m,efr,wall_m\n-20,0,20000,0\n5.5,0,300,0\n10,1,300,4\n80,0,300,0\n",
    };

    /// <summary>A use that starts with "import KIND" is a statement of a small scenario; any other is a command.</summary>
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
    [InlineData("profile.csv", "section --source-height 0.1 --receiver 30,1.5")]
    [InlineData("a.dxf", "import terrain")]
    [InlineData("a.asc", "import elevation")]
    [InlineData("lines.csv", "import terrain")]
    [InlineData("a.dat", "import")]
    [InlineData("tnm3.csv", "import")]
    [InlineData("tnm2.csv", "import")]
    public void Damage_never_crashes_a_reader(string sample, string use)
    {
        using var folder = new TempFolder();
        string name = Path.GetFileName(sample);
        string[] sound = Regex.Split(
            Samples.GetValueOrDefault(sample) ?? Regex.Replace(File.ReadAllText(Repository.File(sample)), "#.*", ""),
            @"([\w.]+|\n)"
        );
        string[] command = use.StartsWith("import ", StringComparison.Ordinal)
            ?
            [
                "run",
                folder.Write(
                    "site.rnm",
                    $"units metric\nroadway r {{ path (-60, 0), (60, 0); auto 900 at 90 }}\nreceiver R {{ at (9, 45) }}\n{use} from \"{name}\""
                ),
            ]
            : [.. use.Split(' '), folder[name]];
        List<string> faults = [];
        foreach (Random random in Enumerable.Range(0, Rounds).Select(seed => new Random(seed)))
        {
            string[] words = [.. sound];
            for (int left = random.Next(1, 4); left > 0; left--)
            {
                words[random.Next(words.Length)] =
                    random.Next(3) == 0 ? sound[random.Next(sound.Length)] : Hostile[random.Next(Hostile.Length)];
            }

            folder.Write(name, string.Concat(random.Next(10) == 0 ? words[..random.Next(words.Length)] : words));
            Exception? fault = Record.Exception(() =>
                Assert.DoesNotMatch(words.Contains("NaN") ? "Infinity" : "NaN|Infinity", Outcome.Of(command).Output)
            );
            faults.AddRange(
                fault is null
                    ? []
                    :
                    [
                        $"{fault.GetType().Name}: {fault.Message} {fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("/src/", StringComparison.Ordinal))}",
                    ]
            );
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
    }
}
