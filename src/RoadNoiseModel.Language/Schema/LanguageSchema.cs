namespace RoadNoiseModel.Language.Schema;

/// <summary>
/// The scenario language as data: every statement, where it may stand, and what it takes. Scenarios are checked against
/// it, and an editor can complete and explain statements from it.
/// </summary>
public static class LanguageSchema
{
    /// <summary>The top level of a file. Every other block is reached through its statements.</summary>
    public static BlockSchema TopLevel => ScenarioStatements.TopLevel;

    /// <summary>The statement <c>let</c>, which may stand in any block, though only the top level lists it.</summary>
    public static StatementSchema Let => ScenarioStatements.Let;

    /// <summary>The words that stand inside statements, such as <c>at</c> and <c>to</c>.</summary>
    public static ImmutableArray<WordSchema> Words => Vocabulary.Words;

    /// <summary>The units that a number may carry.</summary>
    public static ImmutableArray<UnitSchema> Units => Vocabulary.Units;

    /// <summary>Lists every block once: the top level, and then each block before those inside it.</summary>
    public static ImmutableArray<BlockSchema> AllBlocks()
    {
        List<BlockSchema> found = [];
        Collect(TopLevel, found);
        return [.. found];
    }

    private static void Collect(BlockSchema block, List<BlockSchema> found)
    {
        if (found.Contains(block))
        {
            return;
        }

        found.Add(block);
        foreach (BlockSchema inner in block.Statements.SelectMany(statement => statement.AllBlocks))
        {
            Collect(inner, found);
        }
    }
}
