using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The statements that a block may hold, and what each does. It reports unknown, repeated and missing ones.</summary>
internal sealed class Block(string owner, Statement? opener, Scope scope)
{
    private readonly OrderedDictionary<string, Rule> rules = [];
    private readonly Dictionary<string, TextSpan> seen = [];
    private readonly HashSet<string> misspelt = [];

    public bool IsChange { get; init; }

    public Block Once(string keyword, Action<Arguments> bind) => Add(keyword, new Rule(bind, MayRepeat: false, null));

    public Block Many(string keyword, Action<Arguments> bind) => Add(keyword, new Rule(bind, MayRepeat: true, null));

    public Block Required(string keyword, string example, Action<Arguments> bind) =>
        Add(keyword, new Rule(bind, MayRepeat: false, example));

    /// <summary>Lets one statement stand in for another that is required.</summary>
    public Block Instead(string keyword, string required) =>
        opener?.Block?.Any(statement => statement.Keyword == keyword) == true
            ? Add(required, rules[required] with { Example = null })
            : this;

    /// <summary>Where a statement first stood, or null if it did not.</summary>
    public TextSpan? Seen(string keyword) => seen.TryGetValue(keyword, out TextSpan span) ? span : null;

    /// <summary>Reports two statements that cannot both be given, once the block has been read.</summary>
    public Block Exclusive(string one, string other)
    {
        if (seen.ContainsKey(one) && seen.TryGetValue(other, out TextSpan span))
        {
            scope.Bag.Add(StatementErrors.Conflict(span, $"{owner} cannot have both '{one}' and '{other}'"));
        }

        return this;
    }

    /// <summary>Binds the block's statements: first those that others depend on, in the order given, then the rest as they stand.</summary>
    public Block Read(params string[] first)
    {
        List<(Statement Statement, Scope Scope)> statements = [];
        Scope inner = scope;
        foreach (Statement statement in opener?.Block ?? [])
        {
            if (statement.Keyword == "let")
            {
                inner = inner.After(statement);
            }
            else
            {
                statements.Add((statement, inner));
            }
        }

        BindAll(statements, first);

        foreach ((string keyword, Rule rule) in rules)
        {
            if (
                rule.Example is not null
                && !IsChange
                && !seen.ContainsKey(keyword)
                && !misspelt.Contains(keyword)
                && opener is { IsBroken: false }
            )
            {
                scope.Bag.Add(StatementErrors.Missing(opener.Span, owner, keyword, rule.Example));
            }
        }

        return this;
    }

    public void BindAll(IEnumerable<(Statement Statement, Scope Scope)> statements, params string[] first)
    {
        foreach (
            (Statement statement, Scope visible) in statements.OrderBy(entry =>
                (uint)Array.IndexOf(first, Understood(entry.Statement).Keyword)
            )
        )
        {
            Bind(statement, visible);
        }
    }

    public void Bind(Statement statement, Scope visible)
    {
        statement = Understood(statement);
        var arguments = new Arguments(statement, visible);
        string keyword = statement.Keyword;
        if (!rules.TryGetValue(keyword, out Rule? rule))
        {
            IEnumerable<string> valid = rules.Keys.Where(known => known.Length > 0);
            misspelt.Add(Formats.Spelling.Nearest(keyword, valid) ?? "");
            if (statement.Head is not null || !statement.IsBroken)
            {
                arguments.Report(
                    statement.Items is [Group, ..] && statement.Head is null
                        ? StatementErrors.Expected(
                            statement.Items[0].Span,
                            "a statement",
                            "to go on with a list, end the line before with a comma"
                        )
                    : !valid.Any() ? StatementErrors.Expected(statement.HeadSpan, "a number")
                    : StatementErrors.UnknownStatement(statement.HeadSpan, owner, valid)
                );
            }
        }
        else if (!seen.TryAdd(keyword, statement.HeadSpan) && !rule.MayRepeat)
        {
            arguments.Report(StatementErrors.Repeated(statement.HeadSpan, $"'{keyword}'", seen[keyword]));
        }
        else
        {
            rule.Bind(arguments);
            arguments.End();
        }
    }

    private Statement Understood(Statement statement) =>
        statement.Head is { } word && word.Text != statement.Keyword && rules.ContainsKey(word.Text)
            ? statement with
            {
                Keyword = word.Text,
            }
        : rules.ContainsKey(TrafficScaling.Keyword) ? TrafficScaling.Recognise(statement) ?? statement
        : statement;

    private Block Add(string keyword, Rule rule)
    {
        rules[keyword] = rule;
        return this;
    }

    /// <summary>A statement with an example is required.</summary>
    private sealed record Rule(Action<Arguments> Bind, bool MayRepeat, string? Example);
}
