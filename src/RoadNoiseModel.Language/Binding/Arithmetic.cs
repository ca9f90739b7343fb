using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Works out values, with their dimensions. Null means that an error has been reported.</summary>
internal static class Arithmetic
{
    /// <summary>The highest power of a value with a unit. It keeps the powers of length and time small.</summary>
    private const int HighestPower = 8;

    /// <summary>The value of an item, in whatever dimension it has.</summary>
    public static Quantity? Evaluate(this Scope scope, Item item)
    {
        Quantity? result = item switch
        {
            Number number => new Quantity(number.Value),
            Word name => scope.LookUp(name),
            Group { Parts: [Item inner] } => scope.Evaluate(inner),
            Signed { IsNegative: true } signed => scope.Evaluate(signed.Operand)?.Times(-1),
            Signed signed => scope.Evaluate(signed.Operand),
            WithUnit measured => scope.ApplyUnit(measured),
            Operation operation => scope.Operate(operation),
            ColumnName column => scope.ReadColumn(column),
            _ => scope.Fail(StatementErrors.Expected(item.Span, "a number")),
        };
        if (result is { } quantity && !double.IsFinite(quantity.Value))
        {
            return scope.Fail(ValueErrors.NotFinite(item.Span));
        }

        return result;
    }

    /// <summary>
    /// The value of an item that must have one dimension: in metres and seconds, degrees Celsius, decibels, or as a
    /// fraction.
    /// </summary>
    public static double? Evaluate(this Scope scope, Item item, Dimension expected)
    {
        if ((scope.ForValue(item) with { Wanted = expected }).Evaluate(item) is not { } written)
        {
            return null;
        }

        // Zero is the same length, and the same speed, in any unit.
        if (written.IsBare && written.Value == 0 && expected.Scale == Scale.None)
        {
            return written.Value;
        }

        if (expected == Dimension.None)
        {
            scope.CompareUnits(written, new Quantity(1), item.Span);
        }

        if (scope.WithImpliedUnit(written, expected, item.Span) is not { } quantity)
        {
            return null;
        }

        if (quantity.Dimension == expected)
        {
            return quantity.Value;
        }

        if (quantity.Dimension == Dimension.Fahrenheit && expected == Dimension.Celsius)
        {
            return Temperature.FromFahrenheit(quantity.Value).Celsius;
        }

        scope.Bag.Add(ValueErrors.WrongDimension(item.Span, Wanted(expected), quantity.Dimension.Description));
        return null;
    }

    private static Quantity? LookUp(this Scope scope, Word name)
    {
        if (!scope.Values.TryGetValue(name.Text, out NamedValue? named))
        {
            return scope.Fail(ValueErrors.UnknownVariable(name, scope.Values.Keys.Order(StringComparer.Ordinal)));
        }

        if (named.Value is null)
        {
            scope.Bag.FailQuietly();
        }

        return named.Value;
    }

    private static Quantity? ReadColumn(this Scope scope, ColumnName column)
    {
        if (scope.Row is not { } row)
        {
            const string Help = "a name in square brackets reads a column of an imported file";
            return scope.Fail(StatementErrors.Expected(column.Span, "a number", Help));
        }

        return scope.Try<Quantity?>(column.Span, () => ColumnValues.Read(row, column, scope.PercentIsPlain));
    }

    private static Quantity? ApplyUnit(this Scope scope, WithUnit measured)
    {
        Scope inner = measured.Unit.Text == "%" && scope.Row is not null ? scope with { PercentIsPlain = true } : scope;
        if (inner.Evaluate(measured.Operand) is not { } operand)
        {
            return null;
        }

        if (operand.IsBare && Units.Find(measured.Unit.Text) is { } unit)
        {
            // Arithmetic under a unit of its own is taken to be a conversion.
            if (operand.Stated is { IsUnchanged: true })
            {
                scope.CompareUnits(operand, unit, measured.Span);
            }

            return unit.Times(operand.Value);
        }

        string mistake = $"give a unit to what is already {operand.Dimension.Description}";
        return scope.Fail(ValueErrors.Mismatch(measured.Unit.Span, mistake));
    }

