using RoadNoiseModel.Formats.Gis;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>What the commands other than <c>report</c> make of an aerial photograph.</summary>
public sealed class AerialCheckTests
{
    private const string Site = """
        units us
        crs EPSG:3735
        roadway r { path (1800000, 720000), (1801000, 720000); auto 900 at 55 }
        receiver home { at (1800500, 720100) }

        """;

    /// <summary>The start of a PNG image of one grey pixel, which is cut off before that pixel.</summary>
    private const string HeaderAlone = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4";

    [Fact]
    public void Check_describes_it_from_its_header_and_run_gives_the_same_levels()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["p.png"], Convert.FromBase64String(HeaderAlone));
        folder.Write("p.pgw", "2\n0\n0\n-2\n1800500\n720000\n");
        folder.Write("p.prj", Crs.FromEpsg(3735).Wkt);
        string path = folder.Write("site.rnm", Site + "aerial \"p.png\"");

        Assert.Contains(
            """
            p.png: 1 x 1 pixels, read as an aerial photo
              system: NAD83 / Ohio South (ftUS) (EPSG:3735)
              pixel:  2 ft
            """.ReplaceLineEndings("\n"),
            Outcome.Of("check", path).Error,
            StringComparison.Ordinal
        );
        Outcome run = Outcome.Of("run", path);
        Assert.Equal((0, Outcome.On(Site, "run").Output), (run.Code, run.Output));
    }
}
