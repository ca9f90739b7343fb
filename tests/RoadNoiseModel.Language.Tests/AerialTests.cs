using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language.Printing;

namespace RoadNoiseModel.Language.Tests;

/// <summary>The <c>aerial</c> statement.</summary>
public sealed class AerialTests : IDisposable
{
    private const string Road = "units us\nroadway r { path (0, 0), (1000, 0); auto 900 at 55 }\n";

    /// <summary>A PNG image of one grey pixel.</summary>
    private const string OnePixel =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

    private readonly TempFolder folder = new();

    public AerialTests()
    {
        folder.Write("photos/p.pgw", "200\n0\n0\n-200\n500\n0\n");
        File.WriteAllBytes(folder["photos/p.png"], Convert.FromBase64String(OnePixel));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_photograph_is_found_from_the_file_that_names_it_and_joins_the_files()
    {
        folder.Write("photos/list.rnm", "aerial \"p.png\"");

        Scenario scenario = Load(Road + "include \"photos/list.rnm\"\naerial \"photos\\p.png\"");

        Assert.Empty(scenario.Warnings);
        Assert.Equal([200, 200], scenario.Aerials.Select(photo => Math.Round(photo.PixelSize.Feet, 6)));
        Assert.Contains(Path.GetFullPath(folder["photos/p.png"]), scenario.Files);
        Assert.Contains(Path.GetFullPath(folder["photos/p.pgw"]), scenario.Files);
    }

    [Fact]
    public void A_missing_photograph_is_only_a_warning()
    {
        Scenario scenario = Load(Road + "aerial \"photos/q.png\"");

        Assert.Empty(scenario.Aerials);
        Assert.Matches(@"\(3,8\): warning RN2012: .*q.png: there is no such file", $"{scenario.Warnings.Single()}");
    }

    [Fact]
    public void A_photograph_that_cannot_be_placed_is_an_error_at_its_line()
    {
        File.Delete(folder["photos/p.pgw"]);

        var error = Assert.Throws<ScenarioException>(() => Load(Road + "aerial \"photos/p.png\""));

        Assert.Matches(@"\(3,8\): error RN2009: .*no world file \(.pgw\)", error.Message);
    }

    [Fact]
    public void A_photograph_away_from_the_site_is_said_to_be_there()
    {
        folder.Write("photos/p.pgw", "200\n0\n0\n-200\n500\n52800\n");

        Assert.Contains(
            "it lies 10.0 miles from the site, at (400, 52700) to (600, 52900), and the site is at (0, 0) to (1000, 0)",
            Load(Road + "aerial \"photos/p.png\"").Warnings.Single().ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_photograph_with_no_system_is_in_that_of_the_points_even_if_the_site_is_not()
    {
        folder.Write("photos/p.pgw", "0.001\n0\n0\n-0.001\n-83\n40\n");

        Scenario scenario = Load(
            "aerial \"photos/p.png\"\nunits metric\ncrs EPSG:4326\n"
                + "roadway r { path (-83.01, 40), (-82.99, 40); auto 900 at 90 }"
        );

        // A degree of longitude at 40 degrees north is 85.4 km.
        Assert.Empty(scenario.Warnings);
        Assert.Equal(85.4, scenario.Aerials.Single().PixelSize.Metres, 0.1);
    }

    [Fact]
    public void It_survives_formatting_and_a_design_that_is_saved_in_another_folder()
    {
        Scenario scenario = Load(ScenarioFormatter.Format(Road + "aerial   \"photos/p.png\"; aerial \"gone.tif\""));

        string text = Amendment.Of(scenario, [], pavement: null, folder["out/design.rnm"]);
        AerialPhoto photo = Scenario.Load(folder.Write("out/design.rnm", text)).Aerials.Single();

        Assert.Equal(scenario.Aerials[0].Files.AsEnumerable(), photo.Files);
        Assert.Contains("aerial \"../gone.tif\"", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_word_is_still_free_as_a_name()
    {
        Scenario scenario = Load(
            """
            units us
            let aerial = 900
            vehicle aerial { base heavy_truck }
            pavement aerial { base ogac }
            roadway aerial { path (0, 0), (1000, 0); pavement aerial; aerial aerial at 55 }
            receiver aerial { at (0, 100) }
            case aerial { roadway aerial { aerial 5 at 50 } }
            """
        );

        Assert.Equal("aerial", scenario.Case("aerial").Site.Roadways.Single().Pavement.Name);
        Assert.Empty(scenario.Aerials);
    }

    private Scenario Load(string text) => Scenario.Load(folder.Write("site.rnm", text));
}
