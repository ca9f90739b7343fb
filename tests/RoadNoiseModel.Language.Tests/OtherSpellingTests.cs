using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Tests.Schema;

namespace RoadNoiseModel.Language.Tests;

/// <summary>The British words of the language are released, and mean what the American ones do.</summary>
public class OtherSpellingTests
{
    private const string Option = "life_cycle { period 9; discount 3; option o { aging 1 dB per year on @ } }";

    public static TheoryData<string, string, string> Keywords =>
        new()
        {
            { "'emission'", "tire_noise", "tyre_noise" },
            { "a pavement", "test_tire", "test_tyre" },
            { "a vehicle", "tire_height", "tyre_height" },
            { "a built-in vehicle", "tire_height", "tyre_height" },
            { "an option", "aging", "ageing" },
        };

    [Theory]
    [MemberData(nameof(Keywords))]
    public void Either_spelling_gives_one_scenario_and_both_are_a_repeat(string place, string american, string british)
    {
        BlockSchema block = LanguageSchema.AllBlocks().Single(known => known.Name == place);
        StatementSchema statement = block.Find(british)!;
        var trial = new Trial(block, statement);
        string britishLine = statement.Example.Replace(american, british, StringComparison.Ordinal);
        Scenario expected = Scenario.Parse(trial.With(statement.Example));
        Scenario found = Scenario.Parse(trial.With(britishLine));

        Assert.Equal(american, statement.Keyword);
        Assert.Equal(Contents.Of(expected), Contents.Of(found));
        Assert.Equal(expected.Warnings.Select(one => one.Message), found.Warnings.Select(one => one.Message));
        Assert.Contains(britishLine, ScenarioFormatter.Format(trial.With(britishLine)), StringComparison.Ordinal);

        Diagnostic repeat = Scenario
            .Check(trial.With($"{statement.Example}; {britishLine}"))
            .Diagnostics.Single(one => one.Severity == Severity.Error);
        Assert.Equal($"'{american}' is given twice", repeat.Message);
    }

    [Theory]
    [InlineData("tires")]
    [InlineData("tyres")]
    [InlineData("TYRES")]
    public void A_choice_has_either_spelling(string part)
    {
        Scenario scenario = Scenario.Parse(Option.Replace("@", part, StringComparison.Ordinal));

        Assert.False(scenario.LifeCycle!.Options[0].Aging!.IsOfVehicles);
    }

    [Theory]
    [InlineData("emission { tyre_nose both }", "tire_noise")]
    [InlineData("life_cycle { period 9; discount 3; option o { aging 1 dB per year on tres } }", "tires")]
    public void Only_the_American_spelling_is_suggested(string text, string meant)
    {
        Diagnostic error = Assert.Single(Scenario.Check(text).Diagnostics);

        Assert.EndsWith($"did you mean '{meant}'?", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("tyre", error.Help, StringComparison.Ordinal);
    }
}
