using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Cli;

/// <summary>Arguments and options that mean the same in every command.</summary>
internal static class Flags
{
    public static Argument<string> Scenario() => new("FILE") { Description = "The scenario (.rnm)" };

    public static Option<string> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>
    /// An option whose text is converted by a function that may throw a <see cref="UsageException"/>.
    /// </summary>
    public static Option<T> Parsed<T>(string name, string valueName, string description, Func<string, T> convert) =>
        new(name)
        {
            Description = description,
            HelpName = valueName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Convert(result, name, convert),
        };

    public static Option<T[]> List<T>(string name, string valueName, string description, Func<string, T> convert) =>
        Parsed<T[]>(name, valueName, description, text =>
            [.. text.Split(',', StringSplitOptions.TrimEntries).Select(convert).Distinct()]
        );

    /// <summary>The values of a list option, or null if it is absent.</summary>
    public static T[]? Given<T>(this ParseResult parsed, Option<T[]> option) =>
        parsed.GetValue(option) is { Length: > 0 } values ? values : null;

    /// <summary>The choice that the text names, in any letter case.</summary>
    public static string OneOf(string text, params string[] choices)
    {
        string? chosen = Array.Find(choices, choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
        if (chosen is null)
        {
            throw new UsageException($"'{text}' is not one of {Spelling.List(choices)}{Spelling.Hint(text, choices)}");
        }

        return chosen;
    }

    public static T OneOf<T>(string text)
        where T : struct, Enum
    {
        string[] choices = [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];
        return Enum.Parse<T>(OneOf(text, choices), ignoreCase: true);
    }

    public static double Number(string text, double low, double high)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        bool isInRange = value >= low && value <= high;
        if (!isNumber || !isInRange)
        {
            throw new UsageException($"'{text}' is not a number from {low} to {high}");
        }

        return value;
    }

    public static int Whole(string text, int low, int high)
    {
        double value = Number(text, low, high);
        if (!double.IsInteger(value))
        {
            throw new UsageException($"'{text}' is not a whole number");
        }

        return (int)value;
    }

    /// <summary>A value as a scenario would hold it, such as "20m" or "5 ft", in metres and seconds.</summary>
    public static double Value(string text, Measure measure, Language.UnitSystem? units) =>
        ValueText.Read(text, measure, units, out string problem) ?? throw new UsageException($"'{text}': {problem}");

    /// <summary>
    /// An amount of money. A shell takes the "$2" of $250,000 for a variable and passes on "50,000", so commas are
    /// refused, and so is the "00000" that is left of $500000.
    /// </summary>
    public static double Money(string text)
    {
        bool hasSign = text.Any(character => char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol);
        bool hasLostDigit = text is ['0', >= '0' and <= '9', ..];
        if (hasSign || hasLostDigit || text.Contains(',', StringComparison.Ordinal))
        {
            string cause = hasSign ? "" : "; a shell drops a '$' and the digit after it";
            throw new UsageException($"'{text}': write the amount with no sign or commas, as 500000{cause}");
        }

        return Value(text, Measure.Money, units: null);
    }

    private static T? Convert<T>(ArgumentResult result, string name, Func<string, T> convert)
    {
        try
        {
            return convert(result.Tokens[0].Value);
        }
        catch (UsageException error)
        {
            result.AddError($"{name}: {error.Message}");
            return default;
        }
    }
}