    /// <summary>A bare number takes its table's unit, or else the scenario's. Any other value stays as it is.</summary>
    private static Quantity? WithImpliedUnit(this Scope scope, Quantity quantity, Dimension dimension, TextSpan span)
    {
        if (!quantity.IsBare || dimension == Dimension.None)
        {
            return quantity;
        }

        if (dimension == Dimension.Percent && quantity.Origin == Origin.Unclear)
        {
            const string Help = "write % after every term, as in: 2 * 40 % + 5 %";
            return scope.Fail(ValueErrors.Mismatch(span, "add a plain number to a percentage here", Help));
        }

        if (dimension == Dimension.Percent && quantity.Origin != Origin.Plain)
        {
            return new Quantity(quantity.Value, Dimension.Percent);
        }

        if (quantity.Stated is { IsUnchanged: true } stated && stated.Dimension == dimension)
        {
            scope.WarnIfOnlyALetter(stated, span);
            return stated.Size.Times(quantity.Value);
        }

        if (Units.Implied(dimension, scope.Units) is { } unit)
        {
            scope.CompareUnits(quantity, unit, span);
            return unit.Times(quantity.Value);
        }

        bool unitsStatementWouldDo = Units.Implied(dimension, UnitSystem.Metric) is not null;
        if (unitsStatementWouldDo)
        {
            return scope.Fail(ValueErrors.NeedsUnit(span, Wanted(dimension), Units.NamesOf(dimension)));
        }

        return scope.Fail(ValueErrors.WrongDimension(span, $"{Wanted(dimension)} with its unit", "a plain number"));
    }

    private static Quantity? Operate(this Scope scope, Operation operation)
    {
        // Both sides are worked out first, so that the errors of both are reported.
        Quantity? leftResult = scope.Evaluate(operation.Left);
        Quantity? rightResult = scope.Evaluate(operation.Right);
        if (leftResult is not { } left || rightResult is not { } right)
        {
            return null;
        }

        if (operation.Operator is '+' or '-')
        {
            return scope.AddOrSubtract(operation, left, right);
        }

        Quantity? result = operation.Operator switch
        {
            '*' => Product(AsFactor(left), AsFactor(right)),
            '/' => Quotient(left, right),
            _ => Power(AsFactor(left), AsFactor(right)),
        };
        if (result is not { } value)
        {
            return scope.Fail(Mismatch(operation, left, right));
        }

        return value with
        {
            Origin = Origins.Of(operation.Operator, left, right),
            Stated = value.IsBare ? ColumnValues.StatedOf(operation.Operator, left, right) : null,
        };
    }

    private static Quantity? AddOrSubtract(this Scope scope, Operation operation, Quantity left, Quantity right)
    {
        // 1 + 2 % and 1 - 8 % - 3 % are factors; 1200 + 2 % might be read as 1224, and is refused.
        if (left.IsBare && left.Origin != Origin.Share && right.Dimension == Dimension.Percent)
        {
            if (left.Value == 1 || left.Origin == Origin.Growth)
            {
                return Sum(operation, left, right);
            }

            const string Help = "to grow a number, write: 1200 * (1 + 2 %)";
            return scope.Fail(ValueErrors.Mismatch(operation.OperatorSpan, "add a percentage to a number", Help));
        }

        // Columns in different units of one kind are added in the unit of the first, where that kind is wanted.
        if (
            left.Stated is { IsUnchanged: true } first
            && right.Stated is { IsUnchanged: true } second
            && first.Dimension is not null
            && first.Dimension == scope.Wanted
            && second.Unit.Convert(right.Value, first.Unit) is double converted
        )
        {
            right = right with { Value = converted, Stated = second with { Unit = first.Unit } };
        }

        // A bare number on one side is taken to measure what the other side does.
        if (scope.WithImpliedUnit(left, right.Dimension, operation.Left.Span) is not { } leftTerm)
        {
            return null;
        }

        if (scope.WithImpliedUnit(right, leftTerm.Dimension, operation.Right.Span) is not { } rightTerm)
        {
            return null;
        }

        if (leftTerm.Dimension != rightTerm.Dimension)
        {
            return scope.Fail(Mismatch(operation, leftTerm, rightTerm));
        }

        return Sum(operation, leftTerm, rightTerm);
    }

