namespace RoadNoiseModel.Language.Syntax;

/// <summary>A word, its items, and perhaps a block of statements.</summary>
/// <param name="Span">From the word to the last item.</param>
/// <param name="Head">The word, or null where the statement starts with something else.</param>
/// <param name="Items">What follows the word.</param>
/// <param name="Block">The statements in braces, or null.</param>
/// <param name="IsBroken">Whether a syntax error cut the items short. It has been reported.</param>
internal sealed record Statement(
    TextSpan Span,
    Word? Head,
    ImmutableArray<Item> Items,
    ImmutableArray<Statement>? Block,
    bool IsBroken
)
{
    /// <summary>The word, without the capital that a word processor gives the start of a line; empty if none.</summary>
    public string Keyword { get; init; } = WithoutCapital(Head?.Text ?? "");

    /// <summary>Where the word stands, or the whole statement if it has none.</summary>
    public TextSpan HeadSpan => Head?.Span ?? Span;

    /// <summary>"Roadway" becomes "roadway". A word such as "C" or "EB" is in capitals on purpose, and stays.</summary>
    private static string WithoutCapital(string word)
    {
        bool isCapitalised = word.Length >= 2 && char.IsAsciiLetterUpper(word[0]) && char.IsAsciiLetterLower(word[1]);
        return isCapitalised ? char.ToLowerInvariant(word[0]) + word[1..] : word;
    }
}

/// <summary>One part of a statement after its word.</summary>
internal abstract record Item(TextSpan Span);

/// <summary>A comma, an equals sign, a colon, or a comparison such as <c>&lt;=</c>.</summary>
internal sealed record Symbol(TextSpan Span, string Text) : Item(Span);

/// <summary>A name without quotes. The binder decides whether it is a keyword, an object or a value.</summary>
internal sealed record Word(TextSpan Span, string Text) : Item(Span);

/// <summary>Text in double quotes, held without them.</summary>
internal sealed record Quoted(TextSpan Span, string Text) : Item(Span);

/// <summary>A number without its sign or unit.</summary>
internal sealed record Number(TextSpan Span, double Value) : Item(Span);

/// <summary>A column of an imported file, in square brackets.</summary>
internal sealed record ColumnName(TextSpan Span, string Name) : Item(Span);

/// <summary>The points of an imported feature, in place of written ones.</summary>
internal sealed record ImportedShape(TextSpan Span, ImmutableArray<Sites.SitePoint> Points) : Item(Span)
{
    /// <summary>Square metres of the polygon that an outline was cut from, if it is only a piece of one.</summary>
    public double? WholeArea { get; init; }

    /// <summary>That of its first point, if it is an alignment.</summary>
    public Quantities.Length? StartStation { get; init; }

    /// <summary>Its arcs and stations, if it is an alignment.</summary>
    public Sites.PathCurves? Curves { get; init; }
}

/// <summary>Brackets: one part is arithmetic, and more are a point.</summary>
internal sealed record Group(TextSpan Span, ImmutableArray<Item> Parts) : Item(Span);

/// <summary>A value and its unit, as in <c>12 ft</c>.</summary>
internal sealed record WithUnit(TextSpan Span, Item Operand, Word Unit) : Item(Span);

/// <summary>A value after a plus or minus sign.</summary>
internal sealed record Signed(TextSpan Span, bool IsNegative, Item Operand) : Item(Span);

/// <summary>Two values and the operator between them, which is one of + - * / ^.</summary>
internal sealed record Operation(TextSpan Span, Item Left, char Operator, TextSpan OperatorSpan, Item Right)
    : Item(Span);
