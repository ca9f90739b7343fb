using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads the items of one statement from left to right. A null result means that an error has been reported.
/// <see cref="ValueReader"/>, <see cref="NameReader"/> and <see cref="PointReader"/> build on it.
/// </summary>
internal sealed class Arguments
{
    private readonly Item[] items;
    private readonly StatementSchema? schema;
    private readonly int failuresBefore;
    private int next;

    /// <summary>Whether an error has left the rest of the statement in doubt.</summary>
    private bool isLost;

    private bool tookBlock;

    public Arguments(Statement statement, Scope scope, StatementSchema? schema = null)
    {
        Statement = statement;
        Scope = scope;
        Last = statement.HeadSpan;
        items = [.. statement.Items];
        this.schema = schema;
        if (statement.IsBroken)
        {
            scope.Bag.FailQuietly();
        }

        failuresBefore = scope.Bag.Failures;
    }

    public Statement Statement { get; }

    public Scope Scope { get; }

    /// <summary>What the statement takes. A value from outside a block has none.</summary>
    public StatementSchema Schema => schema ?? throw new InvalidOperationException("This statement has no schema.");

    /// <summary>Whether the statement changes something that exists. Nothing in its block is then required.</summary>
    public bool IsChange { get; set; }

    /// <summary>Whether anything has failed since the reading of this statement began, in its block too.</summary>
    public bool HasFailed => Scope.Bag.Failures > failuresBefore;

    /// <summary>The next item, or null at the end and after an error that leaves the rest in doubt.</summary>
    public Item? Peek => isLost || next == items.Length ? null : items[next];

    /// <summary>The item after that, or null.</summary>
    public Item? PeekSecond => Peek is null || next + 1 == items.Length ? null : items[next + 1];

    /// <summary>The item read last.</summary>
    public TextSpan Last { get; private set; }

    public void Report(Diagnostic diagnostic) => Scope.Bag.Add(diagnostic);

    /// <summary>Reports that something else should come next, and gives up on the rest of the statement.</summary>
    public void Expected(string what, string? help = null)
    {
        bool isReported = isLost || (Statement.IsBroken && Peek is null);
        if (!isReported)
        {
            string? advice = Peek is Symbol { Text: "=" or ":" } symbol ? $"leave out the '{symbol.Text}'" : help;
            Report(StatementErrors.Expected(Peek?.Span ?? Statement.Span.After, what, advice));
        }

        isLost = true;
    }

    /// <summary>Gives up on a statement whose fault has been reported.</summary>
    public void Abandon()
    {
        isLost = true;
        tookBlock = true;
    }

    /// <summary>Moves past the item that <see cref="Peek"/> shows.</summary>
    public Item Take()
    {
        Item item = items[next];
        Last = item.Span;
        next++;
        return item;
    }

    public bool TakeWord(string word)
    {
        if (Peek is not { } item || !StartsWith(item, word, out Item? rest))
        {
            return false;
        }

        Last = item.Span with { End = item.Span.Start + word.Length };
        if (rest is null)
        {
            next++;
        }
        else
        {
            items[next] = rest;
        }

        return true;
    }

    public bool ExpectWord(string word, string? help = null) => Require(TakeWord(word), $"'{word}'", help);

    public bool TakeSymbol(string symbol)
    {
        if (Peek is not Symbol found || found.Text != symbol)
        {
            return false;
        }

        Take();
        return true;
    }

    public bool ExpectSymbol(string symbol) => Require(TakeSymbol(symbol), $"'{symbol}'", null);

    /// <summary>The points of an imported feature, if they come next.</summary>
    public ImmutableArray<SitePoint>? TakeShape()
    {
        if (Peek is not ImportedShape shape)
        {
            return null;
        }

        Take();
        return shape.Points;
    }

