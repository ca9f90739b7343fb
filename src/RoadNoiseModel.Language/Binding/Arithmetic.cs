using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Works out values, with their dimensions. Null means that an error has been reported.</summary>
internal static class Arithmetic
{
    public static Quantity? Evaluate(this Scope scope, Item item)
    {
        Quantity? result = item switch
        {
            Number number => new Quantity(number.Value),
            Word name => scope.Lookup(name),
            Group { Parts: [Item inner] } => scope.Evaluate(inner),
            Signed signed => scope.Evaluate(signed.Operand) is { } operand
                ? operand with
                {
                    Value = signed.IsNegative ? -operand.Value : operand.Value,
                }
                : null,
            WithUnit measured => scope.Measure(measured),
            Operation operation => (scope.Evaluate(operation.Left), scope.Evaluate(operation.Right))
                is ({ } left, { } right)
                ? scope.Combine(operation, left, right)
                : null,
            ColumnName column when scope.Row is var (table, row) => scope.Try<Quantity?>(item.Span, () =>
                new Quantity(table.Number(row, table.Require(column.Name)))
            ),
            ColumnName => scope.Fail(
                StatementErrors.Expected(
                    item.Span,
                    "a number",
                    "a name in square brackets reads a column of an imported file"
                )
            ),
            _ => scope.Fail(StatementErrors.Expected(item.Span, "a number")),
        };
        return result is { } value && !double.IsFinite(value.Value)
            ? scope.Fail(ValueErrors.NotFinite(item.Span))
            : result;
    }

    /// <summary>The value in metres and seconds, degrees Celsius, decibels, or as a fraction.</summary>
    public static double? Evaluate(this Scope scope, Item item, Dimension expected)
    {
        Quantity? value = scope.Evaluate(item);
        if (value is { IsBare: true } bare)
        {
            // Zero is the same length, and the same speed, in any unit.
            value =
                bare.Value == 0 && expected.Scale == Scale.None
                    ? bare with
                    {
                        Dimension = expected,
                    }
                    : scope.Imply(bare, expected, item.Span);
        }

        return value switch
        {
            null => null,
            { } same when same.Dimension == expected => same.Value,
            { Dimension.Scale: Scale.Fahrenheit } degrees when expected == Dimension.Celsius => Quantities
                .Temperature.FromFahrenheit(degrees.Value)
                .Celsius,
            { } other => scope
                .Fail(ValueErrors.WrongDimension(item.Span, Wanted(expected), other.Dimension.Description))
                ?.Value,
        };
    }

    private static string Wanted(Dimension dimension) =>
        dimension == Dimension.Celsius ? "a temperature" : dimension.Description;

    private static Quantity? Fail(this Scope scope, Diagnostic error)
    {
        scope.Bag.Add(error);
        return null;
    }

    private static Quantity? Lookup(this Scope scope, Word name)
    {
        if (!scope.Values.TryGetValue(name.Text, out (TextSpan Span, Quantity? Value) known))
        {
            return scope.Fail(ValueErrors.UnknownVariable(name, scope.Values.Keys.Order(StringComparer.Ordinal)));
        }

        if (known.Value is null)
        {
            scope.Bag.FailQuietly();
        }

        return known.Value;
    }

    private static Quantity? Measure(this Scope scope, WithUnit measured) =>
        (scope.Evaluate(measured.Operand), Units.Find(measured.Unit.Text)) switch
        {
            ({ IsBare: true } number, { } unit) => unit with { Value = number.Value * unit.Value },
            ({ } other, _) => scope.Fail(
                ValueErrors.Mismatch(
                    measured.Unit.Span,
                    $"give a unit to what is already {other.Dimension.Description}"
                )
            ),
            _ => null,
        };

    private static Quantity? Imply(this Scope scope, Quantity bare, Dimension dimension, TextSpan span) =>
        Units.Implied(dimension, scope.Units) is { } unit
            ? unit with
            {
                Value = bare.Value * unit.Value,
            }
            : scope.Fail(
                Units.Implied(dimension, UnitSystem.Metric) is null
                    ? ValueErrors.WrongDimension(span, $"{Wanted(dimension)} with its unit", "a plain number")
                    : ValueErrors.NeedsUnit(span, Wanted(dimension), Units.NamesOf(dimension))
            );

    private static Quantity? Combine(this Scope scope, Operation operation, Quantity left, Quantity right)
    {
        if (operation.Operator is '+' or '-')
        {
            return scope.Add(operation, left, right);
        }

        // In a product, a percentage is the fraction that it stands for; but twice 5 % is still 10 %.
        Dimension a = left.Dimension,
            b = right.Dimension;
        bool isPercent = a == Dimension.Percent && right.IsBare && operation.Operator == '/';
        (a, b) = (
            a == Dimension.Percent && !isPercent ? Dimension.None : a,
            b == Dimension.Percent ? Dimension.None : b
        );
        int sign = operation.Operator == '/' ? -1 : 1;
        double value = operation.Operator switch
        {
            '*' => left.Value * right.Value,
            '/' => left.Value / right.Value,
            _ => Math.Pow(left.Value, right.Value),
        };
        Dimension? dimension =
            operation.Operator == '^' ? Power(a, b, right.Value)
            : b == Dimension.None ? a
            : a == Dimension.None && sign > 0 ? b
            : a.Scale == Scale.None && b.Scale == Scale.None
                ? new Dimension(a.LengthPower + (sign * b.LengthPower), a.TimePower + (sign * b.TimePower))
            : null;
        return dimension is { } known ? new Quantity(value, known) : scope.Fail(Mismatch(operation, left, right));
    }

    private static Dimension? Power(Dimension number, Dimension exponent, double power) =>
        exponent != Dimension.None || number.Scale != Scale.None ? null
        : number == Dimension.None ? number
        : double.IsInteger(number.LengthPower * power)
        && double.IsInteger(number.TimePower * power)
        && Math.Abs(power) <= 8
            ? new Dimension((int)(number.LengthPower * power), (int)(number.TimePower * power))
        : null;

    private static Quantity? Add(this Scope scope, Operation operation, Quantity left, Quantity right)
    {
        if (left.IsBare && right.Dimension == Dimension.Percent)
        {
            // 1 + 2 % is a growth factor; 1200 + 2 % might be read as 1224, and is refused.
            return left.Value == 1
                ? new Quantity(operation.Operator == '+' ? 1 + right.Value : 1 - right.Value)
                : scope.Fail(
                    ValueErrors.Mismatch(
                        operation.OperatorSpan,
                        "add a percentage to a number",
                        "to grow a number, write: 1200 * (1 + 2 %)"
                    )
                );
        }

        Quantity? a = left.IsBare ? scope.Imply(left, right.Dimension, operation.Left.Span) : left;
        Quantity? b =
            right.IsBare && a is { } first ? scope.Imply(right, first.Dimension, operation.Right.Span) : right;
        return (a, b) is not ({ } x, { } y) ? null
            : x.Dimension == y.Dimension
                ? x with
                {
                    Value = operation.Operator == '+' ? x.Value + y.Value : x.Value - y.Value,
                }
            : scope.Fail(Mismatch(operation, x, y));
    }

    private static Diagnostic Mismatch(Operation operation, Quantity left, Quantity right) =>
        ValueErrors.Mismatch(
            operation.OperatorSpan,
            $"use '{operation.Operator}' between {left.Dimension.Description} and {right.Dimension.Description}"
        );
}
