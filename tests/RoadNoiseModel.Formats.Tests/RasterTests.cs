using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Whole grids, through the public calls.</summary>
public sealed class RasterTests : IDisposable
{
    private const string TwoByTwo = "ncols 2\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\n1 2\n3 -9999\n";

    private static readonly Georeference Utm17 = Georeference.In(Crs.FromEpsg(32617));
    private static readonly Lattice Cells = new(new SitePoint(330_005, 4_420_015), Length.FromMetres(10), 3, 2);
    private static readonly Grid Levels = new(Cells, [60.004f, 61, 62, 63, float.NaN, 65.25f]);

    private readonly TempFolder folder = new();

    [Fact]
    public void An_ASCII_grid_is_read_from_the_north()
    {
        Raster raster = Raster.Read(folder.Write("z.asc", TwoByTwo));
        Assert.Equal(new SitePoint(105, 215), raster.Grid.CellCentre(0, 0));
        Assert.Equal(2, raster.Grid[1, 0]);
        Assert.Null(raster.Grid[1, 1]);
        Assert.Null(raster.ReadCrs());
    }

    [Fact]
    public void A_grid_in_feet_is_placed_in_metres()
    {
        Raster raster = Raster.Read(folder.Write("z.asc", TwoByTwo));
        Grid grid = raster.InSite(Georeference.Local(Length.FromFeet(1)), valueScale: 0.3048);
        Assert.Equal(3 * 0.3048, grid.ValueAt(SitePoint.FromFeet(105, 205))!.Value, 1e-6);
    }

    [Fact]
    public void A_grid_in_degrees_is_resampled()
    {
        // The values rise eastward through 2 at 81 degrees west, the central meridian of UTM zone 17.
        folder.Write("z.prj", Crs.Wgs84.Wkt);
        const string Header = "ncols 3\nnrows 3\nxllcenter -81.001\nyllcenter -0.001\ncellsize 0.001\n";
        Grid grid = Raster.Read(folder.Write("z.asc", Header + "1 2 3\n1 2 3\n1 2 3\n")).InSite(Utm17);
        Assert.Equal(2, grid.ValueAt(new SitePoint(500_000, 0))!.Value, 0.01);
    }

    [Theory]
    [InlineData("map.tif")]
    [InlineData("map.asc")]
    public void A_written_grid_keeps_its_place_its_values_and_its_system(string name)
    {
        OutputFile.WriteAll(Raster.Files(folder[name], Levels, Utm17), inputs: []);
        Raster read = Raster.Read(folder[name]);
        Assert.Equal(32617, read.ReadCrs()?.Code);
        Assert.Equal(new SitePoint(330_025, 4_420_005), read.Grid.CellCentre(2, 1));
        Assert.Equal(60, read.Grid[0, 0]);
        Assert.Null(read.Grid[1, 1]);
        Assert.Equal(65.25, read.Grid[2, 1]);
    }

    [ToolFact("gdallocationinfo")]
    public void Gdal_finds_a_value_at_its_place()
    {
        OutputFile.WriteAll(Raster.Files(folder["map.tif"], Levels, Utm17), inputs: []);
        string value = Tool.Run("gdallocationinfo", ["-valonly", "-geoloc", folder["map.tif"], "330029", "4420001"]);
        Assert.Equal("65.25", value.Trim());
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(3, 3)]
    [InlineData(2, 2)]
    public void Rows_that_do_not_fill_the_cells_are_refused(int columns, int rows)
    {
        IEnumerable<float[]> values = Enumerable.Repeat(new float[columns], rows);
        Assert.Throws<ArgumentException>(() => Raster.Files("map.tif", Cells, values, Utm17));
    }

    [Fact]
    public void Another_format_and_oblong_cells_are_refused()
    {
        Assert.Throws<InputException>(() => Raster.Files("map.png", Levels, Utm17));

        string oblong = TwoByTwo.Replace("cellsize 10", "dx 10\ndy 5", StringComparison.Ordinal);
        Grid grid = Raster.Read(folder.Write("z.asc", oblong)).Grid;
        Assert.Throws<ArgumentException>(() => Raster.Files("map.tif", grid, Utm17));
    }

    public void Dispose() => folder.Dispose();
}
