using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Binds the statements of one block. The schema says which may stand there, and a binder says what each does. Unknown,
/// repeated, missing and conflicting statements are reported here.
/// </summary>
/// <param name="schema">The statements that the block accepts.</param>
/// <param name="owner">The block as messages name it, such as "roadway 'main'".</param>
/// <param name="opener">The statement that it belongs to, or null at the top level.</param>
internal sealed class Block(BlockSchema schema, string owner, Arguments? opener = null)
{
    private readonly Dictionary<string, Action<Arguments>> handlers = [];
    private readonly Dictionary<string, TextSpan> seen = [];

    /// <summary>Keywords that were suggested for a misspelling, and so are not reported as missing too.</summary>
    private readonly HashSet<string> suggested = [];

    private List<Vehicle> vehicles = [];
    private Action<Arguments, Vehicle>? vehicleHandler;
    private Action<Arguments>? rowHandler;

    /// <summary>The words that may start a statement here, in the schema's order.</summary>
    private IEnumerable<string> ValidWords => schema.Statements.SelectMany(WordsOf).Distinct();

    public static Block TopLevel() => new(LanguageSchema.TopLevel, LanguageSchema.TopLevel.Name);

    /// <summary>Says what the statement with a keyword does.</summary>
    public Block On(string keyword, Action<Arguments> bind)
    {
        RequireInSchema(StatementStart.Keyword, keyword);
        handlers.Add(keyword, bind);
        return this;
    }

    /// <summary>Says what a statement does that starts with the name of one of these vehicles.</summary>
    public Block OnVehicle(List<Vehicle> known, Action<Arguments, Vehicle> bind)
    {
        RequireInSchema(StatementStart.Vehicle);
        vehicles = known;
        vehicleHandler = bind;
        return this;
    }

    /// <summary>Says what a row of a table does.</summary>
    public Block OnRow(Action<Arguments> bind)
    {
        RequireInSchema(StatementStart.Number);
        rowHandler = bind;
        return this;
    }

    /// <summary>Says what every statement that has no handler yet does.</summary>
    public Block OnOthers(Action<Arguments> bind)
    {
        foreach (string keyword in schema.Keywords)
        {
            handlers.TryAdd(keyword, bind);
        }

        return this;
    }

    /// <summary>Throws if the schema has a statement that nothing binds.</summary>
    public Block Complete()
    {
        foreach (StatementSchema statement in schema.Statements)
        {
            if (!statement.IsReadOnLoading && !HasHandler(statement))
            {
                throw new InvalidOperationException($"Nothing binds '{statement.Usage}' in {schema.Name}.");
            }
        }

        return this;
    }

    /// <summary>Where a statement first stood, or null if it did not.</summary>
    public TextSpan? Seen(string keyword) => seen.TryGetValue(keyword, out TextSpan span) ? span : null;

    public bool Has(string keyword) => seen.ContainsKey(keyword);

    /// <summary>Binds the statements in the opener's braces, and checks them as a whole.</summary>
    public Block Read() => Read(opener!.Statement.Block ?? []);

    /// <summary>The same, for only some of those statements.</summary>
    public Block Read(IEnumerable<Statement> statements)
    {
        List<ScopedStatement> scoped = [];
        Scope scope = opener!.Scope;
        foreach (Statement statement in statements)
        {
            if (statement.Keyword == LanguageSchema.Let.Keyword)
            {
                scope = scope.After(statement);
            }
            else
            {
                scoped.Add(new ScopedStatement(statement, scope));
            }
        }

        Complete().BindAll(scoped);
        ReportMissing(opener);
        ReportConflicts(opener);
        return this;
    }

    /// <summary>Binds first the statements that others depend on, and then the rest as they stand.</summary>
    public void BindAll(IEnumerable<ScopedStatement> statements)
    {
        foreach (ScopedStatement next in InTurn(statements))
        {
            Bind(next.Statement, next.Scope);
        }
    }

    public IEnumerable<ScopedStatement> InTurn(IEnumerable<ScopedStatement> statements) => statements.OrderBy(Turn);

    public void Bind(Statement written, Scope scope)
    {
        Statement statement = Understood(written);
        string keyword = statement.Keyword;
        StatementSchema? entry = Find(keyword);
        var arguments = new Arguments(statement, scope, entry);
        if (entry is null)
        {
            ReportUnknown(arguments);
            return;
        }

        bool isFirst = seen.TryAdd(keyword, statement.HeadSpan);
        if (!isFirst && !entry.MayRepeat)
        {
            arguments.Report(StatementErrors.Repeated(statement.HeadSpan, $"'{keyword}'", seen[keyword]));
            return;
        }

        Handle(arguments);
        arguments.End();
    }

    private void Handle(Arguments arguments)
    {
        string keyword = arguments.Statement.Keyword;
        switch (arguments.Schema.Start)
        {
            case StatementStart.Vehicle:
                vehicleHandler!(arguments, FindVehicle(keyword)!);
                break;
            case StatementStart.Number:
                rowHandler!(arguments);
                break;
            default:
                handlers[keyword](arguments);
                break;
        }
    }

