using System.Runtime.InteropServices;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements that may stand in one kind of block, or at the top level of a file.</summary>
public sealed class BlockSchema
{
    // Listed on first use, so that a run pays only for the blocks that its scenario has.
    private readonly Lazy<StatementSchema[]> statements;

    internal BlockSchema(string name, Func<StatementSchema[]> list)
    {
        Name = name;
        statements = new Lazy<StatementSchema[]>(list);
    }

    /// <summary>The block in words, such as "a roadway". No two blocks have the same name.</summary>
    public string Name { get; }

    /// <summary>Its statements, in the order in which messages list them.</summary>
    public ImmutableArray<StatementSchema> Statements => ImmutableCollectionsMarshal.AsImmutableArray(statements.Value);

    /// <summary>The keywords that others depend on. They are bound first, in this order, wherever they stand.</summary>
    internal ImmutableArray<string> BoundFirst { get; init; } = [];

    /// <summary>The keywords of its statements, which leaves out vehicles and the rows of a table.</summary>
    internal IEnumerable<string> Keywords =>
        Statements.Where(statement => statement.Start == StatementStart.Keyword).Select(statement => statement.Keyword);

    /// <summary>Finds the statement that starts with a keyword in either spelling, or null if there is none.</summary>
    public StatementSchema? Find(string keyword) => Find(StatementStart.Keyword, keyword);

    internal StatementSchema? Find(StatementStart start, string keyword = "")
    {
        foreach (StatementSchema statement in statements.Value)
        {
            if (statement.Start == start && (statement.Keyword == keyword || statement.OtherSpelling == keyword))
            {
                return statement;
            }
        }

        return null;
    }
}
