using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>
/// Prepares tokens for the parser: drops the line breaks that end no statement, ends the statement before each closing
/// brace, balances the braces, and refuses nesting that would overflow the stack.
/// </summary>
internal static class TokenFilter
{
    public const int DeepestNesting = 50,
        MostOperators = 400;

    /// <summary>Null if a limit is exceeded. A brace that had to be supplied is empty.</summary>
    public static List<IToken>? Filter(IEnumerable<IToken> tokens, SourceText source, DiagnosticBag bag)
    {
        List<IToken> kept = [];
        int braces = 0,
            brackets = 0,
            operators = 0;
        foreach (IToken token in tokens.Where(token => token.Channel == TokenConstants.DefaultChannel))
        {
            if (IsLineBreak(token, source) && kept.Count > 0 && GoesOn(kept[^1]))
            {
                continue;
            }

            while (token.Type is LBRACE or RPAREN && kept.Count > 0 && IsLineBreak(kept[^1], source))
            {
                kept.RemoveAt(kept.Count - 1);
            }

            (brackets, operators) = token.Type switch
            {
                END or LBRACE or RBRACE => (0, 0),
                LPAREN => (brackets + 1, operators),
                RPAREN => (Math.Max(0, brackets - 1), operators),
                COMMA when brackets == 0 => (0, 0),
                PLUS or MINUS or STAR or SLASH or CARET => (brackets, operators + 1),
                _ => (brackets, operators),
            };
            braces +=
                token.Type == LBRACE ? 1
                : token.Type == RBRACE ? -1
                : 0;
            if (braces + brackets > DeepestNesting || operators > MostOperators)
            {
                bag.Add(SyntaxErrors.TooComplex(token.Span(source), DeepestNesting, MostOperators));
                return null;
            }

            if (token.Type == RBRACE)
            {
                kept.Add(Supplied(END, token.StartIndex));
            }

            if (braces < 0)
            {
                bag.Add(SyntaxErrors.UnopenedBrace(token.Span(source)));
                braces = 0;
                continue;
            }

            kept.Add(token);
        }

        kept.Add(Supplied(END, source.Text.Length));
        kept.AddRange(Enumerable.Range(0, braces).Select(_ => Supplied(RBRACE, source.Text.Length)));
        kept.Add(Supplied(TokenConstants.EOF, source.Text.Length));
        return kept;
    }

    /// <summary>Whether a statement goes on over a line break after this token.</summary>
    public static bool GoesOn(IToken token) => token.Type is COMMA or LPAREN or PLUS or MINUS or STAR or SLASH or CARET;

    public static TextSpan Span(this IToken token, SourceText source) =>
        new(source, token.StartIndex, token.StopIndex + 1);

    public static bool IsSupplied(this IToken token) => token.StopIndex < token.StartIndex;

    private static bool IsLineBreak(IToken token, SourceText source) =>
        token.Type == END && !token.IsSupplied() && source.Text[token.StartIndex] != ';';

    private static CommonToken Supplied(int type, int offset) =>
        new(type, "") { StartIndex = offset, StopIndex = offset - 1 };
}
