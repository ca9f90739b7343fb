using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Tests.Sites;

public class StudyInputTests
{
    [Fact]
    public void An_impossible_policy_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Policy { Approach = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Policy { Benefit = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Policy { CostLimit = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Policy { Decimals = 16 });
    }

    [Fact]
    public void An_impossible_measurement_is_refused()
    {
        var reading = new Measurement("morning", "R1", 66.4);
        ImmutableDictionary<int, double> offCentre = ImmutableDictionary<int, double>.Empty.Add(1001, 60);
        Assert.Throws<ArgumentOutOfRangeException>(() => reading with { Leq = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => reading with { Background = double.PositiveInfinity });
        Assert.Throws<ArgumentOutOfRangeException>(() => reading with { Bands = offCentre });
        Assert.Throws<ArgumentException>(() => reading with { Counts = default });
        Assert.Throws<ArgumentNullException>(() => new TrafficCount(null!, null, []));
    }
}