    /// <summary>The schema's entry for a statement's first word. A row of a table has no such word.</summary>
    private StatementSchema? Find(string keyword)
    {
        if (keyword.Length == 0)
        {
            return schema.Find(StatementStart.Number);
        }

        return FindVehicle(keyword) is null ? schema.Find(keyword) : schema.Find(StatementStart.Vehicle);
    }

    private Vehicle? FindVehicle(string name) => vehicles.FindLast(vehicle => vehicle.Name == name);

    private Vehicle? VehicleLike(string name) =>
        Names.Find(name, vehicles, vehicle => vehicle.Name, vehicle => Definitions.IsBuiltIn(vehicle.Name));

    /// <summary>The statement with the keyword that it has in this block.</summary>
    private Statement Understood(Statement statement)
    {
        // The capital that a word processor adds has been dropped, but a vehicle's name may really have one.
        if (statement.Head is { } word && word.Text != statement.Keyword && Find(word.Text) is not null)
        {
            return statement with { Keyword = word.Text };
        }

        if (statement.Head is { } head && Find(statement.Keyword) is null && VehicleLike(head.Text) is { } vehicle)
        {
            return statement with { Keyword = vehicle.Name };
        }

        if (Find(statement.Keyword) is { OtherSpelling: not null } entry)
        {
            return statement with { Keyword = entry.Keyword };
        }

        bool mayBeScaling = statement.Head is null && Find(TrafficScaling.Keyword) is not null;
        return mayBeScaling ? TrafficScaling.Recognise(statement) : statement;
    }

    private int Turn(ScopedStatement scoped)
    {
        int place = schema.BoundFirst.IndexOf(Understood(scoped.Statement).Keyword);
        return place >= 0 ? place : schema.BoundFirst.Length;
    }

    private IEnumerable<string> WordsOf(StatementSchema statement) =>
        statement.Start switch
        {
            StatementStart.Keyword => [statement.Keyword],
            StatementStart.Vehicle => vehicles.Select(vehicle => vehicle.Name),
            _ => [],
        };

    private bool HasHandler(StatementSchema statement) =>
        statement.Start switch
        {
            StatementStart.Keyword => handlers.ContainsKey(statement.Keyword),
            StatementStart.Vehicle => vehicleHandler is not null,
            _ => rowHandler is not null,
        };

    private void RequireInSchema(StatementStart start, string keyword = "")
    {
        if (schema.Find(start, keyword) is null)
        {
            throw new InvalidOperationException($"The schema of {schema.Name} has no statement {start} '{keyword}'.");
        }
    }

    private void ReportUnknown(Arguments arguments)
    {
        Statement statement = arguments.Statement;
        string[] valid = [.. ValidWords];
        if (Spelling.Nearest(statement.Keyword, valid) is { } nearest)
        {
            suggested.Add(nearest);
        }

        if (statement is { Head: null, IsBroken: true })
        {
            // The syntax error has been reported.
            return;
        }

        if (statement is { Head: null, Items: [Group point, ..] })
        {
            const string Help = "to go on with a list, end the line before with a comma";
            arguments.Report(StatementErrors.Expected(point.Span, "a statement", Help));
        }
        else if (valid.Length == 0)
        {
            arguments.Report(StatementErrors.Expected(statement.HeadSpan, "a number"));
        }
        else
        {
            arguments.Report(StatementErrors.UnknownStatement(statement.HeadSpan, owner, valid));
        }
    }

    private void ReportMissing(Arguments whole)
    {
        if (whole.IsChange || whole.Statement.IsBroken)
        {
            return;
        }

        foreach (StatementSchema statement in schema.Statements)
        {
            if (statement.IsRequired && IsMissing(statement.Keyword))
            {
                string remedy = statement.Remedy ?? statement.Example;
                whole.Report(StatementErrors.Missing(whole.Statement.Span, owner, statement.Keyword, remedy));
            }
        }
    }

    private bool IsMissing(string keyword) =>
        !Has(keyword)
        && !suggested.Contains(keyword)
        && !schema.Statements.Any(other => other.Replaces == keyword && Has(other.Keyword));

    private void ReportConflicts(Arguments whole)
    {
        foreach (StatementSchema statement in schema.Statements)
        {
            if (!seen.TryGetValue(statement.Keyword, out TextSpan span))
            {
                continue;
            }

            foreach (string other in statement.Excludes)
            {
                if (Has(other))
                {
                    whole.Report(
                        StatementErrors.Conflict(span, $"{owner} cannot have both '{other}' and '{statement.Keyword}'")
                    );
                }
            }

            if (statement.Needs is { } needed && !Has(needed))
            {
                whole.Report(StatementErrors.Conflict(span, $"'{span.Text}' means nothing without '{needed}'"));
            }
        }
    }
}
