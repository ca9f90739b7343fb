using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using static RoadNoiseModel.Language.Generated.RnmParser;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>
/// Reports one syntax error for each statement, in our own words, and goes on at the next statement or block.
/// </summary>
internal sealed class ErrorRecovery(SourceText source, DiagnosticBag bag) : DefaultErrorStrategy
{
    public override void ReportError(Parser recognizer, RecognitionException e)
    {
        // Recover reports, once the exception has reached its statement.
    }

    /// <summary>ANTLR would guess at a missing or surplus token, and a wrong guess gives misleading errors.</summary>
    public override IToken RecoverInline(Parser recognizer) => throw new InputMismatchException(recognizer);

    public override void Recover(Parser recognizer, RecognitionException e)
    {
        bool isInsideStatement = recognizer.Context is not (StatementContext or BlockContext or ScenarioContext);
        if (isInsideStatement)
        {
            throw e;
        }

        ReportAndSkip(recognizer, recognizer.Context.Start.TokenIndex, e.OffendingToken);
    }

    public override void Sync(Parser recognizer)
    {
        IToken token = recognizer.CurrentToken;
        bool isBetweenStatements = recognizer.Context is BlockContext or ScenarioContext;
        bool startsNoStatement = token.Type is RPAREN or STAR or SLASH or CARET or OPEN_STRING or UNKNOWN;
        if (isBetweenStatements && startsNoStatement)
        {
            ReportAndSkip(recognizer, token.TokenIndex, token);
        }
    }

    /// <summary>The innermost '(' of the statement that is still open at the offending token, or null.</summary>
    private static IToken? OpenBracket(ITokenStream tokens, int statementStart, IToken offender)
    {
        Stack<IToken> open = [];
        for (int index = statementStart; index < offender.TokenIndex; index++)
        {
            IToken token = tokens.Get(index);
            if (token.Type == LPAREN)
            {
                open.Push(token);
            }
            else if (token.Type == RPAREN && open.Count > 0)
            {
                open.Pop();
            }
        }

        return open.Count > 0 ? open.Peek() : null;
    }

    private void ReportAndSkip(Parser recognizer, int statementStart, IToken offender)
    {
        bag.Add(Describe((ITokenStream)recognizer.InputStream, statementStart, offender));
        while (recognizer.CurrentToken.Type is not (END or LBRACE or RBRACE or TokenConstants.EOF))
        {
            recognizer.InputStream.Consume();
        }
    }

    private Diagnostic Describe(ITokenStream tokens, int statementStart, IToken offender)
    {
        TextSpan span = offender.Span(source);
        if (offender.Type == OPEN_STRING)
        {
            return SyntaxErrors.UnclosedQuote(span);
        }

        if (offender.Type == UNKNOWN)
        {
            return SyntaxErrors.UnknownCharacter(span);
        }

        IToken? before = offender.TokenIndex > statementStart ? tokens.Get(offender.TokenIndex - 1) : null;
        if (before is not null && TokenFilter.GoesOn(before))
        {
            return SyntaxErrors.MissingValue(before.Span(source));
        }

        IToken? openBracket = OpenBracket(tokens, statementStart, offender);
        if (openBracket is null)
        {
            return SyntaxErrors.Misplaced(span);
        }

        bool isPastTheBracket = offender.Type is END or LBRACE or LPAREN;
        return isPastTheBracket
            ? SyntaxErrors.UnclosedBracket(openBracket.Span(source))
            : SyntaxErrors.MissingComma(span);
    }
}
