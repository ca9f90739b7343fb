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
    /// <summary>The word, without the capital that a word processor gives the start of a line.</summary>
    public string Keyword { get; init; } =
        Head?.Text is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] word
            ? char.ToLowerInvariant(word[0]) + word[1..]
            : Head?.Text ?? "";

    public TextSpan HeadSpan => Head?.Span ?? Span;
}

internal abstract record Item(TextSpan Span);

/// <summary>A comma, an equals sign or a colon.</summary>
internal sealed record Symbol(TextSpan Span, string Text) : Item(Span);

internal sealed record Word(TextSpan Span, string Text) : Item(Span);

internal sealed record Quoted(TextSpan Span, string Text) : Item(Span);

internal sealed record Number(TextSpan Span, double Value) : Item(Span);

/// <summary>A column of an imported file, in square brackets.</summary>
internal sealed record ColumnName(TextSpan Span, string Name) : Item(Span);

/// <summary>The points of an imported feature, in place of written ones.</summary>
internal sealed record ImportedShape(TextSpan Span, ImmutableArray<Sites.SitePoint> Points) : Item(Span);

/// <summary>Brackets: one part is arithmetic, and more are a point.</summary>
internal sealed record Group(TextSpan Span, ImmutableArray<Item> Parts) : Item(Span);

internal sealed record WithUnit(TextSpan Span, Item Operand, Word Unit) : Item(Span);

internal sealed record Signed(TextSpan Span, bool IsNegative, Item Operand) : Item(Span);

internal sealed record Operation(TextSpan Span, Item Left, char Operator, TextSpan OperatorSpan, Item Right)
    : Item(Span);
