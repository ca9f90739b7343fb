using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using static RoadNoiseModel.Language.Generated.RnmParser;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>Reports one syntax error per statement, in our own words, and goes on at the next statement or block.</summary>
internal sealed class ErrorRecovery(SourceText source, DiagnosticBag bag) : DefaultErrorStrategy
{
    public override void ReportError(Parser recognizer, RecognitionException e)
    {
        // Recover reports, once the exception has reached its statement.
    }

    public override IToken RecoverInline(Parser recognizer) => throw new InputMismatchException(recognizer);

    public override void Recover(Parser recognizer, RecognitionException e)
    {
        if (recognizer.Context is not (StatementContext or BlockContext or ScenarioContext))
        {
            throw e;
        }

        ReportAndSkip(recognizer, recognizer.Context.Start.TokenIndex, e.OffendingToken);
    }

    public override void Sync(Parser recognizer)
    {
        IToken token = recognizer.CurrentToken;
        if (
            recognizer.Context is BlockContext or ScenarioContext
            && token.Type is RPAREN or STAR or SLASH or CARET or OPEN_STRING or UNKNOWN
        )
        {
            ReportAndSkip(recognizer, token.TokenIndex, token);
        }
    }

    private void ReportAndSkip(Parser recognizer, int firstIndex, IToken offender)
    {
        bag.Add(Describe((ITokenStream)recognizer.InputStream, firstIndex, offender));
        while (recognizer.CurrentToken.Type is not (END or LBRACE or RBRACE or TokenConstants.EOF))
        {
            recognizer.InputStream.Consume();
        }
    }

    private Diagnostic Describe(ITokenStream tokens, int firstIndex, IToken offender)
    {
        Stack<IToken> open = [];
        for (int i = firstIndex; i < offender.TokenIndex; i++)
        {
            if (tokens.Get(i).Type == LPAREN)
            {
                open.Push(tokens.Get(i));
            }
            else if (tokens.Get(i).Type == RPAREN)
            {
                open.TryPop(out _);
            }
        }

        TextSpan span = offender.Span(source);
        IToken? before = offender.TokenIndex > firstIndex ? tokens.Get(offender.TokenIndex - 1) : null;
        return offender.Type switch
        {
            OPEN_STRING => SyntaxErrors.UnclosedQuote(span),
            UNKNOWN => SyntaxErrors.UnknownCharacter(span),
            _ when before?.Type is PLUS or MINUS or STAR or SLASH or CARET or LPAREN or COMMA =>
                SyntaxErrors.MissingValue(before.Span(source)),
            END or LBRACE or LPAREN when open.Count > 0 => SyntaxErrors.UnclosedBracket(open.Peek().Span(source)),
            _ when open.Count > 0 => SyntaxErrors.MissingComma(span),
            _ => SyntaxErrors.Misplaced(span),
        };
    }
}
