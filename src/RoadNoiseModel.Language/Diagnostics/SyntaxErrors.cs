using System.Globalization;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Diagnostics.Diagnostic;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>RN1xxx: the text does not have the shape of a scenario.</summary>
internal static class SyntaxErrors
{
    public static Diagnostic UnknownCharacter(TextSpan span)
    {
        // Any other character may be invisible, or look like one that is allowed, so it is named by its code.
        char character = span.Text[0];
        bool isVisibleAscii = char.IsBetween(character, '!', '~');
        bool isCurrency = char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;
        string name = isVisibleAscii || isCurrency ? $"'{span.Text}'" : $"U+{(int)character:X4}";
        string help = span.Text switch
        {
            // An apostrophe, straight or curled.
            "'" or "\u2018" or "\u2019" => "put names in double quotes, and write feet as 'ft'",
            "[" => "close the column's name with ']'",
            _ when isCurrency => "write money with no sign or commas, as 42000; "
                + $"for the sign in results, add the line: currency \"{character}\"",
            _ => "a name with other characters than letters, digits and '_' needs double quotes",
        };
        return Error(1001, span, $"the character {name} has no meaning here", help);
    }

    public static Diagnostic UnclosedQuote(TextSpan span) =>
        Error(1002, span, "this quote is never closed", "a quoted name ends on the line where it starts");

    public static Diagnostic UnclosedBrace(TextSpan span) => Error(1003, span, "this '{' is never closed");

    public static Diagnostic UnopenedBrace(TextSpan span) => Error(1004, span, "this '}' closes nothing");

    public static Diagnostic UnclosedBracket(TextSpan span) => Error(1005, span, "this '(' is never closed");

    public static Diagnostic MissingValue(TextSpan after) => Error(1006, after, $"a value must follow '{after.Text}'");

    public static Diagnostic MissingComma(TextSpan span) =>
        Error(1007, span, $"expected ',' or ')' before '{span.Text}'", "a point is written (x, y) or (x, y, z)");

    public static Diagnostic Misplaced(TextSpan span)
    {
        string? help = span.Text == "/" ? "a comment starts with '#'" : null;
        return Error(1008, span, $"'{span.Text}' does not belong here", help);
    }

    public static Diagnostic TooComplex(TextSpan span, int nesting, int operators) =>
        Error(
            1009,
            span,
            $"this is past the limit of {nesting} nested brackets and {operators} operators in one value"
        );
}
