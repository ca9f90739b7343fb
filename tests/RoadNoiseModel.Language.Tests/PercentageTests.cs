namespace RoadNoiseModel.Language.Tests;

/// <summary>Arithmetic on percentages, where a percentage is wanted.</summary>
public class PercentageTests
{
    [Theory]
    [InlineData("80 %", 80)]
    [InlineData("80", 80)]
    [InlineData("2 * 40", 80)]
    [InlineData("2 * 40 %", 80)]
    [InlineData("40 % * 2", 80)]
    [InlineData("160 % / 2", 80)]
    [InlineData("50 % * 50 %", 25)]
    [InlineData("2 * 30 % + 5 %", 65)]
    [InlineData("5 % + 2 * 30 %", 65)]
    [InlineData("100 % - 2 * 10 %", 80)]
    [InlineData("1 - 20 %", 80)]
    [InlineData("50 * (1 + 10 %)", 55)]
    [InlineData("50 % * (1 + 10 %)", 55)]
    [InlineData("-(2 * -40 %)", 80)]
    [InlineData("twice", 80)]
    [InlineData("twice / 4", 20)]
    public void A_percentage_stays_one(string expression, double percent)
    {
        Sites.Site site = Scenario.Check(Text(expression), "site.rnm").Scenario!.Site;

        Assert.Equal(percent, site.Air.HumidityPercent, 1e-9);
        Assert.Equal(percent / 100, site.BuildingRows[0].Coverage, 1e-9);
    }

    [Theory]
    [InlineData("2 * 30 % + 5")]
    [InlineData("3 * 40 %")]
    public void What_is_unclear_or_too_large_is_refused(string expression) =>
        Assert.Null(Scenario.Check(Text(expression), "site.rnm").Scenario);

    private static string Text(string expression) =>
        $$"""
            units metric
            let twice = 2 * 40 %
            air { humidity {{expression}} }
            roadway main { path (-500, 0), (500, 0); auto 1000 at 100 }
            building_row homes { path (-500, 20), (500, 20); height 7; coverage {{expression}} }
            receiver yard { at (0, 50) }
            """;
}
