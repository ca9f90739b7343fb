using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>People see money with its sign and separators, and programs see plain numbers.</summary>
public class MoneyTests
{
    /// <summary>The wall is 2,000 ft by 16 ft: 32,000 ft2, which cost 1,120,000, or 280,000 a dwelling.</summary>
    private const string Site = """
        units us
        policy { cost_limit 42000; area_limit 1600 ft2 }
        roadway main { path (-1500, 0), (1500, 0); auto 3600 at 65; heavy_truck 250 at 60 }
        receiver home { at (0, 100); dwellings 4 }
        barrier A { path (-1000, 40), (1000, 40); height 16; cost 35 per ft2 }
        life_cycle {
          period 2 years; discount 0 %
          option dear { baseline; pavement ogac; cost 2500000 }
          option cheap { pavement ogac; cost 1265433 }
        }

        """;

    [Theory]
    [InlineData("", "$")]
    [InlineData("currency \"€\"", "€")]
    [InlineData("currency CHF", "CHF ")]
    [InlineData("currency \"\"", "")]
    public void A_design_shows_money_and_areas_for_people(string statement, string sign)
    {
        string text = Outcome.On(Site + statement, "design", "--check").Output;
        string costTest = text.Split('\n').Single(line => line.Contains("Cost per", StringComparison.Ordinal));
        string areaTest = text.Split('\n').Single(line => line.Contains("Area per", StringComparison.Ordinal));

        Assert.Contains($" 32,000.0  {sign}1,120,000 ", text, StringComparison.Ordinal);
        Assert.Contains($"  {sign}42,000  {sign}280,000 ", costTest, StringComparison.Ordinal);
        Assert.Matches(" 1,600 +8,000 ", areaTest);
    }

    [Fact]
    public void A_life_cycle_shows_a_saving_with_its_minus_first()
    {
        string text = Outcome.On(Site, "lifecycle").Output;

        Assert.Contains(" $2,500,000", text, StringComparison.Ordinal);
        Assert.Contains(" -$1,234,567", text, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\d{5}", text);
    }

    [Fact]
    public void A_page_shows_money_for_people() =>
        Assert.Contains("$1,120,000", Outcome.On(Site, "design", "--check", "--html").Output, StringComparison.Ordinal);

    [Fact]
    public void Programs_get_plain_numbers()
    {
        Outcome json = Outcome.On(Site, "design", "--check", "--format", "json");
        JsonElement wall = json.Table("walls")[0];

        Assert.Equal("1120000", wall.GetProperty("cost").GetRawText());
        Assert.Equal("32000.0", wall.GetProperty("area_ft2").GetRawText());
        Assert.Contains(json.Table("tests"), test => test.GetProperty("found").GetRawText() == "280000");
    }

    [Theory]
    [InlineData("cost 35 per ft2", "$1,500,000.")]
    [InlineData("", "1,500,000 ft2.")]
    public void The_budget_is_repeated_as_it_was_understood(string price, string said)
    {
        string site = Site.Replace("cost 35 per ft2", $"heights 12, 16; {price}", StringComparison.Ordinal);
        string text = Outcome.On(site, "design", "--budget", "1500000").Output;

        Assert.Contains($"The budget for all the walls is {said}", text, StringComparison.Ordinal);
    }

    /// <summary>The last three are what a shell leaves of $500,000, $250,000 and $500000.</summary>
    [Theory]
    [InlineData("$500,000")]
    [InlineData("€500000")]
    [InlineData("00,000")]
    [InlineData("50,000")]
    [InlineData("00000")]
    public void A_budget_with_a_sign_or_commas_gets_a_hint(string amount)
    {
        Outcome outcome = Outcome.On(Site, "design", "--budget", amount);

        Assert.Equal(2, outcome.Code);
        Assert.Contains("with no sign or commas, as 500000", outcome.Error, StringComparison.Ordinal);
    }
}
