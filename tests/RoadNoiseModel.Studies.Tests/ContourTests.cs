using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Studies.Tests;

public class ContourTests
{
    [Fact]
    public void The_contour_of_a_cone_is_one_circle()
    {
        var cone = new Grid(
            new Vec2(-50, 50),
            new Vec2(1, -1),
            101,
            [.. Enumerable.Range(0, 101 * 101).Select(i => (float)(100 - double.Hypot((i % 101) - 50, (i / 101) - 50)))]
        );
        Contour ring = Assert.Single(ContourTracer.At(cone, 70));
        Assert.Equal(ring.Points[0], ring.Points[^1]);
        Assert.All(ring.Points, point => Assert.Equal(30, double.Hypot(point.X, point.Y), 0.01));
    }
}