    /// <summary>Takes a value without working it out. A word after its number that is no unit is reported.</summary>
    public Item? TakeValue(string what)
    {
        if (Peek is null or Symbol)
        {
            Expected(what);
            return null;
        }

        Item item = Take();
        if (item is Word variable && Scope.Values.ContainsKey(variable.Text) && Peek is Word after && IsUnit(after))
        {
            // The variable is another file's, so the parser could not know that a unit might follow it.
            Take();
            Last = variable.Span.Through(after.Span);
            return new WithUnit(Last, variable, after);
        }

        bool endsInDigit = char.IsAsciiDigit(item.Span.Source.Text[item.Span.End - 1]);
        if (!endsInDigit || Peek is not Word word || Vocabulary.IsJoiner(word.Text))
        {
            return item;
        }

        string? meant = Units.Meant(word.Text);
        bool isLastItem = next == items.Length - 1;
        if (meant is null && !isLastItem)
        {
            return item;
        }

        Report(ValueErrors.UnknownUnit(word, meant, Units.Names));
        isLost = true;
        return null;
    }

    /// <summary>Things with commas between them. Those that failed are left out.</summary>
    public ImmutableArray<T> List<T>(Func<T?> read)
        where T : struct
    {
        ImmutableArray<T>.Builder list = ImmutableArray.CreateBuilder<T>();
        do
        {
            if (read() is { } value)
            {
                list.Add(value);
            }
        } while (TakeSymbol(","));
        return list.ToImmutable();
    }

    /// <summary>Reports a statement that means nothing without a block.</summary>
    public bool ExpectBlock(string help) => Require(Statement.Block is not null, "'{'", help);

    /// <summary>The statement's block, which may be left out where nothing in it is required.</summary>
    /// <param name="owner">The block as messages name it; by default, as the schema does.</param>
    /// <param name="chosen">The block that goes with a choice, if that is not the usual one.</param>
    public Block Block(string? owner = null, BlockSchema? chosen = null)
    {
        tookBlock = true;
        BlockSchema? forChange = IsChange ? Schema.ChangeBlock : null;
        BlockSchema block = chosen ?? forChange ?? Schema.Block!;
        return new Block(block, owner ?? block.Name, this);
    }

    /// <summary>Reports whatever was not read.</summary>
    public void End()
    {
        if (isLost || Statement.IsBroken)
        {
            return;
        }

        if (Peek is { } surplus)
        {
            Report(StatementErrors.Surplus(surplus.Span, Statement.Head?.Text ?? "this line"));
        }
        else if (Statement.Block is not null && !tookBlock)
        {
            Report(StatementErrors.UnwantedBlock(Statement.HeadSpan));
        }
    }

    /// <summary>
    /// No word is reserved, so the parser reads "at -5" as a subtraction and "to h" as hours. This takes them apart,
    /// and gives what is left of the item without the word.
    /// </summary>
    private static bool StartsWith(Item item, string word, out Item? rest)
    {
        rest = null;
        switch (item)
        {
            case WithUnit { Operand: Word first } measured when first.Text == word:
                rest = measured.Unit;
                return true;
            case Operation operation when StartsWith(operation.Left, word, out Item? restOfLeft):
                rest = WithLeftSide(operation, restOfLeft);
                return rest is not null;
            default:
                return item is Word only && only.Text == word;
        }
    }

    /// <summary>With nothing on its left, a plus or a minus becomes a sign, and any other operation is null.</summary>
    private static Item? WithLeftSide(Operation operation, Item? left)
    {
        if (left is not null)
        {
            return new Operation(
                left.Span.Through(operation.Span),
                left,
                operation.Operator,
                operation.OperatorSpan,
                operation.Right
            );
        }

        if (operation.Operator is '+' or '-')
        {
            TextSpan span = operation.OperatorSpan.Through(operation.Span);
            return new Signed(span, IsNegative: operation.Operator == '-', operation.Right);
        }

        return null;
    }

    private bool IsUnit(Word word) => Units.Find(word.Text) is not null && !Scope.Values.ContainsKey(word.Text);

    private bool Require(bool isThere, string what, string? help)
    {
        if (!isThere)
        {
            Expected(what, help);
        }

        return isThere;
    }
}