    /// <summary>The sum or the difference, in the dimension of the left side.</summary>
    private static Quantity Sum(Operation operation, Quantity left, Quantity right)
    {
        double value = operation.Operator == '+' ? left.Value + right.Value : left.Value - right.Value;
        return new Quantity(value, left.Dimension, Origins.Of(operation.Operator, left, right))
        {
            Stated = ColumnValues.StatedOf(operation.Operator, left, right),

            // One station less another is a distance.
            IsStation = left.IsStation != right.IsStation,
        };
    }

    /// <summary>In a product, a percentage is the plain fraction that it stands for: 1200 * 5 % is 60.</summary>
    private static Quantity AsFactor(Quantity quantity) =>
        quantity.Dimension == Dimension.Percent ? new Quantity(quantity.Value) : quantity;

    /// <summary>Null if the dimensions do not multiply.</summary>
    private static Quantity? Product(Quantity left, Quantity right)
    {
        double value = left.Value * right.Value;
        if (right.IsBare)
        {
            return new Quantity(value, left.Dimension);
        }

        if (left.IsBare)
        {
            return new Quantity(value, right.Dimension);
        }

        if (HasScale(left) || HasScale(right))
        {
            return null;
        }

        int lengthPower = left.Dimension.LengthPower + right.Dimension.LengthPower;
        int timePower = left.Dimension.TimePower + right.Dimension.TimePower;
        return new Quantity(value, new Dimension(lengthPower, timePower));
    }

    /// <summary>Null if the dimensions do not divide.</summary>
    private static Quantity? Quotient(Quantity left, Quantity right)
    {
        double value = left.Value / right.Value;
        if (right.IsBare)
        {
            // Even a percentage keeps its unit here: 10 % / 2 is 5 %.
            return new Quantity(value, left.Dimension);
        }

        Quantity dividend = AsFactor(left);
        Quantity divisor = AsFactor(right);
        if (divisor.IsBare)
        {
            return new Quantity(value, dividend.Dimension);
        }

        if (HasScale(dividend) || HasScale(divisor))
        {
            return null;
        }

        int lengthPower = dividend.Dimension.LengthPower - divisor.Dimension.LengthPower;
        int timePower = dividend.Dimension.TimePower - divisor.Dimension.TimePower;
        return new Quantity(value, new Dimension(lengthPower, timePower));
    }

    /// <summary>Null unless the exponent is a plain number that leaves whole powers of length and time.</summary>
    private static Quantity? Power(Quantity number, Quantity exponent)
    {
        if (!exponent.IsBare || HasScale(number))
        {
            return null;
        }

        double value = Math.Pow(number.Value, exponent.Value);
        if (number.IsBare)
        {
            return new Quantity(value);
        }

        double lengthPower = number.Dimension.LengthPower * exponent.Value;
        double timePower = number.Dimension.TimePower * exponent.Value;
        if (!double.IsInteger(lengthPower) || !double.IsInteger(timePower) || Math.Abs(exponent.Value) > HighestPower)
        {
            return null;
        }

        return new Quantity(value, new Dimension((int)lengthPower, (int)timePower));
    }

    /// <summary>Whether its unit is one that does not multiply with others, as decibels and degrees do not.</summary>
    private static bool HasScale(Quantity quantity) => quantity.Dimension.Scale != Scale.None;

    /// <summary>What to ask the user for. A temperature may be written on either scale.</summary>
    private static string Wanted(Dimension dimension) =>
        dimension == Dimension.Celsius ? "a temperature" : dimension.Description;

    private static Diagnostic Mismatch(Operation operation, Quantity left, Quantity right) =>
        ValueErrors.Mismatch(
            operation.OperatorSpan,
            $"use '{operation.Operator}' between {left.Dimension.Description} and {right.Dimension.Description}"
        );

    private static Quantity? Fail(this Scope scope, Diagnostic error)
    {
        scope.Bag.Add(error);
        return null;
    }
}
