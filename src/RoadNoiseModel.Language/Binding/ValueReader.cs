using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A value for each side of a path. A side that was not given is null.</summary>
internal sealed record Sides(double? Left, double? Right);

/// <summary>
/// Reads the numbers of a statement, in metres and seconds. Null means that an error has been reported. A label picks
/// one of the statement's numbers in the schema; with none, it is the first.
/// </summary>
internal static class ValueReader
{
    // Arithmetic and the change of units round. A value that is off by this little, in its own unit, is let through.
    private const double SlackBelowRange = 1e-12;
    private const double SlackAboveRange = 1e-9;
    private const double SlackOfWholeNumber = 1e-9;

    public static Measure MeasureOf(this Arguments arguments, string? label = null) =>
        arguments.Schema.Argument(ArgumentKind.Number, label).Measure!;

    public static double? Value(this Arguments arguments, string? label = null) =>
        arguments.Value(arguments.MeasureOf(label));

    public static double? Value(this Arguments arguments, Measure measure) =>
        arguments.TakeValue(measure.What) is { } item ? ValueOf(item, measure, arguments.Scope) : null;

    public static Length? Length(this Arguments arguments) =>
        arguments.Value() is double metres ? Quantities.Length.FromMetres(metres) : null;

    public static int? Whole(this Arguments arguments) => arguments.Whole(arguments.MeasureOf());

    public static int? Whole(this Arguments arguments, Measure measure)
    {
        if (arguments.Value(measure) is not double number)
        {
            return null;
        }

        double whole = Math.Round(number);
        if (Math.Abs(number - whole) > SlackOfWholeNumber)
        {
            arguments.Report(ValueErrors.OutOfRange(arguments.Last, measure.What, "a whole number"));
            return null;
        }

        return (int)whole;
    }

    public static Quantity? AnyQuantity(this Arguments arguments)
    {
        if (arguments.PeekSecond is not null && arguments.TakeStationWord())
        {
            return arguments.Station() is double metres
                ? new Quantity(metres, Dimension.Length) { IsStation = true }
                : null;
        }

        if (arguments.Peek is { } sum && StationReader.IsSurelyStation(sum))
        {
            string doubt = $"'{sum.Span.Text}' is a sum here";
            arguments.Report(
                StatementErrors.Assumed(sum.Span, doubt, $"for a station, write: station {sum.Span.Text}")
            );
        }

        return arguments.TakeValue("a value") is { } item ? arguments.Scope.ForNamedValue(item).Evaluate(item) : null;
    }

    /// <summary><c>left A right B</c> in either order, either alone, or one value for both sides.</summary>
    public static Sides Sides(this Arguments arguments, Func<double?> read)
    {
        bool namesLeft = arguments.TakeWord("left");
        double? left = namesLeft ? read() : null;
        bool namesRight = arguments.TakeWord("right");
        double? right = namesRight ? read() : null;
        if (!namesLeft && !namesRight)
        {
            double? both = read();
            return new Sides(both, both);
        }

        if (left is null && arguments.TakeWord("left"))
        {
            left = read();
        }

        return new Sides(left, right);
    }

    /// <summary>Works out an item, and checks its dimension and its range.</summary>
    public static double? ValueOf(Item item, Measure measure, Scope scope)
    {
        if (scope.Evaluate(item, measure.Dimension) is not double value)
        {
            return null;
        }

        if (value < measure.Low - SlackBelowRange || value > measure.High + SlackAboveRange)
        {
            scope.Bag.Add(ValueErrors.OutOfRange(item.Span, measure.What, measure.Range));
            return null;
        }

        return Math.Clamp(value, measure.Low, measure.High);
    }
}
