using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Diagnostics.Diagnostic;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>RN20xx: a statement is unknown, incomplete or at odds with another.</summary>
internal static class StatementErrors
{
    public static Diagnostic UnknownStatement(TextSpan span, string owner, IEnumerable<string> valid) =>
        Error(
            2001,
            span,
            $"'{Brief(span)}' is not a statement of {owner}{Spelling.Hint(span.Text, valid)}",
            $"the statements here are {Spelling.List(valid)}"
        );

    public static Diagnostic UnknownName(TextSpan span, string what, string name, IEnumerable<string> valid) =>
        Error(
            2002,
            span,
            $"unknown {what} '{name}'{Spelling.Hint(name, valid)}",
            $"the choices are {Spelling.List(valid)}"
        );

    public static Diagnostic Expected(TextSpan span, string what, string? help = null) =>
        Error(
            2003,
            span,
            span.Start == span.End ? $"expected {what} here" : $"expected {what}, but found '{Brief(span)}'",
            help
        );

    public static Diagnostic Surplus(TextSpan span, string keyword) =>
        Error(
            2004,
            span,
            $"'{Brief(span)}' is more than '{keyword}' takes",
            span.Text[0] switch
            {
                ',' => "numbers have a decimal point, and no thousands separator",
                '(' => "put a comma between points",
                _ => "end each statement with ';' or a line break, and put a name with spaces in double quotes",
            }
        );

    public static Diagnostic Missing(TextSpan span, string owner, string keyword, string example) =>
        Error(2005, span, $"{owner} needs '{keyword}'", $"add a line such as: {example}");

    public static Diagnostic Repeated(TextSpan span, string what, TextSpan first) =>
        Error(
            2006,
            span,
            $"{what} is given twice",
            first.Source == span.Source
                ? $"the first is on line {first.Line}"
                : $"the first is in {first.Source.Path}, on line {first.Line}"
        );

    public static Diagnostic UnwantedBlock(TextSpan span) =>
        Error(2007, span, $"'{span.Text}' takes no block in braces");

    public static Diagnostic Conflict(TextSpan span, string message, string? help = null) =>
        Error(2008, span, message, help);

    public static Diagnostic UnusableFile(TextSpan span, InputException error) =>
        Error(2009, span, $"{error.Place}: {error.Problem}");

    public static Diagnostic IncludeCycle(TextSpan span, IEnumerable<string> chain) =>
        Error(2010, span, "a file includes itself", $"the chain is {string.Join(" -> ", chain)}");

    public static Diagnostic PastLimit(TextSpan span, string what, long limit) =>
        Error(2011, span, FormattableString.Invariant($"{what}, which is past the limit of {limit:N0}"));

    public static Diagnostic NoEffect(TextSpan span, string message, string? help = null) =>
        Warning(2012, span, message, help);

    public static Diagnostic Assumed(TextSpan span, string message, string? help = null) =>
        Warning(2013, span, message, help);

    private static string Brief(TextSpan span) => span.Text.Length > 40 ? span.Text[..37] + "..." : span.Text;
}
