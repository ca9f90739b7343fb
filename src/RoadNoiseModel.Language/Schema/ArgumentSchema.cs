namespace RoadNoiseModel.Language.Schema;

/// <summary>What an argument of a statement is.</summary>
public enum ArgumentKind
{
    /// <summary>A fixed word or sign, such as <c>at</c>.</summary>
    Word,

    /// <summary>A number or an expression, with the unit and range of the argument's measure.</summary>
    Number,

    /// <summary>One of the argument's choices.</summary>
    Choice,

    /// <summary>A name that the user makes up, or other free text.</summary>
    Name,

    /// <summary>The name of something built in or defined by the scenario, such as a pavement.</summary>
    Reference,

    /// <summary>The name of a file, in double quotes.</summary>
    File,

    /// <summary>A point: <c>(x, y)</c> or <c>(x, y, z)</c>.</summary>
    Point,

    /// <summary>Points with commas between them, any of which may be reached by an arc.</summary>
    Points,

    /// <summary>
    /// A place along a roadway: a distance, <c>station S</c>, <c>point N</c>, <c>start</c> or <c>end</c>.
    /// </summary>
    Place,

    /// <summary>A value of any dimension.</summary>
    Expression,

    /// <summary>A column of an imported file, in square brackets.</summary>
    Column,

    /// <summary>Comparisons, joined by <c>and</c> and <c>or</c>.</summary>
    Condition,

    /// <summary>A group: all of its parts, in order.</summary>
    Sequence,

    /// <summary>A group: all of its parts in order, or none.</summary>
    Optional,

    /// <summary>A group: any one of its parts.</summary>
    Either,

    /// <summary>A group: its one part, once or more, with commas between.</summary>
    List,
}

/// <summary>One argument of a statement, or a group of arguments.</summary>
public sealed class ArgumentSchema
{
    internal ArgumentSchema(ArgumentKind kind, string label = "", string what = "")
    {
        Kind = kind;
        Label = label;
        What = what;
    }

    /// <summary>What the argument is.</summary>
    public ArgumentKind Kind { get; }

    /// <summary>A fixed word itself, or a value's stand-in, such as <c>SPEED</c>. It is empty for a group.</summary>
    public string Label { get; }

    /// <summary>The value in words, such as "a height"; for a choice or a reference, a noun such as "lane".</summary>
    public string What { get; }

    /// <summary>The dimension and range of a number. It is null for every other kind.</summary>
    public Measure? Measure { get; internal init; }

    /// <summary>The words to choose from. It is empty for every kind but a choice.</summary>
    public ImmutableArray<ChoiceSchema> Choices
    {
        get
        {
            if (field.IsDefault)
            {
                field = [.. ListChoices?.Invoke() ?? []];
            }

            return field;
        }
    }

    /// <summary>The members of a group. It is empty for every other kind.</summary>
    public ImmutableArray<ArgumentSchema> Parts { get; internal init; } = [];

    /// <summary>Its form, such as <c>[at PLACE]</c>.</summary>
    public string Usage =>
        Kind switch
        {
            ArgumentKind.Sequence => UsageOf(Parts),
            ArgumentKind.Optional => $"[{UsageOf(Parts)}]",
            ArgumentKind.Either => string.Join(" | ", Parts.Select(part => part.Usage)),
            ArgumentKind.List => $"{UsageOf(Parts)}, ...",
            _ => Label,
        };

    /// <summary>Called on first use, because some choices are read from a table.</summary>
    internal Func<IEnumerable<ChoiceSchema>>? ListChoices { get; init; }

    internal IEnumerable<ArgumentSchema> Singles => Parts.IsEmpty ? [this] : Parts.SelectMany(part => part.Singles);

    /// <summary>Alternatives get round brackets where other arguments stand beside them.</summary>
    internal static string UsageOf(ImmutableArray<ArgumentSchema> arguments)
    {
        string Bracketed(ArgumentSchema argument) =>
            argument.Kind == ArgumentKind.Either && arguments.Length > 1 ? $"({argument.Usage})" : argument.Usage;

        return string.Join(' ', arguments.Select(Bracketed));
    }

    /// <summary>Looks inside groups too. A null label matches any.</summary>
    internal static ArgumentSchema? Find(ImmutableArray<ArgumentSchema> arguments, ArgumentKind kind, string? label)
    {
        foreach (ArgumentSchema argument in arguments)
        {
            if (argument.Kind == kind && (label is null || argument.Label == label))
            {
                return argument;
            }

            if (Find(argument.Parts, kind, label) is { } inner)
            {
                return inner;
            }
        }

        return null;
    }
}

/// <summary>One of the words that an argument may be.</summary>
public sealed class ChoiceSchema
{
    internal ChoiceSchema(string word) => Word = word;

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>A British spelling of the word, which means the same; or null.</summary>
    public string? OtherSpelling { get; internal init; }

    /// <summary>The block that the statement takes with this choice; null if that is its usual block.</summary>
    public BlockSchema? Block { get; internal init; }

    /// <summary>
    /// For a kind of import, the statement that each feature or row becomes, or else null. The import's block also
    /// takes the statements of that statement's block.
    /// </summary>
    public StatementSchema? Feature { get; internal init; }
}
