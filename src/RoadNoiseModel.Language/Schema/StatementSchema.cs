namespace RoadNoiseModel.Language.Schema;

/// <summary>What a statement starts with.</summary>
public enum StatementStart
{
    /// <summary>Its own keyword, as in <c>width 12 ft</c>.</summary>
    Keyword,

    /// <summary>The name of a vehicle, built in or defined by the scenario, as in <c>auto 900 at 55</c>.</summary>
    Vehicle,

    /// <summary>Its first argument, because it is a row of a table, as in <c>500 Hz 88.3</c>.</summary>
    Number,
}

/// <summary>One statement, as it stands in one kind of block.</summary>
public sealed record StatementSchema
{
    internal StatementSchema(string keyword, string help)
    {
        Keyword = keyword;
        Help = help;
    }

    internal StatementSchema(StatementStart start, string help)
        : this("", help) => Start = start;

    /// <summary>What the statement starts with.</summary>
    public StatementStart Start { get; }

    /// <summary>Its first word. It is empty where the statement starts with a vehicle or a number.</summary>
    public string Keyword { get; internal init; }

    /// <summary>Another spelling of the keyword, such as the British one, which means the same; or null.</summary>
    public string? OtherSpelling { get; internal init; }

    /// <summary>What it means, in a sentence or two of Markdown.</summary>
    public string Help { get; internal init; }

    /// <summary>The statement as a user might write it.</summary>
    public string Example { get; internal init; } = "";

    /// <summary>What follows the first word, in order.</summary>
    public ImmutableArray<ArgumentSchema> Arguments { get; internal init; } = [];

    /// <summary>The arguments that hold when the statement is left out, as they would be written, or null.</summary>
    public string? Default { get; internal init; }

    /// <summary>Whether its block needs it. Nothing is required in a block that changes an existing object.</summary>
    public bool IsRequired { get; internal init; }

    /// <summary>Whether it may stand more than once in a block. Each vehicle counts as its own statement.</summary>
    public bool MayRepeat { get; internal init; }

    /// <summary>Whether it is a main part of a scenario, such as an object or a definition, and no detail.</summary>
    public bool IsDeclaration { get; internal init; }

    /// <summary>The keywords that cannot stand in the same block. Only one of two such statements says so.</summary>
    public ImmutableArray<string> Excludes { get; internal init; } = [];

    /// <summary>The keyword of a required statement that this one can stand in for, or null.</summary>
    public string? Replaces { get; internal init; }

    /// <summary>The keyword of a statement without which this one is an error, or null.</summary>
    public string? Needs { get; internal init; }

    /// <summary>The statements that it takes in braces, or null if it takes none.</summary>
    public BlockSchema? Block { get; internal init; }

    /// <summary>The block where the statement names something that exists; null if that is the usual block.</summary>
    public BlockSchema? ChangeBlock { get; internal init; }

    /// <summary>Its form, such as <c>speeds LOW to HIGH</c>. Square brackets mark what may be left out.</summary>
    public string Usage
    {
        get
        {
            string first = Start == StatementStart.Vehicle ? "VEHICLE" : Keyword;
            string braces = Block is null ? "" : "{ }";
            string[] parts = [first, ArgumentSchema.UsageOf(Arguments), braces];
            return string.Join(' ', parts.Where(part => part.Length > 0));
        }
    }

    /// <summary>Its arguments with every group opened: the words and values alone, in order.</summary>
    public IEnumerable<ArgumentSchema> SingleArguments => Arguments.SelectMany(argument => argument.Singles);

    /// <summary>The line that a message suggests when the statement is missing, if that is not its example.</summary>
    internal string? Remedy { get; init; }

    /// <summary>Whether it is dealt with as the file is loaded, so that no binder sees it.</summary>
    internal bool IsReadOnLoading { get; init; }

    /// <summary>Every block that it may take, whatever it names or chooses.</summary>
    internal IEnumerable<BlockSchema> AllBlocks
    {
        get
        {
            IEnumerable<ChoiceSchema> choices = SingleArguments.SelectMany(argument => argument.Choices);
            BlockSchema?[] blocks = [Block, ChangeBlock, .. choices.Select(choice => choice.Block)];
            return blocks.OfType<BlockSchema>();
        }
    }

    /// <summary>The first argument of a kind, or the one of that kind with a label.</summary>
    internal ArgumentSchema Argument(ArgumentKind kind, string? label = null) =>
        ArgumentSchema.Find(Arguments, kind, label)
        ?? throw new InvalidOperationException($"The schema gives '{Usage}' no {kind} {label}.");
}
