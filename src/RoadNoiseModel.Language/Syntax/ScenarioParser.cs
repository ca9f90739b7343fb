using System.Globalization;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Generated;
using static RoadNoiseModel.Language.Generated.RnmParser;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>Parses a file with ANTLR, and turns the parse tree into statements.</summary>
internal sealed class ScenarioParser
{
    /// <summary>About a million points, which take a gigabyte to parse.</summary>
    private const int MostCharacters = 16_000_000;

    private readonly SourceText source;
    private readonly DiagnosticBag bag;

    private ScenarioParser(SourceText source, DiagnosticBag bag) => (this.source, this.bag) = (source, bag);

    public static ImmutableArray<Statement> Parse(SourceText source, DiagnosticBag bag)
    {
        if (source.Text.Length > MostCharacters)
        {
            bag.Add(
                StatementErrors.PastLimit(
                    new TextSpan(source, 0, 1),
                    FormattableString.Invariant($"this file has {source.Text.Length:N0} characters"),
                    MostCharacters
                )
            );
            return [];
        }

        if (TokenFilter.Filter(Tokens(source), source, bag) is not { } tokens)
        {
            return [];
        }

        var parser = new RnmParser(new CommonTokenStream(new ListTokenSource(tokens)), TextWriter.Null, TextWriter.Null)
        {
            ErrorHandler = new ErrorRecovery(source, bag),
        };
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        return [.. new ScenarioParser(source, bag).Statements(parser.scenario().statement())];
    }

    /// <summary>With comments, and without the marks that an e-mail puts before quoted lines: no statement starts with one.</summary>
    public static IEnumerable<IToken> Tokens(SourceText source)
    {
        bool startsLine = true;
        foreach (
            IToken token in new RnmLexer(
                new AntlrInputStream(source.Text),
                TextWriter.Null,
                TextWriter.Null
            ).GetAllTokens()
        )
        {
            if (!startsLine || token.Type != COMPARISON || token.Text != ">")
            {
                startsLine = token.Type == END && token.Text != ";";
                yield return token;
            }
        }
    }

    private static char OperatorOf(IToken token) =>
        token.Type switch
        {
            PLUS => '+',
            MINUS => '-',
            STAR => '*',
            SLASH => '/',
            _ => '^',
        };

    private List<Statement> Statements(StatementContext[] contexts)
    {
        List<Statement> statements = [];
        foreach (StatementContext context in contexts)
        {
            Statement statement;
            if (context.clause() is { } clause)
            {
                statement = Clause(clause, context.exception is not null);
            }
            else if (statements is [.., { IsBroken: true, Block: null } broken])
            {
                // Recovery stopped at this block, which belongs to the statement that broke.
                statement = broken;
                statements.RemoveAt(statements.Count - 1);
            }
            else
            {
                bag.Add(SyntaxErrors.Misplaced(context.Start.Span(source)));
                continue;
            }

            statements.AddRange(context.block() is { } block ? WithBlock(statement, block) : [statement]);
        }

        return statements;
    }

    /// <summary>A block that never closes ends where the indentation says, so that what follows is still understood.</summary>
    private List<Statement> WithBlock(Statement statement, BlockContext block)
    {
        List<Statement> inner = Statements(block.statement());
        int count = inner.Count;
        if (block.Stop.IsSupplied())
        {
            bag.Add(SyntaxErrors.UnclosedBrace(block.Start.Span(source)));
            count = inner.TakeWhile(child => Column(child) > Column(statement)).Count();
        }

        return [statement with { Block = [.. inner.Take(count)] }, .. inner.Skip(count)];
    }

    private int Column(Statement statement) => source.Position(statement.Span.Start).Column;

    private Statement Clause(ClauseContext clause, bool isBroken)
    {
        Word? head = clause.word() is { } word ? WordOf(word.Start) : null;
        ItemContext[] items = clause.item();

        // The error lies in or just after the last item, so that one cannot be trusted.
        ImmutableArray<Item> whole = [.. items.Take(items.Length - (isBroken ? 1 : 0)).Select(ItemOf)];
        TextSpan start = clause.Start.Span(source);
        return new Statement(whole.IsEmpty ? start : start.Through(whole[^1].Span), head, whole, null, isBroken);
    }

    private Item ItemOf(ItemContext item) =>
        item.expression() is { } expression ? Expression(expression) : new Symbol(SpanOf(item), item.Start.Text);

    private Item Expression(ExpressionContext context) =>
        context switch
        {
            BinaryContext binary => new Operation(
                SpanOf(binary),
                Expression(binary.expression(0)),
                OperatorOf(binary.op),
                binary.op.Span(source),
                Expression(binary.expression(1))
            ),
            UnaryContext unary => new Signed(SpanOf(unary), unary.op.Type == MINUS, Expression(unary.expression())),
            ValueContext value when value.UNIT() is { } unit => new WithUnit(
                SpanOf(value),
                Primary(value.primary()),
                WordOf(unit.Symbol)
            ),
            _ => Primary(((ValueContext)context).primary()),
        };

    private Item Primary(PrimaryContext primary)
    {
        TextSpan span = SpanOf(primary);
        return primary.Start.Type switch
        {
            NUMBER => new Number(span, double.Parse(span.Text, NumberStyles.Float, CultureInfo.InvariantCulture)),
            STRING => new Quoted(span, span.Text[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal)),
            COLUMN => new ColumnName(span, span.Text[1..^1].Trim()),
            LPAREN => new Group(span, [.. primary.expression().Select(Expression)]),
            _ => WordOf(primary.Start),
        };
    }

    private Word WordOf(IToken token) => new(token.Span(source), token.Text);

    private TextSpan SpanOf(ParserRuleContext context) =>
        new(source, context.Start.StartIndex, context.Stop.StopIndex + 1);
}
