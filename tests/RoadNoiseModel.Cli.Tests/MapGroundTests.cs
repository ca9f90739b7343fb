namespace RoadNoiseModel.Cli.Tests;

/// <summary>A map's cells stand on the site's ground, so it warns of receivers that do not.</summary>
public sealed class MapGroundTests : IDisposable
{
    private const string Road = """
        units us
        roadway r { path (-2000, 0, 800), (2000, 0, 800); auto 3000 at 65 }
        barrier w { path (-2000, 25, 800), (2000, 25, 800); height 12 }

        """;

    private const string OnAHill = "receiver hill { at (0, 200, 840) }\n";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData]
    [InlineData("--insertion-loss")]
    [InlineData("--minus-pavement", "pcc")]
    public void A_home_on_a_hill_is_named_once_with_its_height(params string[] flags) =>
        Assert.StartsWith(
            "warning: The map's ground is 40 ft lower than that of receiver 'hill'. ",
            Assert.Single(Warnings(OnAHill, flags)),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_map_through_tiles_warns_too()
    {
        Assert.Single(Warnings(OnAHill, "--tiles", folder["tiles"], "--part", "1/2"));
        Assert.Single(Warnings(OnAHill, "--tiles", folder["tiles"]));
    }

    [Fact]
    public void The_worst_are_named_and_the_rest_counted()
    {
        double[] elevations = [803, 790, 805, 796, 830, 801];
        string receivers = string.Concat(elevations.Select((z, i) => $"receiver R{i} {{ at ({10 * i}, 200, {z}) }}\n"));
        Assert.Contains(
            "30 ft lower than that of receiver 'R4', 10 ft higher than that of receiver 'R1', "
                + "5 ft lower than that of receiver 'R2', and at least 2 ft off at 2 more.",
            Assert.Single(Warnings(receivers)),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("receiver upstairs { at (0, 200, 800); height 25; floors 3; floor_height 10 }")]
    [InlineData("receiver no_z { at (0, 200) }")]
    [InlineData("receiver off_the_map { at (900, 200, 840) }")]
    [InlineData(OnAHill + "terrain crest { path (-500, 200, 840), (500, 200, 840) }")]
    public void Other_receivers_are_no_cause(string objects) => Assert.Empty(Warnings(objects));

    public void Dispose() => folder.Dispose();

    private string[] Warnings(string objects, params string[] flags)
    {
        string path = folder.Write("site.rnm", Road + objects);
        string[] map = ["map", path, "--area=-100,100,100,300", "--spacing", "50", "-o", folder["map.asc"]];
        Outcome outcome = Outcome.Of([.. map, .. flags]);
        Assert.Equal(0, outcome.Code);
        return [.. outcome.Error.Split('\n').Where(line => line.Contains("map's ground", StringComparison.Ordinal))];
    }
}
