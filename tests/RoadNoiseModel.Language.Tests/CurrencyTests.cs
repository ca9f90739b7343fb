using RoadNoiseModel.Language.Diagnostics;

namespace RoadNoiseModel.Language.Tests;

public class CurrencyTests
{
    [Theory]
    [InlineData("units us", "$")]
    [InlineData("units metric", "")]
    [InlineData("units metric; crs EPSG:26917; receiver r { at (500000, 4400000) }", "$")]
    [InlineData("units metric; crs EPSG:25832; receiver r { at (500000, 5400000) }", "")]
    [InlineData("units us; currency \"\"", "")]
    [InlineData("units us; currency \"£\"", "£")]
    [InlineData("currency CHF", "CHF")]
    [InlineData("policy { currency \"kr.\" }", "kr.")]
    public void The_sign_is_the_stated_one_or_else_that_of_the_place(string text, string sign) =>
        Assert.Equal(sign, Scenario.Parse(text).Currency);

    [Theory]
    [InlineData("currency", "RN2003")]
    [InlineData("currency 5", "RN2003")]
    [InlineData("currency \"1\"", "RN2003")]
    [InlineData("currency \"-\"", "RN2003")]
    [InlineData("currency \".\"", "RN2003")]
    [InlineData("currency \"<b>\"", "RN2003")]
    [InlineData("currency \"dollars\"", "RN2003")]
    [InlineData("currency USD; currency EUR", "RN2006")]
    [InlineData("currency USD; policy { currency EUR }", "RN2006")]
    public void A_faulty_statement_is_an_error(string text, string code) =>
        Assert.Equal(code, Assert.Single(Scenario.Check(text).Diagnostics).Code);

    [Theory]
    [InlineData("units us; barrier b { path (0, 0), (9, 0); height 9; cost $35 per ft2 }", "$")]
    [InlineData("policy { cost_limit $42,000 }", "$")]
    [InlineData("policy { cost_limit 42000 € }", "€")]
    [InlineData("currency €", "€")]
    public void A_bare_sign_gets_a_hint(string text, string sign)
    {
        Diagnostic error = Assert.Single(Scenario.Check(text).Diagnostics);

        Assert.Contains("with no sign or commas", error.Help, StringComparison.Ordinal);
        Assert.EndsWith($"currency \"{sign}\"", error.Help, StringComparison.Ordinal);
    }

    [Fact]
    public void The_word_is_still_a_good_name()
    {
        Scenario scenario = Scenario.Parse(
            """
            units metric
            let currency = 10
            vehicle currency { base auto }
            roadway currency { path (0, 0), (900, 0); currency 100 at 50 }
            receiver currency { at (currency FT, 50) }
            """
        );

        Assert.Equal(3.048, scenario.Site.Receivers[0].Position.X, 1e-9);
    }
}
