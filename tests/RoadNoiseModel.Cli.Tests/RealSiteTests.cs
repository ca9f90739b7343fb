namespace RoadNoiseModel.Cli.Tests;

/// <summary>
/// A few receivers of each real site against the exhaustive mode. The benchmarks take larger samples.
/// </summary>
public class RealSiteTests
{
    [OutsideInputFact("gis-lorient")]
    public void Lorient() => IsNearExhaustive(RealSite.Lorient, every: 250);

    [OutsideInputFact("tnm25-workbook")]
    public void Interstate_10() => IsNearExhaustive(RealSite.I10, every: 10);

    [OutsideInputFact("../scenes")]
    public void The_suburb() => IsNearExhaustive(RealSite.Suburb, every: 25);

    private static void IsNearExhaustive(RealSite site, int every)
    {
        using var folder = new TempFolder();
        double[] errors = RealSite.SamplingErrors(site.Sample(every, folder.Path));

        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.InRange(error, -0.1, 0.1));
    }
}
