using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class ImpactStudyTests
{
    private static readonly PredictionOptions OneThread = new() { Threads = 1 };

    private static readonly Receiver Home = At(0, 30) with { Name = "home", Dwellings = 4 };
    private static readonly Receiver Farm = At(0, 60) with { Name = "farm", Category = ActivityCategory.F };

    // Ten times the traffic is 10 dB more.
    private static readonly SiteCase Existing = new("existing", WithAutos(10, Home, Farm));
    private static readonly SiteCase Build = new("build", WithAutos(100, Home, Farm));

    // The criteria are those of 23 CFR 772, Table 1. Category D is judged indoors, 10 dB lower.
    [Theory]
    [InlineData(ActivityCategory.A, 57, "exceeds")]
    [InlineData(ActivityCategory.B, 65.4, "none")]
    [InlineData(ActivityCategory.B, 65.5, "approaches")]
    [InlineData(ActivityCategory.C, 66.5, "exceeds")]
    [InlineData(ActivityCategory.D, 61, "approaches")]
    [InlineData(ActivityCategory.E, 70, "none")]
    [InlineData(ActivityCategory.F, 80, "none")]
    public void A_level_is_rounded_and_judged_by_its_category(ActivityCategory category, double level, string impact)
    {
        Receiver receiver = Home with { Category = category };
        double autos = 1000 * Math.Pow(10, (level - Level(WithAutos(1000, receiver))) / 10);
        ImpactResult result = ImpactStudy.Run([new SiteCase("only", WithAutos(autos, receiver))], new Policy());
        Assert.Equal(impact, result.Cases[0].Impacts[0].Description);
    }

    [Theory]
    [InlineData(10, 4)]
    [InlineData(11, 0)]
    public void The_policy_says_which_increase_is_substantial(double threshold, double impactedDwellings)
    {
        ImpactResult result = ImpactStudy.Run([Build, Existing], new Policy { SubstantialIncrease = threshold });
        CaseImpacts build = result.Cases[0];
        Assert.Equal("existing", result.ExistingCase);
        Assert.Equal(10, build.Impacts[0].Increase);
        Assert.Equal(5, build.Dwellings);
        Assert.Equal(impactedDwellings, build.ImpactedDwellings);
        Assert.Equal(impactedDwellings, build.DwellingsWithSubstantialIncrease);
        Assert.Equal(0, build.DwellingsApproachingOrExceeding);
    }

    [Fact]
    public void The_existing_case_need_not_be_judged_nor_have_every_receiver()
    {
        var options = new ImpactOptions { Existing = new SiteCase("today", WithAutos(10, Farm)) };
        CaseImpacts build = ImpactStudy.Run([Build], new Policy(), options).Cases.Single();
        Assert.Equal([null, 10], build.Impacts.Select(impact => impact.Increase));
    }

    [Fact]
    public void A_comparison_matches_receivers_by_name()
    {
        var moved = new SiteCase("moved", WithAutos(20, Farm, At(0, 90) with { Name = "new" }));
        ComparisonResult result = CaseComparison.Run([Existing, moved]);
        Assert.Equal(["home", "farm", "new"], result.Receivers.ToArray());
        Assert.Equal(3.0103, result.Change(result.Cases[1], "farm")!.Value, 1e-4);
        Assert.Null(result.Change(result.Cases[1], "new"));
        Assert.Equal("not in this case", result.Cases[1].At("home").Reason);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var twins = new SiteCase("twins", WithAutos(10, Home, Home));
        Assert.Throws<ArgumentNullException>(() => ImpactStudy.Run([Build], null!));
        Assert.Throws<ArgumentException>(() => ImpactStudy.Run([], new Policy()));
        Assert.Throws<ArgumentException>(() => ImpactStudy.Run([twins], new Policy()));
        Assert.Throws<ArgumentException>(() => CaseComparison.Run([Build]));
    }

    [Fact]
    public void Impacts_report_progress_and_can_be_cancelled()
    {
        static void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            ImpactStudy.Run([Existing, Build], new Policy(), new() { Prediction = OneThread }, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
    }

    [Fact]
    public void A_comparison_reports_progress_and_can_be_cancelled()
    {
        static void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            CaseComparison.Run([Existing, Build], new() { Prediction = OneThread }, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
    }

    private static Site WithAutos(double volume, params Receiver[] receivers) =>
        Flat(receivers) with
        {
            Roadways = [Road(1000, 0, Traffic(Vehicle.Auto, volume))],
        };
}
