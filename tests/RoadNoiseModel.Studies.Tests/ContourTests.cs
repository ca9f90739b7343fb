using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class ContourTests
{
    [Fact]
    public void The_contour_of_a_cone_is_one_circle()
    {
        var cells = new Lattice(new SitePoint(-50, 50), M(1), columns: 101, rows: 101);
        IEnumerable<float> cone =
            from y in Enumerable.Range(-50, 101)
            from x in Enumerable.Range(-50, 101)
            select (float)(100 - double.Hypot(x, y));

        Contour ring = Assert.Single(ContourTracer.At(new Grid(cells, cone), 70));

        Assert.Equal(ring.Points[0], ring.Points[^1]);
        Assert.All(ring.Points, point => Assert.Equal(30, double.Hypot(point.X, point.Y), 0.01));
    }

    [Theory]
    [InlineData(4, 0.0)]
    [InlineData(6, 10.0)]
    public void At_a_saddle_the_lines_cut_off_the_corners_that_differ_from_the_mean(double level, double cutOff)
    {
        var cells = new Lattice(new SitePoint(0, 1), M(1), columns: 2, rows: 2);
        var saddle = new Grid(cells, [10, 0, 0, 10]);

        Contour[] lines = [.. ContourTracer.At(saddle, level)];

        Assert.Equal(2, lines.Length);
        foreach (Contour line in lines)
        {
            var nearestCorner = new SitePoint(
                Math.Round(line.Points.Average(point => point.X)),
                Math.Round(line.Points.Average(point => point.Y))
            );
            Assert.Equal(cutOff, saddle.ValueAt(nearestCorner));
        }
    }
}
