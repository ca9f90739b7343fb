using RoadNoiseModel.Language.Schema;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Editing.Server;

/// <summary>A word, number or sign, by the lexer's type, with its offsets in the text.</summary>
internal readonly record struct Token(int Type, string Text, int Start, int End)
{
    public bool IsQuoted => Type is STRING or OPEN_STRING;

    public bool IsWord => Type is NAME or UNIT;

    public bool CanName => IsWord || IsQuoted || Type == NUMBER;

    /// <summary>Its text without any quotes.</summary>
    public string Name =>
        Type switch
        {
            STRING => Text[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal),
            OPEN_STRING => Text[1..],
            _ => Text,
        };
}

/// <summary>A statement as it is typed so far. Unlike the parser's, it need make no sense.</summary>
/// <param name="parent">The statement whose block it stands in; null for the file itself.</param>
internal sealed class Clause(Clause? parent)
{
    public Clause? Parent => parent;

    public List<Token> Tokens { get; } = [];

    public List<Clause> Children { get; } = [];

    /// <summary>The offset at which its last argument may still be typed.</summary>
    public int ArgumentsEnd { get; set; }

    /// <summary>The offset just past its opening brace; null if it has none.</summary>
    public int? BlockStart { get; set; }

    /// <summary>The offset of its closing brace, or of the end of the text if it has none.</summary>
    public int BlockEnd { get; set; }

    public int Start => Tokens[0].Start;

    public int End => BlockStart is null ? Tokens[^1].End : BlockEnd + 1;

    /// <summary>Its first word, without the capital that a word processor adds.</summary>
    public string Keyword =>
        Tokens is [{ IsWord: true, Text: string word }, ..] ? char.ToLowerInvariant(word[0]) + word[1..] : "";

    /// <summary>What it is in the schema; null if it is nothing that may stand here.</summary>
    public StatementSchema? Schema
    {
        get
        {
            if (Keyword == LanguageSchema.Let.Keyword)
            {
                return LanguageSchema.Let;
            }

            StatementSchema[] allowed = parent?.Allowed ?? [];
            StatementStart start = Keyword.Length > 0 ? StatementStart.Vehicle : StatementStart.Number;
            bool IsNamed(StatementSchema one) =>
                one.Start == StatementStart.Keyword
                && (one.Keyword == Keyword || one.Keyword == Tokens[0].Text || one.OtherSpelling == Keyword);

            return Array.Find(allowed, IsNamed) ?? Array.Find(allowed, one => one.Start == start);
        }
    }

    /// <summary>The statements that may stand in its block.</summary>
    public StatementSchema[] Allowed =>
        field ??= parent is null ? [.. LanguageSchema.TopLevel.Statements] : ListAllowed();

    /// <summary>Whether it stands in a case, where the name of an object may be one that exists.</summary>
    public bool IsInCase => parent is not null && (parent.Keyword is "case" or "amend" || parent.IsInCase);

    /// <summary>All the statements inside it, at any depth, in reading order.</summary>
    public IEnumerable<Clause> Descendants() => Children.SelectMany(child => child.Descendants().Prepend(child));

    private StatementSchema[] ListAllowed()
    {
        if (Schema is not { } statement)
        {
            return [];
        }

        ChoiceSchema? choice = statement
            .SingleArguments.SelectMany(argument => argument.Choices)
            .FirstOrDefault(one =>
                Tokens.Count > 1 && one.Word.Equals(Tokens[1].Name, StringComparison.OrdinalIgnoreCase)
            );
        BlockSchema? own = choice?.Block ?? (IsInCase ? statement.ChangeBlock : null) ?? statement.Block;
        return [.. (own?.Statements ?? []).Concat(choice?.Feature?.Block?.Statements ?? [])];
    }
}
