namespace RoadNoiseModel.Editing.Server;

// The messages of the Language Server Protocol 3.17, with only the members that are used.

/// <summary>Both count from 0, and characters are UTF-16 units.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record TextRange(Position Start, Position End);

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record Markup(string Value, string Kind = "markdown");

internal sealed record TextDocument(string Uri, int? Version, string? Text);

/// <summary>With no range, the text is the whole document's.</summary>
internal sealed record ContentChange(string Text, TextRange? Range);

/// <summary>The parameters of every message about one document.</summary>
internal sealed record DocumentRequest(TextDocument TextDocument, Position? Position, ContentChange[]? ContentChanges);

internal sealed record Hover(Markup Contents, TextRange Range);

internal enum CompletionKind
{
    Variable = 6,
    Unit = 11,
    Keyword = 14,
    File = 17,
    Reference = 18,
    Choice = 20,
}

internal sealed record Completion(string Label, CompletionKind Kind)
{
    public string? Detail { get; init; }

    public Markup? Documentation { get; init; }

    public TextEdit? TextEdit { get; init; }
}

internal enum SymbolKind
{
    Namespace = 3,
    Class = 5,
    Property = 7,
    Variable = 13,
    Object = 19,
}

internal sealed record DocumentSymbol(
    string Name,
    string Detail,
    SymbolKind Kind,
    TextRange Range,
    TextRange SelectionRange,
    DocumentSymbol[] Children
);

internal enum ProblemSeverity
{
    Error = 1,
    Warning = 2,
}

internal sealed record Problem(
    TextRange Range,
    ProblemSeverity Severity,
    string? Code,
    string Message,
    string Source = "roadnoise"
);

internal sealed record PublishedProblems(string Uri, int? Version, Problem[] Diagnostics);
