using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Editing.Server;

/// <summary>A place in a text, with what stands around it.</summary>
internal sealed class Cursor
{
    public Cursor(OpenText document, int offset)
    {
        Document = document;
        Offset = offset;
        Block = document.Top;
        while (Block.Children.Find(child => child.BlockStart <= offset && offset <= child.BlockEnd) is { } inner)
        {
            Block = inner;
        }

        Statement = Block.Children.Find(child => child.Start <= offset && offset <= child.ArgumentsEnd);
        List<Token> tokens = Statement?.Tokens ?? [];
        int index = tokens.FindLastIndex(token => token.CanName && token.Start <= offset && offset <= token.End);
        Token = index < 0 ? null : tokens[index];
        Before = [.. tokens.TakeWhile(token => token.End <= (Token?.Start ?? offset))];
    }

    public OpenText Document { get; }

    public int Offset { get; }

    /// <summary>The statement whose block it is in, or the file.</summary>
    public Clause Block { get; }

    /// <summary>The statement that it is in; null where a new one would start.</summary>
    public Clause? Statement { get; }

    /// <summary>The word, number or string that it touches.</summary>
    public Token? Token { get; }

    /// <summary>The statement's tokens before that.</summary>
    public Token[] Before { get; }

    public bool IsInComment
    {
        get
        {
            int lineStart = Document.Text.AsSpan(0, Offset).LastIndexOfAny('\r', '\n') + 1;
            return ScenarioParser
                .Tokens(new SourceText("", Document.Text[lineStart..Offset]))
                .Any(token => token.Type == COMMENT);
        }
    }

    /// <summary>What the schema allows here, among the arguments of the statement.</summary>
    public Expectation Expected => field ??= Expectation.After(Statement?.Schema, Before);
}
