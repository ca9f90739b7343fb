namespace RoadNoiseModel.Cli.Tests;

/// <summary>Every setting moves the result. Each row is a scenario with «one wording|another».</summary>
public class SettingTests
{
    private const string Traffic = "auto 1000 at 90; heavy_truck 100 at 80";
    private const string Road = "roadway r { path (-400, 0, 0), (400, 0, 0); " + Traffic;
    private const string Open = Road + " }\n";
    private const string Wall = Open + "barrier w { path (-300, 12), (300, 12); ";
    private const string FarWall = Open + "barrier w { path (-300, -12), (300, -12); height 6; ";
    private const string Berm = Open + "berm b { path (-300, 20), (300, 20); ";
    private const string Own = "roadway r { path (-400, 0), (400, 0); van 500 at 80 }\nvehicle van { ";

    [Theory]
    [InlineData(Open + "«|ground hard_soil»")]
    [InlineData(Open + "ground efr «300|900»")]
    [InlineData(Open + "air { temperature «20|-10» }")]
    [InlineData(Open + "air { humidity «50|10» }")]
    [InlineData(Open + "propagation { attenuation_limit «25|3» }")]
    [InlineData(Road + "; «|pavement pcc» }")]
    [InlineData(Road + "; pavement p }\npavement p { base «dgac|ogac» }")]
    [InlineData(Road + "; width 12; pavement p }\npavement p { efr «20000|2000» }")]
    [InlineData(Road + "; width «3|12» }")]
    [InlineData(Road + "; shoulders left «0|6» }")]
    [InlineData(Road + "; «|bus 100 at 80» }")]
    [InlineData(Road + "; «|motorcycle 100 at 80» }")]
    [InlineData(Road + "; «|medium_truck 100 at 80» }")]
    [InlineData(Road + "; «|control stop_sign at 380» }")]
    [InlineData(Road + "; control toll_booth at «0|380» }")]
    [InlineData(Road + "; control signal at 380 { affected «20|90» % } }")]
    [InlineData(Road + "; control on_ramp at 380 { speed «10|70» } }")]
    [InlineData(Road + "; stretch from «300|500» { pavement pcc } }")]
    [InlineData(Road + "; stretch to 500 { auto «1000|200» at 90 } }")]
    [InlineData("roadway r { path (-400, 0, -20), (400, 0, 20); heavy_truck 99 at 80; «|reverse» }")]
    [InlineData("roadway r { path (-400, 0, 6), (400, 0, 6); " + Traffic + "; «|on_structure» }")]
    [InlineData(
        "roadway r { path (-400, 0, 6), (400, 0, 6); "
            + Traffic
            + "; on_structure; «|stretch from 200 to 600 { at_grade }» }"
    )]
    [InlineData("roadway r { path (-400, 0), arc to (400, 0) radius 3000 «left|right»; " + Traffic + " }")]
    [InlineData("roadway r { path (-400, 0), (400, 0); aadt 20000 at 90 { peak_hour 9; heavy_truck «5|20» } }")]
    [InlineData(Open + "zone z { outline (-99, 5), (99, 5), (0, 60); ground «lawn|water» }")]
    [InlineData(Open + "terrain t { path (-300, 20, «0|2»), (300, 20, 0) }")]
    [InlineData(Wall + "height «2|4» }")]
    [InlineData(Wall + "height 4, «4|1» }")]
    [InlineData(Open + "barrier w { path (-300, 12, 5), (300, 12, 5); height 1; «|on_structure» }")]
    [InlineData(FarWall + "absorption «right|left» 0.9 }")]
    [InlineData(FarWall + "absorption { 250 Hz 0.1; 1 kHz «0.1|0.9» } }")]
    [InlineData(FarWall + "}\npropagation { reflections «1|0» }")]
    [InlineData(Berm + "height «1|3» }")]
    [InlineData(Berm + "height 3; top_width «0|8» }")]
    [InlineData(Berm + "height 3; slopes left «1|5» }")]
    [InlineData(Berm + "height 3; «|ground pavement» }")]
    [InlineData(Open + "building b { outline (-30, 20), (30, 20), (30, 30), (-30, 30); height «2|8» }")]
    [InlineData(
        Open + "building b { outline (-30, 52), (30, 52), (30, 70), (-30, 70); height 9; absorption «0.1|0.9» }"
    )]
    [InlineData(Open + "building_row b { path (-300, 20), (300, 20); height 6; coverage «30|70» % }")]
    [InlineData(Open + "building_row b { path (-300, 20), (300, 20); height «2|8»; coverage 70 % }")]
    [InlineData(Open + "trees t { outline (-300, 10), (300, 10), (300, 45), (-300, 45); height «0.5|12» }")]
    [InlineData(Own + "base «auto|bus» }")]
    [InlineData(Own + "base auto; adjust «0|2» dB }")]
    [InlineData(Own + "base auto; tyre_height «0.1|0.8» }")]
    [InlineData(Own + "base auto; upper_height «1.5|3» }")]
    [InlineData(Own + "base auto; upper_share «10|90» % }")]
    [InlineData(Own + "base auto; remel { A 40; B 3; C 50; dEb «0|1» } }")]
    [InlineData(Open + "vehicle heavy_truck { upper_height «3.66|1» }")]
    public void Moves_the_level(string scenario)
    {
        string[] parts = scenario.Split('«', '|', '»');
        string before = parts[0];
        string after = parts[3];
        double withOneWording = Level(before + parts[1] + after);
        double withTheOther = Level(before + parts[2] + after);
        Assert.InRange(Math.Abs(withOneWording - withTheOther), 0.1, 20);
    }

    private static double Level(string statements)
    {
        string scenario = $"units metric\n{statements}\nreceiver R {{ at (0, 50, 0) }}";
        return Outcome.On(scenario, "run", "--format", "csv").Rows.Single()["leq_dba"];
    }
}
