using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads the items of one statement from left to right. A null result means that an error has been reported.</summary>
internal sealed class Arguments
{
    /// <summary>The words that join the parts of a statement, so that none is taken for a misspelt unit.</summary>
    private static readonly string[] Joiners =
    [
        "at",
        "to",
        "step",
        "left",
        "right",
        "radius",
        "from",
        "year",
        "years",
        "adds",
        "per",
        "extends",
        "and",
        "or",
    ];

    private readonly Item[] items;
    private int next;
    private bool isLost,
        tookBlock;

    public Arguments(Statement statement, Scope scope)
    {
        (Statement, Scope, items, Last) = (statement, scope, [.. statement.Items], statement.HeadSpan);
        if (statement.IsBroken)
        {
            scope.Bag.FailQuietly();
        }
    }

    public Statement Statement { get; }

    public Scope Scope { get; }

    /// <summary>Whether the statement changes an object that exists, so that nothing in its block is required.</summary>
    public bool IsChange { get; set; }

    /// <summary>The next item, or null at the end and after an error that leaves the rest in doubt.</summary>
    public Item? Peek => isLost || next == items.Length ? null : items[next];

    /// <summary>The item read last.</summary>
    public TextSpan Last { get; private set; }

    public void Report(Diagnostic diagnostic) => Scope.Bag.Add(diagnostic);

    /// <summary>Reports that something else should come next, and gives up on the rest of the statement.</summary>
    public void Expected(string what, string? help = null)
    {
        if (!isLost && !(Statement.IsBroken && Peek is null))
        {
            help = Peek is Symbol { Text: "=" or ":" } symbol ? $"leave out the '{symbol.Text}'" : help;
            Report(StatementErrors.Expected(Peek?.Span ?? Statement.Span.After, what, help));
        }

        isLost = true;
    }

    /// <summary>Gives up on a statement whose fault has been reported.</summary>
    public void Abandon() => isLost = tookBlock = true;

    public bool TakeWord(string word)
    {
        if (Peek is not { } item || !StartsWith(item, word, out Item? rest))
        {
            return false;
        }

        Last = item.Span with { End = item.Span.Start + word.Length };
        (items[next], next) = (rest ?? item, rest is null ? next + 1 : next);
        return true;
    }

    public bool ExpectWord(string word, string? help = null) => TakeWord(word) || Lose($"'{word}'", help);

    public bool TakeSymbol(string symbol) => Peek is Symbol found && found.Text == symbol && Take() is not null;

    public bool ExpectSymbol(string symbol) => TakeSymbol(symbol) || Lose($"'{symbol}'", null);

    /// <summary>An identifier, a quoted string, or a whole number such as TNM gives its receivers.</summary>
    public string? Name(string what = "a name")
    {
        string? name = Peek switch
        {
            Word word => word.Text,
            ColumnName column when Scope.Row is not null => Scope.Cell(column) ?? "?",
            Quoted quoted when quoted.Text.Trim().Length > 0 => quoted.Text,
            Number number when number.Span.Text.All(char.IsAsciiDigit) => number.Span.Text,
            _ => null,
        };
        return (
            name is null
                ? Lose(what, Peek is Operation or WithUnit or Number ? "put it in double quotes" : null)
                : Take() is not null
        )
            ? name
            : null;
    }

    /// <summary>One of a set of names. Where the name is known but its definition failed, the failure is silent.</summary>
    public bool Choose<T>(string what, IEnumerable<(string Name, T Value)> choices, out T chosen)
    {
        chosen = default!;
        if (Name($"the name of the {what}") is not { } name)
        {
            return false;
        }

        foreach ((string known, T value) in choices)
        {
            if (known == name)
            {
                chosen = value;
                return true;
            }
        }

        Report(StatementErrors.UnknownName(Last, what, name, choices.Select(choice => choice.Name)));
        return false;
    }

    public Quantity? AnyQuantity() => TakeValue("a value") is { } item ? Scope.Evaluate(item) : null;

    public double? Value(Measure measure) => TakeValue(measure.What) is { } item ? ValueOf(item, measure, Scope) : null;

    public Length? Length(Measure measure) =>
        Value(measure) is double metres ? Quantities.Length.FromMetres(metres) : null;

    public int? Whole(Measure measure)
    {
        double? value = Value(measure);
        if (value is double number && Math.Abs(number - Math.Round(number)) > 1e-9)
        {
            Report(ValueErrors.OutOfRange(Last, measure.What, "a whole number"));
            return null;
        }

        return value is double whole ? (int)Math.Round(whole) : null;
    }

