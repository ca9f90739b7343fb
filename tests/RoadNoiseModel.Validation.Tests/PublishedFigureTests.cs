using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Validation.Tests;

public class PublishedFigureTests
{
    /// <summary>Rochat et al., Table 4, has a receiver at 50 ft and then one every 100 ft out to 1,600 ft.</summary>
    private const int Table4Distances = 17;

    /// <summary>The only sections that may have no check.</summary>
    private static readonly string[] ForInformation = ["Truck tires from 25 to 50 ft", "What a quieter pavement gains"];

    /// <summary>The targets that the page says are not met, and why.</summary>
    private static readonly string[] ExplainedMisses = ["Rubberized, OBSI, Leq", "Rubberized, OBSI and EFR 7,400, Leq"];

    public static TheoryData<string> Titles =>
        [.. Page.Sections.Select(section => section.Title).Except(ForInformation)];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_section_has_checks_and_misses_only_what_the_page_explains(string title)
    {
        IReadOnlyList<Check> checks = Page.Sections.Single(section => section.Title == title).Checks;

        Assert.NotEmpty(checks);
        Assert.All(checks, check =>
            Assert.True(check.Passes != ExplainedMisses.Contains(check.Figure.What), check.ToString())
        );
    }

    [Fact]
    public void Each_measured_highway_is_within_3_dB() =>
        Assert.All(HighwayChecks.Spectra().Checks, check => Assert.InRange(check.Figure.Gap, 0, 3));

    [Fact]
    public void With_tyre_noise_from_both_sources_rubberised_asphalt_gains_what_it_does_in_TNM()
    {
        Highway highway = Highway.Rubberised;
        Site site = HighwayTraffic.Of(highway).On(Model.Load("rochat-6-lanes"));
        Site both = site with { Emission = new EmissionSettings { TyreNoise = TyreNoise.Both } };

        Assert.Equal(highway.TnmChange(), ObsiChecks.Change(both, highway), 0.3);
    }

    [OutsideInputFact(I16Model.Folder)]
    public void The_interchange_misses_only_what_the_page_explains()
    {
        IEnumerable<Check> misses = InterchangeChecks.Interchange().Checks.Where(check => !check.Passes);

        string[] explained = ["Insertion loss, 14 ft", "Insertion loss, 30 ft"];
        Assert.Equal(explained, misses.Select(check => check.Figure.What));
    }

    [Fact]
    public void The_generated_files_are_current() =>
        Assert.All(Page.Files(), file =>
            Assert.True(file.Matches(File.ReadAllText(file.Path)), $"{file.Path} is stale; run: {Page.Command}")
        );

    [Fact]
    public void A_changed_figure_or_word_makes_a_page_stale()
    {
        Assert.True(new GeneratedFile("", "bias 1.26").Matches("bias 1.25"));
        Assert.False(new GeneratedFile("", "bias 1.27").Matches("bias 1.25"));
        Assert.False(new GeneratedFile("", "bias NaN").Matches("bias 1.25"));
        Assert.False(new GeneratedFile("", "miss 1.25").Matches("pass 1.25"));
    }

    [Fact]
    public void Arizonas_limits_are_the_RMSE_of_TNM()
    {
        Check[] checks = ArizonaChecks.RmseChecks(new ArizonaReconstruction().Predict);

        // Worked out from Tables 8-10 of Cohn et al., for national and for Arizona REMELs.
        Assert.Equal([5.34, 4.22], checks.Select(check => Math.Round(check.Limit.Tolerance, 2)));
    }

    [Theory]
    [InlineData(4.2, true, true)]
    [InlineData(4.3, true, false)]
    [InlineData(5.4, false, false)]
    [InlineData(-5.4, false, false)]
    public void Arizonas_checks_miss_for_a_model_worse_than_TNM(double error, bool national, bool arizona)
    {
        // A model that is always wrong by the same amount has the size of that error as its RMSE.
        Check[] checks = ArizonaChecks.RmseChecks((reading, _) => reading["measured"] + error);

        Assert.Equal([national, arizona], checks.Select(check => check.Passes));
    }

    [Theory]
    [InlineData(ArizonaChecks.NationalPavement)]
    [InlineData(ArizonaChecks.ArizonaPavement)]
    public void The_Arizona_scenario_repeats_the_page(string pavementName)
    {
        Scenario scenario = Scenario.Load(Repository.File("validation-data", "scenarios", "arizona.rnm"));
        Pavement pavement = scenario.Pavement(pavementName);
        var options = new ValidationOptions { Models = [ValidationModel.Paved(pavement)] };

        Agreement ours = ValidationStudy.Run(scenario.Site, scenario.Measurements, options).Models[0].Overall;

        Agreement onPage = ArizonaChecks.Predict(new ArizonaReconstruction(), pavementName);
        Assert.Equal(30, ours.Count);
        Assert.InRange(ours.Rmse!.Value - onPage.Rmse!.Value, -0.01, 0.01);
    }

    [Theory]
    [InlineData("lawn")]
    [InlineData("hard")]
    public void A_quieter_pavement_gains_less_far_away(string ground)
    {
        double[] benefits = TnmChecks.Benefits("rochat-flat", ground);

        Assert.Equal(Table4Distances, benefits.Length);
        for (int receiver = 1; receiver < Table4Distances; receiver++)
        {
            Assert.True(benefits[receiver] < benefits[receiver - 1], $"receiver {receiver}");
        }
    }

    [Fact]
    public void A_quieter_pavement_gains_less_behind_a_wall()
    {
        double[] open = TnmChecks.Benefits("rochat-flat", "lawn");
        double[] behindWall = TnmChecks.Benefits("rochat-barrier", "lawn");

        for (int receiver = 0; receiver < Table4Distances; receiver++)
        {
            Assert.True(behindWall[receiver] < open[receiver], $"receiver {receiver}");
        }
    }
}
