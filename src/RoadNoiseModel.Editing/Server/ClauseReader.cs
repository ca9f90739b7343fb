using Antlr4.Runtime;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Sorts the lexer's tokens into clauses. It never fails, whatever is half typed.</summary>
internal sealed class ClauseReader
{
    /// <summary>Deeper blocks are read as part of the one around them, so that nothing recurses without end.</summary>
    private const int DeepestNesting = 50;

    private readonly int textLength;
    private Clause block = new(parent: null);
    private Clause? current;
    private int depth;
    private bool goesOn;

    private ClauseReader(int textLength) => this.textLength = textLength;

    /// <summary>A clause that stands for the whole file.</summary>
    public static Clause Read(SourceText source)
    {
        var reader = new ClauseReader(source.Text.Length);
        Clause top = reader.block;
        foreach (IToken token in ScenarioParser.Tokens(source))
        {
            reader.Add(token);
        }

        reader.EndClause(source.Text.Length);
        return top;
    }

    private void Add(IToken token)
    {
        switch (token.Type)
        {
            case COMMENT:
                break;
            case END when goesOn && token.Text != ";":
                break;
            case END:
                EndClause(token.StartIndex);
                break;
            case LBRACE:
                OpenBlock(token.StartIndex);
                break;
            case RBRACE:
                CloseBlock(token.StartIndex);
                break;
            default:
                if (current is null)
                {
                    current = new Clause(block);
                    block.Children.Add(current);
                }

                current.Tokens.Add(new Token(token.Type, token.Text, token.StartIndex, token.StopIndex + 1));
                goesOn = TokenFilter.GoesOn(token);
                break;
        }
    }

    private void EndClause(int offset)
    {
        current?.ArgumentsEnd = offset;
        current = null;
        goesOn = false;
    }

    /// <summary>A brace on a line of its own belongs to the statement above.</summary>
    private void OpenBlock(int offset)
    {
        EndClause(offset);
        if (block.Children is [.., { BlockStart: null } opener] && depth < DeepestNesting)
        {
            opener.BlockStart = offset + 1;
            opener.BlockEnd = textLength;
            block = opener;
            depth++;
        }
    }

    private void CloseBlock(int offset)
    {
        EndClause(offset);
        if (block.Parent is { } outer)
        {
            block.BlockEnd = offset;
            block = outer;
            depth--;
        }
    }
}
