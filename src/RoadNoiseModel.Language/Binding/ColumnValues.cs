using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The unit that a table states for a plain number which was read from it.</summary>
/// <param name="Column">The column's name.</param>
/// <param name="Unit">The unit.</param>
/// <param name="IsCertain">False if it is only the ending of a heading, which may mean something else.</param>
/// <param name="IsUnchanged">False after arithmetic, which may have been a conversion.</param>
internal sealed record StatedUnit(string Column, TableUnit Unit, bool IsCertain, bool IsUnchanged = true)
{
    /// <summary>What the number has been multiplied by since it was read.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>What the unit measures; null where the language has no such dimension.</summary>
    public Dimension? Dimension =>
        Unit.Kind switch
        {
            UnitKind.Length => Schema.Dimension.Length,
            UnitKind.Speed => Schema.Dimension.Speed,
            UnitKind.Duration => Schema.Dimension.Time,
            UnitKind.Percent => Schema.Dimension.Percent,
            UnitKind.Level => Schema.Dimension.Level,
            _ => null,
        };

    /// <summary>The size of the unit.</summary>
    public Quantity Size => Units.Find(Unit.Name) ?? new Quantity(Unit.Size, Dimension ?? default);
}

/// <summary>Gives <c>[COLUMN]</c> its value, and holds what the table says of its unit against the scenario.</summary>
internal static class ColumnValues
{
    /// <summary>The part by which a factor between two units may be off, as 0.3 and 1.6 are.</summary>
    private const double RoundedFactor = 0.02;

    /// <summary>
    /// A cell shown as 8% is a percentage. But where the scenario takes the hundredth itself, it is the plain 8.
    /// </summary>
    public static Quantity Read(FeatureRow row, ColumnName column, bool percentIsPlain)
    {
        int index = row.Table.Require(column.Name);
        CellValue cell = row.Table.Value(row.Cells, index);
        if (cell.IsPercentage)
        {
            return percentIsPlain ? new Quantity(cell.Value) : new Quantity(cell.Value / 100, Dimension.Percent);
        }

        bool isCertain = cell.IsInCell || row.Table.StatesUnit(index);
        return new Quantity(cell.Value)
        {
            Stated = cell.Unit is null ? null : new StatedUnit(column.Name, cell.Unit, isCertain),
        };
    }

    /// <summary>The scope in which to work out a whole value, which may divide its percentages by 100 itself.</summary>
    public static Scope ForValue(this Scope scope, Item value)
    {
        if (scope.Row is null || !Parts(value).Any(TakesHundredth))
        {
            return scope;
        }

        // In [total] * [trucks] / 100 the hundredth can belong to only one of them.
        if (Parts(value).OfType<ColumnName>().DistinctBy(column => column.Name).Count() > 2)
        {
            scope.WarnOfPlainPercentages(value);
        }

        return scope with
        {
            PercentIsPlain = true,
        };
    }

    /// <summary>The scope for the value of a <c>let</c>, of which it is not known what will be done with it.</summary>
    public static Scope ForNamedValue(this Scope scope, Item value)
    {
        if (scope.Row is not null && value is not WithUnit && !Parts(value).Any(TakesHundredth))
        {
            scope.WarnOfPlainPercentages(value);
        }

        return scope.ForValue(value) with
        {
            PercentIsPlain = true,
        };
    }

    /// <summary>What is left of the operands' units after arithmetic on plain numbers.</summary>
    public static StatedUnit? StatedOf(char operation, Quantity left, Quantity right)
    {
        if (operation is '+' or '-' && left.Stated is { IsUnchanged: true } && left.Stated.Unit == right.Stated?.Unit)
        {
            return right.Stated;
        }

        double factor = operation switch
        {
            '*' => left.Stated is null ? left.Value : right.Value,
            '/' => 1 / right.Value,
            _ => 1,
        };
        return (left.Stated ?? right.Stated) is { } stated
            ? stated with
            {
                IsUnchanged = false,
                Factor = stated.Factor * factor,
            }
            : null;
    }

