using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Importing;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>What a statement can see: the units, and the values named above it. A value is null if its own statement failed.</summary>
internal sealed record Scope(
    DiagnosticBag Bag,
    UnitSystem? Units,
    ImmutableDictionary<string, (TextSpan Span, Quantity? Value)> Values
)
{
    public SiteFrame Frame { get; init; } = new();

    /// <summary>In an import, the feature whose columns can be read.</summary>
    public (InputTable Table, InputRow Cells)? Row { get; init; }

    public static Scope Empty(DiagnosticBag bag) =>
        new(bag, null, ImmutableDictionary<string, (TextSpan, Quantity?)>.Empty);

    /// <summary>Reports a file's fault at a place in the scenario, and gives null for it.</summary>
    public T? Try<T>(TextSpan span, Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            Bag.Add(StatementErrors.UnusableFile(span, error));
            return default;
        }
    }

    public string? Cell(ColumnName column) =>
        Row is var (table, row) ? Try(column.Span, () => row[table.Require(column.Name)]) : null;

    /// <summary>The scope after a statement <c>let NAME = VALUE</c>.</summary>
    public Scope After(Statement let)
    {
        var arguments = new Arguments(let, this);
        if (let.Items is not [Word name, ..])
        {
            arguments.Expected("a name", "write: let growth = 1.02 ^ 20");
            return this;
        }

        arguments.TakeWord(name.Text);
        Quantity? value = arguments.ExpectSymbol("=") ? arguments.AnyQuantity() : null;
        arguments.End();
        if (Values.TryGetValue(name.Text, out (TextSpan Span, Quantity? Value) first))
        {
            Bag.Add(StatementErrors.Repeated(name.Span, $"'{name.Text}'", first.Span));
            return this;
        }

        return this with
        {
            Values = Values.Add(name.Text, (name.Span, value)),
        };
    }
}
