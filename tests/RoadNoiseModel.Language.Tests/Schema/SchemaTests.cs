using System.Text.RegularExpressions;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Tests.Schema;

public partial class SchemaTests
{
    public static TheoryData<string> BlockNames => [.. LanguageSchema.AllBlocks().Select(block => block.Name)];

    /// <summary>Binding a block throws if its handlers and its schema differ, so this checks that too.</summary>
    [Theory]
    [MemberData(nameof(BlockNames))]
    public void Every_example_binds_in_its_block(string name)
    {
        using var folder = new TempFolder();
        Trial.WriteFiles(folder);
        BlockSchema block = Named(name);
        Assert.All(block.Statements, statement =>
            Scenario.Load(folder.Write("trial.rnm", new Trial(block, statement).With(statement.Example)))
        );
    }

    [Fact]
    public void Writing_a_default_changes_nothing_and_writing_the_example_does()
    {
        foreach (BlockSchema block in LanguageSchema.AllBlocks())
        {
            Assert.All(block.Statements.Where(statement => statement.Default is not null), statement =>
            {
                string Bound(string line) => Contents.Of(Scenario.Parse(new Trial(block, statement).With(line)));

                string leftOut = Bound("");
                Assert.Equal(leftOut, Bound($"{statement.Keyword} {statement.Default}"));
                Assert.NotEqual(leftOut, Bound(statement.Example));
            });
        }
    }

    [Theory]
    [MemberData(nameof(BlockNames))]
    public void A_statement_is_described_and_names_only_its_neighbours(string name)
    {
        BlockSchema block = Named(name);
        Assert.Distinct(block.Statements.Select(statement => $"{statement.Start} {statement.Keyword}"));
        Assert.All(block.Statements, statement =>
        {
            Assert.EndsWith(".", statement.Help, StringComparison.Ordinal);
            Assert.StartsWith(statement.Keyword, statement.Example, StringComparison.Ordinal);
            string?[] neighbours = [.. statement.Excludes, statement.Needs, statement.Replaces];
            Assert.All(neighbours.OfType<string>(), keyword => Assert.NotNull(block.Find(keyword)));
        });
    }

    [Fact]
    public void A_handler_with_no_entry_is_refused() =>
        Assert.Throws<InvalidOperationException>(() => Block.TopLevel().On("bridge", _ => { }));

    [Fact]
    public void An_entry_with_no_handler_is_refused()
    {
        Block air = new Block(ScenarioStatements.Air, "'air'").On("temperature", _ => { });
        Assert.Contains(
            "humidity",
            Assert.Throws<InvalidOperationException>(air.Complete).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_words_are_those_that_statements_and_binders_use()
    {
        IEnumerable<string> inStatements = LanguageSchema
            .AllBlocks()
            .SelectMany(block => block.Statements)
            .SelectMany(statement => statement.SingleArguments)
            .Where(argument => argument.Kind == ArgumentKind.Word && char.IsLetter(argument.Label[0]))
            .Select(argument => argument.Label);
        IEnumerable<string> inBinders = Directory
            .GetFiles(Repository.File("src", "RoadNoiseModel.Language"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => WordThatIsRead().Matches(File.ReadAllText(path)))
            .Select(match => match.Groups[1].Value);
        Assert.Equal(inStatements.Union(inBinders).Order(), LanguageSchema.Words.Select(word => word.Text).Order());
    }

    [Fact]
    public void The_lexer_knows_every_unit() =>
        Assert.All(LanguageSchema.Units, unit =>
            Assert.Empty(Scenario.Check($"let value = 2 {unit.Name}").Diagnostics)
        );

    [Fact]
    public void An_editor_can_walk_from_the_top_level_to_a_statement()
    {
        StatementSchema control = LanguageSchema.TopLevel.Find("roadway")!.Block!.Find("control")!;
        Assert.Equal("control KIND [at PLACE] { }", control.Usage);

        ChoiceSchema signal = control.Arguments[0].Choices.Single(choice => choice.Word == "signal");
        StatementSchema affected = signal.Block!.Find("affected")!;
        Assert.True(affected.IsRequired);
        Assert.Equal(Dimension.Percent, affected.Arguments[0].Measure!.Dimension);
    }

    [Theory]
    [InlineData("10 ft", null, 3.048)]
    [InlineData("2 * 5", UnitSystem.Us, 3.048)]
    [InlineData("10", null, null)]
    [InlineData("2 km", null, null)]
    public void A_value_from_outside_a_scenario_follows_its_rules(string text, UnitSystem? units, double? metres)
    {
        double? read = ValueText.Read(text, Measure.Height, units, out _);
        Assert.Equal(metres, read is double value ? Math.Round(value, 9) : null);
    }

    private static BlockSchema Named(string name) => LanguageSchema.AllBlocks().Single(block => block.Name == name);

    [GeneratedRegex("""(?:TakeWord|ExpectWord)\(\s*"(\w+)" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex WordThatIsRead();
}