    /// <summary>The names of the columns that some statements read, in their blocks too.</summary>
    public static IEnumerable<string> NamesIn(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement =>
            statement
                .Items.SelectMany(Parts)
                .OfType<ColumnName>()
                .Select(column => column.Name)
                .Concat(NamesIn(statement.Block ?? []))
        );

    /// <summary>A heading's last letter is slender ground for reading metres into a scenario in feet.</summary>
    public static void WarnIfOnlyALetter(this Scope scope, StatedUnit stated, TextSpan span)
    {
        if (!stated.IsCertain && stated.Unit == TableUnit.Metre && scope.Units == UnitSystem.Us)
        {
            string doubt = $"'{stated.Column}' is taken to be in meters, as its name ends so";
            scope.Bag.Add(StatementErrors.Assumed(span, doubt, $"write its unit after it, as in: [{stated.Column}] m"));
        }
    }

    /// <summary>Warns if a column's number is given a unit other than the one that its table states.</summary>
    public static void CompareUnits(this Scope scope, Quantity number, Quantity unit, TextSpan span)
    {
        if (number.Stated is not { Dimension: not null } stated || stated.Size == unit)
        {
            return;
        }

        bool isSameKind = stated.Dimension == unit.Dimension;
        bool isConverted = isSameKind && Math.Abs((stated.Factor * unit.Value / stated.Size.Value) - 1) < RoundedFactor;

        // In "Trucks (M)" and "Trucks (H)" the letter is no unit.
        bool isPlainlyOther = stated is { IsCertain: true, IsUnchanged: true, Unit.Name: not ("m" or "h" or "s") };
        if (isSameKind ? !isConverted : isPlainlyOther)
        {
            string used = isSameKind ? $"in {Units.NameOf(unit)}" : unit.Dimension.Description;
            scope.Bag.Add(
                StatementErrors.Assumed(
                    span,
                    $"the table gives '{stated.Column}' in {stated.Unit.Name}, but here it is taken to be {used}",
                    isSameKind ? $"if the table is right, write: [{stated.Column}] {stated.Unit.Name}" : null
                )
            );
        }
    }

    private static void WarnOfPlainPercentages(this Scope scope, Item value)
    {
        foreach (ColumnName column in Parts(value).OfType<ColumnName>())
        {
            if (scope.Cell(column) is [.., '%'] cell)
            {
                scope.Bag.Add(
                    StatementErrors.Assumed(
                        column.Span,
                        $"'{column.Name}' is {cell}, which is taken here as the plain number {cell[..^1]}",
                        $"for the share itself, write: [{column.Name}] %"
                    )
                );
            }
        }
    }

    /// <summary>As <c>/ 100</c>, <c>100 -</c>, <c>* 0.01</c> and <c>* 1 %</c> do.</summary>
    private static bool TakesHundredth(Item item) =>
        item
            is Operation { Operator: '/', Right: Number { Value: 100 or 10_000 } }
                or Operation { Operator: '-' or '+', Left: Number { Value: 100 } }
                or Operation { Operator: '*', Left: Number { Value: 0.01 } }
                or Operation
                {
                    Operator: '*',
                    Right: Number { Value: 0.01 } or WithUnit { Operand: Number { Value: 1 }, Unit.Text: "%" }
                };

    /// <summary>An item and all that are inside it.</summary>
    private static IEnumerable<Item> Parts(Item item)
    {
        Stack<Item> waiting = new([item]);
        while (waiting.TryPop(out Item? next))
        {
            yield return next;
            Item[] inner = next switch
            {
                Operation operation => [operation.Right, operation.Left],
                Group group => [.. group.Parts],
                Signed signed => [signed.Operand],
                WithUnit { Operand: not Number } measured => [measured.Operand],
                _ => [],
            };
            Array.ForEach(inner, waiting.Push);
        }
    }
}
