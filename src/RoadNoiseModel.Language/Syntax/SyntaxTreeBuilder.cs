using System.Globalization;
using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using static RoadNoiseModel.Language.Generated.RnmParser;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>Turns ANTLR's parse tree into statements and items, so that the binders need not know ANTLR.</summary>
internal sealed class SyntaxTreeBuilder(SourceText source, DiagnosticBag bag)
{
    public List<Statement> Statements(StatementContext[] contexts)
    {
        List<Statement> statements = [];
        foreach (StatementContext context in contexts)
        {
            Statement statement;
            if (context.clause() is { } clause)
            {
                statement = Clause(clause, isBroken: context.exception is not null);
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

            if (context.block() is { } block)
            {
                AddWithBlock(statements, statement, block);
            }
            else
            {
                statements.Add(statement);
            }
        }

        return statements;
    }

    /// <summary>The plain sign of an operator, which a word processor may have turned into a dash or a cross.</summary>
    private static char OperatorOf(IToken token) =>
        token.Type switch
        {
            PLUS => '+',
            MINUS => '-',
            STAR => '*',
            SLASH => '/',
            _ => '^',
        };

    /// <summary>Text without the quotes or brackets round it.</summary>
    private static string Inside(TextSpan span) => span.Text[1..^1];

    private void AddWithBlock(List<Statement> statements, Statement opener, BlockContext block)
    {
        List<Statement> inner = Statements(block.statement());
        int ownCount = inner.Count;
        if (block.Stop.IsSupplied())
        {
            // A block that never closes ends where the indentation says, so that what follows is still understood.
            bag.Add(SyntaxErrors.UnclosedBrace(block.Start.Span(source)));
            ownCount = inner.TakeWhile(child => child.Span.Column > opener.Span.Column).Count();
        }

        statements.Add(opener with { Block = [.. inner.Take(ownCount)] });
        statements.AddRange(inner.Skip(ownCount));
    }

    private Statement Clause(ClauseContext clause, bool isBroken)
    {
        Word? head = clause.word() is { } word ? WordOf(word.Start) : null;
        IEnumerable<ItemContext> sound = clause.item();
        if (isBroken)
        {
            // The error lies in or just after the last item, so that one cannot be trusted.
            sound = sound.SkipLast(1);
        }

        ImmutableArray<Item> items = [.. sound.Select(ItemOf)];
        TextSpan start = clause.Start.Span(source);
        TextSpan span = items.IsEmpty ? start : start.Through(items[^1].Span);
        return new Statement(span, head, items, Block: null, isBroken);
    }

    private Item ItemOf(ItemContext item) =>
        item.expression() is { } expression ? Expression(expression) : new Symbol(SpanOf(item), item.Start.Text);

    private Item Expression(ExpressionContext context) =>
        context switch
        {
            BinaryContext binary => Binary(binary),
            UnaryContext unary => new Signed(SpanOf(unary), unary.op.Type == MINUS, Expression(unary.expression())),
            _ => Value((ValueContext)context),
        };

    private Operation Binary(BinaryContext binary)
    {
        Item left = Expression(binary.expression(0));
        Item right = Expression(binary.expression(1));
        return new Operation(SpanOf(binary), left, OperatorOf(binary.op), binary.op.Span(source), right);
    }

    private Item Value(ValueContext value)
    {
        Item primary = Primary(value.primary());
        return value.UNIT() is { } unit ? new WithUnit(SpanOf(value), primary, WordOf(unit.Symbol)) : primary;
    }

    private Item Primary(PrimaryContext primary)
    {
        TextSpan span = SpanOf(primary);
        return primary.Start.Type switch
        {
            NUMBER => new Number(span, double.Parse(span.Text, NumberStyles.Float, CultureInfo.InvariantCulture)),
            STRING => new Quoted(span, Inside(span).Replace("\"\"", "\"", StringComparison.Ordinal)),
            COLUMN => new ColumnName(span, Inside(span).Trim()),
            LPAREN => new Group(span, [.. primary.expression().Select(Expression)]),
            _ => WordOf(primary.Start),
        };
    }

    private Word WordOf(IToken token) => new(token.Span(source), token.Text);

    private TextSpan SpanOf(ParserRuleContext context) => context.Start.Span(source).Through(context.Stop.Span(source));
}
