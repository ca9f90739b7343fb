using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Tests.Sites;

public class SiteElevationTests
{
    /// <summary>Four cells of 10 m, with centres at 5 and 15 m each way.</summary>
    private static readonly Lattice Cells = Lattice.Over(new(0, 0), new(20, 20), Length.FromMetres(10));

    /// <summary>The plane z = 100 + 0.2 x + 0.1 y.</summary>
    private static readonly Grid Slope = new(Cells, [102.5f, 104.5f, 101.5f, 103.5f]);

    [Fact]
    public void A_grid_made_in_code_gives_the_ground_its_elevation()
    {
        var site = new Site { Elevation = new ElevationModel(Slope) };
        Assert.Equal(102.8, site.GroundElevationAt(new SitePoint(8, 12)), 1e-9);
        Assert.Equal(new SitePoint(15, 5), Slope.CellCentre(1, 1));
        Assert.Equal(103.5, Slope[1, 1]);
    }

    [Fact]
    public void Off_its_grid_a_site_carries_the_nearest_elevation_outward()
    {
        var site = new Site { Elevation = new ElevationModel(Slope) };
        var beyond = new SitePoint(100, 15);
        Assert.Null(site.Elevation.ElevationAt(beyond));
        Assert.Equal(104.5, site.GroundElevationAt(beyond), 1e-9);
    }

    [Fact]
    public void A_cell_without_a_value_is_left_out_of_the_interpolation()
    {
        var grid = new Grid(Cells, [1, 2, 6, float.NaN]);
        Assert.Null(grid[1, 1]);
        Assert.Equal(3, grid.ValueAt(new SitePoint(10, 10))!.Value, 1e-9);
    }

    [Fact]
    public void The_ground_rises_over_a_berm_at_its_slopes()
    {
        var berm = new Berm
        {
            Name = "bank",
            Path = [new(0, 0, 50), new(100, 0, 50)],
            Height = Length.FromMetres(4),
            TopWidth = Length.FromMetres(2),
            LeftSlope = 2,
            RightSlope = 4,
        };
        SitePoint[] places = [new(50, 0), new(50, 5), new(50, -5), new(-3, 0), new(50, 30)];
        ImmutableArray<double> elevations = new Site { Berms = [berm] }.GroundElevationsAt(places);
        Assert.Equal([54, 52, 53, 53, 50], elevations.Select(metres => Math.Round(metres, 6)));
    }

    [Fact]
    public void Impossible_grids_and_places_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Lattice(new(0, 0), Length.FromMetres(0), 2, 2));
        Assert.Throws<ArgumentException>(() => Lattice.Over(new(9, 9), new(0, 0), Length.FromMetres(1)));
        Assert.Throws<ArgumentException>(() => new Grid(Cells, [1, 2, 3]));
        Assert.Throws<ArgumentException>(() => new Grid(default, []));
        Assert.Throws<ArgumentOutOfRangeException>(() => Slope[2, 0]);
        Assert.Throws<ArgumentException>(() => new ElevationModel());
        Assert.Throws<ArgumentException>(() => new ElevationModel(new Grid(Cells, Enumerable.Repeat(float.NaN, 4))));
        Assert.Throws<ArgumentOutOfRangeException>(() => new ElevationModel(new Grid(Cells, [1, 2, 3, -32768])));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Site().GroundElevationAt(new SitePoint(double.NaN, 0)));
    }
}
