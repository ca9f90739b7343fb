using System.Globalization;
using System.Text.RegularExpressions;

namespace RoadNoiseModel.Validation;

/// <summary>A file of the repository, and the text that it should hold now.</summary>
internal sealed partial record GeneratedFile(string Path, string Text)
{
    /// <summary>Processors round differently, so a number may differ by one in its last digit, and a hair.</summary>
    private const double LastDigitsAllowed = 1.01;

    /// <summary>A large number, such as a volume of traffic, may differ by this share of itself instead.</summary>
    private const double ShareAllowed = 1e-4;

    /// <summary>Whether a saved text has the same words, and the same numbers but for rounding.</summary>
    public bool Matches(string saved)
    {
        if (WithoutNumbers(saved.ReplaceLineEndings("\n")) != WithoutNumbers(Text))
        {
            return false;
        }

        return Number().Matches(saved).Zip(Number().Matches(Text), AreAlike).All(isAlike => isAlike);
    }

    private static string WithoutNumbers(string text) => Number().Replace(text, "#");

    private static bool AreAlike(Match saved, Match fresh)
    {
        double savedValue = double.Parse(saved.Value, CultureInfo.InvariantCulture);
        double freshValue = double.Parse(fresh.Value, CultureInfo.InvariantCulture);
        double lastDigit = Math.Pow(10, -fresh.Groups["decimals"].Length);
        double allowed = Math.Max(LastDigitsAllowed * lastDigit, ShareAllowed * freshValue);
        return Math.Abs(savedValue - freshValue) <= allowed;
    }

    [GeneratedRegex(@"-?\d+\.(?<decimals>\d+)")]
    private static partial Regex Number();
}
