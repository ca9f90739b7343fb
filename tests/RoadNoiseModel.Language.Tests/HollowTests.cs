namespace RoadNoiseModel.Language.Tests;

public class HollowTests
{
    /// <summary>A receiver at z = 0, some metres from a bank of 4 m, with another bank beyond it.</summary>
    [Theory]
    [InlineData(10, 20, true)]
    [InlineData(40, 100, true)]
    [InlineData(40, 600, false)]
    [InlineData(300, 600, false)]
    public void A_field_between_distant_banks_is_no_hollow(double y, double farBank, bool isHollow)
    {
        Scenario scenario = Scenario
            .Check(
                $$"""
                units metric
                roadway main { path (-500, -20, 4), (500, -20, 4); auto 1000 at 100 }
                terrain near { path (-500, 0, 4), (500, 0, 4) }
                terrain far { path (-500, {{farBank}}, 4), (500, {{farBank}}, 4) }
                receiver yard { at (0, {{y}}, 0); height 1.5 }
                """,
                "site.rnm"
            )
            .Scenario!;

        Assert.Equal(isHollow, scenario.Warnings.Any(warning => warning.Code == "RN3005"));
    }
}
