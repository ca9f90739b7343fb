using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Validation.Tests;

public class PublishedFigureTests
{
    private static readonly Section[] Sections = [.. Page.Parts.SelectMany(part => part.Sections)];

    public static TheoryData<string> Titles =>
        [.. Sections.Where(section => section.Checks.Count > 0).Select(section => section.Title)];

    [Theory]
    [MemberData(nameof(Titles))]
    public void Every_check_is_within_its_tolerance(string title) =>
        Assert.All(Sections.Single(section => section.Title == title).Checks, check =>
            Assert.True(check.Passes, check.ToString())
        );

    [Fact]
    public void The_generated_files_are_current() =>
        Assert.All(Page.Files(), file =>
            Assert.True(
                Page.IsCurrent(File.ReadAllText(file.Path), file.Text),
                $"{file.Path} is stale; run: {Page.Command}"
            )
        );

    [Fact]
    public void A_changed_figure_or_word_makes_a_page_stale()
    {
        Assert.True(Page.IsCurrent("bias 1.25", "bias 1.26"));
        Assert.False(Page.IsCurrent("bias 1.25", "bias 1.27"));
        Assert.False(Page.IsCurrent("pass 1.25", "miss 1.25"));
    }

    [Fact]
    public void The_Arizona_scenario_repeats_the_page()
    {
        Language.Scenario scenario = Language.Scenario.Load(
            Repository.File("validation-data", "scenarios", "arizona.rnm")
        );
        Agreement ours = new Comparison(
            "",
            FieldStudy.Predict(
                scenario.Site,
                scenario.Measurements,
                Studies.NoiseModel.Standard,
                _ => "",
                new(),
                default
            )
        ).Overall;
        Assert.Equal(30, ours.Count);
        Assert.Equal(ArizonaChecks.Predict(new(), "average").Rmse!.Value, ours.Rmse!.Value, 0.01);
    }

    [Fact]
    public void A_quieter_pavement_gains_less_far_away_and_behind_a_wall()
    {
        Dictionary<string, double[]> benefit = TnmChecks.Benefits();
        Assert.All(new[] { "flat_lawn", "flat_hard" }, site =>
            Assert.All(benefit[site].Zip(benefit[site].Skip(1)), pair => Assert.True(pair.Second < pair.First))
        );
        Assert.All(benefit["barrier"].Zip(benefit["flat_lawn"]), pair => Assert.True(pair.First < pair.Second));
    }
}
