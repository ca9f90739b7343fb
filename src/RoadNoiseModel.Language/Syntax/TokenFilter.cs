using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>
/// Prepares tokens for the parser: drops the line breaks that end no statement, ends the statement before each closing
/// brace, balances the braces, and refuses nesting that would overflow the stack.
/// </summary>
internal sealed class TokenFilter
{
    /// <summary>The most braces and brackets that may be open at once. The parser recurses for each.</summary>
    private const int DeepestNesting = 50;

    /// <summary>The most operators in one value. Working the value out recurses for each.</summary>
    private const int MostOperators = 400;

    private readonly SourceText source;
    private readonly DiagnosticBag bag;
    private readonly List<IToken> kept = [];
    private int openBraces;
    private int openBrackets;
    private int operatorsInValue;

    private TokenFilter(SourceText source, DiagnosticBag bag)
    {
        this.source = source;
        this.bag = bag;
    }

    /// <summary>The tokens to parse, or null if a limit is exceeded.</summary>
    public static List<IToken>? Filter(IEnumerable<IToken> tokens, SourceText source, DiagnosticBag bag) =>
        new TokenFilter(source, bag).Run(tokens);

    /// <summary>Whether a value must follow this token, so that its statement goes on over a line break.</summary>
    public static bool GoesOn(IToken token) => token.Type is COMMA or LPAREN or PLUS or MINUS or STAR or SLASH or CARET;

    private List<IToken>? Run(IEnumerable<IToken> tokens)
    {
        foreach (IToken token in tokens)
        {
            bool isComment = token.Channel != TokenConstants.DefaultChannel;
            if (isComment || IsBreakInsideStatement(token))
            {
                continue;
            }

            Count(token);
            if (openBraces + openBrackets > DeepestNesting || operatorsInValue > MostOperators)
            {
                bag.Add(SyntaxErrors.TooComplex(token.Span(source), DeepestNesting, MostOperators));
                return null;
            }

            Keep(token);
        }

        EndFile();
        return kept;
    }

    /// <summary>Counts what the token opens, and the operators of the value that it is part of.</summary>
    private void Count(IToken token)
    {
        switch (token.Type)
        {
            case LBRACE:
                openBraces++;
                StartValue();
                break;
            case END or RBRACE:
            case COMMA when openBrackets == 0:
                StartValue();
                break;
            case LPAREN:
                openBrackets++;
                break;
            case RPAREN when openBrackets > 0:
                openBrackets--;
                break;
            case PLUS or MINUS or STAR or SLASH or CARET:
                operatorsInValue++;
                break;
        }
    }

    private void StartValue()
    {
        openBrackets = 0;
        operatorsInValue = 0;
    }

    private void Keep(IToken token)
    {
        if (token.Type == RBRACE)
        {
            CloseBlock(token);
            return;
        }

        // These two may stand on a line of their own, and still belong to the statement above.
        if (token.Type is LBRACE or RPAREN)
        {
            DropLastLineBreaks();
        }

        kept.Add(token);
    }

    private void CloseBlock(IToken brace)
    {
        kept.Add(Tokens.Supplied(END, brace.StartIndex));
        if (openBraces == 0)
        {
            bag.Add(SyntaxErrors.UnopenedBrace(brace.Span(source)));
            return;
        }

        openBraces--;
        kept.Add(brace);
    }

    private void DropLastLineBreaks()
    {
        while (kept.Count > 0 && IsLineBreak(kept[^1]))
        {
            kept.RemoveAt(kept.Count - 1);
        }
    }

    /// <summary>Ends the last statement, and every block that is still open.</summary>
    private void EndFile()
    {
        int end = source.Text.Length;
        kept.Add(Tokens.Supplied(END, end));
        for (int brace = 0; brace < openBraces; brace++)
        {
            kept.Add(Tokens.Supplied(RBRACE, end));
        }

        kept.Add(Tokens.Supplied(TokenConstants.EOF, end));
    }

    private bool IsBreakInsideStatement(IToken token) => IsLineBreak(token) && kept.Count > 0 && GoesOn(kept[^1]);

    private bool IsLineBreak(IToken token) =>
        token.Type == END && !token.IsSupplied() && source.Text[token.StartIndex] != ';';
}
