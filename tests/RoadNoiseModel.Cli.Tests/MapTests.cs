using System.Globalization;

namespace RoadNoiseModel.Cli.Tests;

public sealed class MapTests : IDisposable
{
    private const string Site = """
        units metric
        crs EPSG:32617
        roadway main { path (329700, 4420000, 10), (330300, 4420000, 10); auto 1500 at 100; heavy_truck 100 at 90 }
        terrain hill { path (329700, 4420150, 22), (330300, 4420150, 22) }
        barrier wall { path (329900, 4420012), (330060, 4420012); height 4 }
        building house { outline (330100, 4420040), (330130, 4420040), (330130, 4420060), (330100, 4420060); height 7 }
        receiver R { at (330005, 4420045) }
        case busy { traffic * 2 }
        """;

    /// <summary>What the files hold where there is no level.</summary>
    private const double NoData = -9999;

    private readonly TempFolder folder = new();

    [Fact]
    public void Interpolation_is_within_half_a_decibel_at_99_percent_of_cells()
    {
        string[] flags = ["--spacing", "2.5", "--area=329800,4419960,330200,4420200"];
        double[] errors =
        [
            .. Cells(flags).Zip(Cells([.. flags, "--exact"]), (quick, exact) => Math.Abs(quick - exact)).Order(),
        ];
        Assert.Equal(160 * 96, errors.Length);
        Assert.InRange(errors[(int)(0.99 * errors.Length)], 0.01, 0.5);
        Assert.InRange(errors[^1], 0, 3);
    }

    [Fact]
    public void Twice_the_traffic_maps_as_3_dB_everywhere() =>
        Assert.Equal(
            [NoData, 3.01],
            Cells(["--spacing", "20", "--case", "busy", "--minus-case", "base"]).Distinct().Order()
        );

    [ToolTheory("gdallocationinfo")]
    [InlineData("map.tif")]
    [InlineData("map.asc")]
    public void Gdal_finds_the_receivers_level_at_its_place(string file)
    {
        Map("--spacing", "10m", "-o", folder[file], "--contours", folder["lines.gpkg"]);
        double At(string x, string y) =>
            double.Parse(
                Tool.Run("gdallocationinfo", ["-valonly", "-l_srs", "EPSG:32617", folder[file], x, y]),
                CultureInfo.InvariantCulture
            );
        Assert.Equal(Outcome.On(Site, "run", "--format", "csv").Rows[0]["leq_dba"], At("330001", "4420049"), 0.011);
        Assert.Equal(NoData, At("330115", "4420055"));
        Assert.Matches("UTM zone 17N(.|\n)*NoData Value=-9999", Tool.Run("gdalinfo", [folder[file]]));
        Assert.Contains(
            "leq_dba (Real) = 60",
            Tool.Run("ogrinfo", ["-al", folder["lines.gpkg"]]),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Insertion_loss_is_the_drop_that_the_wall_gives()
    {
        static double Level(string site) => Outcome.On(site, "run", "--format", "csv").Rows[0]["leq_dba"];
        Assert.Equal(
            Level(Site.Replace("height 4", "height 0", StringComparison.Ordinal)) - Level(Site),
            Cells(["--insertion-loss", "--spacing", "10", "--area=330000,4420040,330010,4420050"]).Single(),
            0.02
        );
    }

    [Fact]
    public void Too_fine_a_grid_is_refused_before_any_work()
    {
        Outcome outcome = Outcome.On(Site, "map", "--spacing", "0.1m", "--area=0,0,2000,2000", "-o", folder["map.tif"]);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("400,000,000 cells", outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private static void Map(params string[] flags) => Assert.Equal(0, Outcome.On(Site, "map", flags).Code);

    private double[] Cells(string[] flags)
    {
        const int HeaderLines = 6;
        Map([.. flags, "-o", folder["map.asc"]]);
        return
        [
            .. File.ReadLines(folder["map.asc"])
                .Skip(HeaderLines)
                .SelectMany(line => line.Split(' '))
                .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
        ];
    }
}
