using RoadNoiseModel.Formats;

namespace RoadNoiseModel.Language.Tests;

public class ScenarioLookupTests
{
    private const string OneRoad = """
        units us
        pavement quiet { base ogac }
        roadway main { path (-500, 0), (500, 0); auto 1000 at 60 }
        receiver home { at (0, 100) }
        case build { traffic * 2 }

        """;

    private static readonly Scenario Study = Scenario.Parse(OneRoad, "study.rnm");

    [Fact]
    public void A_case_is_found_by_name_and_chosen_in_a_copy()
    {
        Scenario build = Study.In(Study.Case("build"));

        Assert.Equal("build", build.CaseName);
        Assert.Equal(2000, build.Site.Roadways[0].Lanes[0].Traffic[0].Volume);
        Assert.Equal("study.rnm", build.Path);
        Assert.Equal("base", Study.CaseName);
        Assert.Equal(1000, Study.Site.Roadways[0].Lanes[0].Traffic[0].Volume);
    }

    [Fact]
    public void The_existing_case_is_the_one_so_named_or_else_the_base()
    {
        Assert.Equal("base", Study.ExistingCase.Name);
        Assert.Equal("existing", Scenario.Parse(OneRoad + "case existing { }").ExistingCase.Name);
    }

    [Theory]
    [InlineData("quiet")]
    [InlineData("average")]
    public void A_pavement_is_found_whether_defined_or_built_in(string name) =>
        Assert.Equal(name, Study.Pavement(name).Name);

    [Fact]
    public void A_misspelt_name_gets_a_suggestion()
    {
        string noCase = Assert.Throws<InputException>(() => Study.Case("biuld")).Message;
        string noPavement = Assert.Throws<InputException>(() => Study.Pavement("quiett")).Message;

        Assert.StartsWith("study.rnm", noCase, StringComparison.Ordinal);
        Assert.Contains("did you mean 'build'?", noCase, StringComparison.Ordinal);
        Assert.Contains("did you mean 'quiet'?", noPavement, StringComparison.Ordinal);
    }
}