    /// <summary><c>left A right B</c>, either alone, or one value for both sides.</summary>
    public (T? Left, T? Right) Sides<T>(Func<T?> read)
        where T : struct
    {
        int start = next;
        T? left = TakeWord("left") ? read() : null,
            right = TakeWord("right") ? read() : null;
        left ??= TakeWord("left") ? read() : null;
        return next > start || isLost ? (left, right)
            : read() is var both ? (both, both)
            : default;
    }

    public ImmutableArray<SitePoint>? TakeShape() =>
        Peek is ImportedShape shape && Take() is not null ? shape.Points : null;

    public SitePoint? Point()
    {
        if (TakeShape() is [SitePoint imported])
        {
            return imported;
        }

        (Item? inner, Word? unit) = Peek is WithUnit measured ? (measured.Operand, measured.Unit) : (Peek, null);
        if (inner is not Group { Parts: { Length: 2 or 3 } parts })
        {
            Expected("a point", "a point is written (x, y) or (x, y, z)");
            return null;
        }

        Take();
        Item Part(int i) => unit is null ? parts[i] : new WithUnit(parts[i].Span, parts[i], unit);

        // Degrees and Web Mercator's metres are not lengths on the ground, so 'units' does not apply to them.
        Formats.Gis.Crs? crs = Scope.Frame.Declared;
        Scope plan = crs?.Code == Formats.Gis.Crs.WebMercator ? Scope with { Units = UnitSystem.Metric } : Scope;
        Measure measure = crs?.IsGeographic == true ? Measure.Degrees : Measure.Coordinate;

        // One complaint about a point is enough.
        return ValueOf(Part(0), measure, plan) is not double x
            || ValueOf(Part(1), measure, plan) is not double y
            || (
                crs is null
                    ? new(x, y)
                    : Scope.Try<Geometry.Vec2?>(Last, () => Scope.Frame.FromWritten(new(x, y), Scope.Units))
            )
                is not { } place
                ? null
            : parts.Length == 2 ? new SitePoint(place.X, place.Y)
            : ValueOf(Part(2), Measure.Elevation, Scope) is double z ? new SitePoint(place.X, place.Y, z)
            : null;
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
    public bool ExpectBlock(string help) => Statement.Block is not null || Lose("'{'", help);

    /// <summary>The statement's block, which may be left out where nothing in it is required.</summary>
    public Block Block(string owner)
    {
        tookBlock = true;
        return new Block(owner, Statement, Scope) { IsChange = IsChange };
    }

    /// <summary>Reports whatever was not read.</summary>
    public void End()
    {
        if (Peek is { } surplus && !Statement.IsBroken)
        {
            Report(StatementErrors.Surplus(surplus.Span, Statement.Head?.Text ?? "this line"));
        }
        else if (Statement.Block is not null && !tookBlock && !isLost && !Statement.IsBroken)
        {
            Report(StatementErrors.UnwantedBlock(Statement.HeadSpan));
        }
    }

    /// <summary>No word is reserved, so the parser reads "at -5" as a subtraction and "to h" as hours. This takes them apart.</summary>
    private static bool StartsWith(Item item, string word, out Item? rest)
    {
        rest = null;
        switch (item)
        {
            case WithUnit { Operand: Word first } measured when first.Text == word:
                rest = measured.Unit;
                return true;
            case Operation operation when StartsWith(operation.Left, word, out Item? left):
                rest =
                    left is not null ? operation with { Span = left.Span.Through(operation.Span), Left = left }
                    : operation.Operator is '+' or '-'
                        ? new Signed(
                            operation.OperatorSpan.Through(operation.Span),
                            operation.Operator == '-',
                            operation.Right
                        )
                    : null;
                return rest is not null;
            default:
                return item is Word only && only.Text == word;
        }
    }

    private bool Lose(string what, string? help)
    {
        Expected(what, help);
        return false;
    }

    private Item Take()
    {
        Last = items[next].Span;
        return items[next++];
    }

    public Item? TakeValue(string what)
    {
        if (Peek is null or Symbol)
        {
            Expected(what);
            return null;
        }

        Item item = Take();
        bool endsInDigit = char.IsAsciiDigit(item.Span.Source.Text[item.Span.End - 1]);
        if (
            endsInDigit
            && Peek is Word word
            && !Joiners.Contains(word.Text)
            && Units.Meant(word.Text) is var meant
            && (meant is not null || next == items.Length - 1)
        )
        {
            Report(ValueErrors.UnknownUnit(word, meant, Units.Names));
            isLost = true;
            return null;
        }

        return item;
    }

    private double? ValueOf(Item item, Measure measure, Scope scope)
    {
        double? value = scope.Evaluate(item, measure.Dimension);
        if (value < measure.Low - 1e-12 || value > measure.High + 1e-9)
        {
            Report(ValueErrors.OutOfRange(item.Span, measure.What, measure.Range));
            return null;
        }

        return value is double known ? Math.Clamp(known, measure.Low, measure.High) : null;
    }
}
