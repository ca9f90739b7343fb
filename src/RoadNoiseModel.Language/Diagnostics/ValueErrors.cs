using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Diagnostics.Diagnostic;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>RN21xx: a value cannot be worked out, or is of the wrong kind or size.</summary>
internal static class ValueErrors
{
    public static Diagnostic UnknownVariable(Word name, IEnumerable<string> known) =>
        Error(
            2101,
            name.Span,
            $"'{name.Text}' has no value{Spelling.Hint(name.Text, known)}",
            "a value is named further up, as in: let growth = 1.2"
        );

    public static Diagnostic UnknownUnit(Word unit, string? meant, IEnumerable<string> valid)
    {
        string hint = meant is null ? "" : $"; did you mean '{meant}'?";
        return Error(2102, unit.Span, $"unknown unit '{unit.Text}'{hint}", $"the units are {Spelling.List(valid)}");
    }

    public static Diagnostic WrongDimension(TextSpan span, string expected, string found) =>
        Error(2103, span, $"expected {expected}, but this is {found}");

    public static Diagnostic NeedsUnit(TextSpan span, string what, string units) =>
        Error(
            2104,
            span,
            $"this is {what} without a unit",
            $"add {units}, or start the file with 'units us' or 'units metric'"
        );

    public static Diagnostic Mismatch(TextSpan span, string operation, string? help = null) =>
        Error(2105, span, $"cannot {operation}", help);

    public static Diagnostic NotFinite(TextSpan span) =>
        Error(2106, span, "this has no finite value", "look for a division by zero, or a power that is too large");

    public static Diagnostic OutOfRange(TextSpan span, string what, string range) =>
        OutOfRange(span, $"{what} must be {range}");

    public static Diagnostic OutOfRange(TextSpan span, string message) => Error(2107, span, message);
}
