using System.Globalization;
using System.Text.RegularExpressions;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A class of a wind rose, such as "4-7 mph", "20+" or "calm".</summary>
/// <param name="Speed">The speed that stands for it: its middle.</param>
/// <param name="Unit">Null if it states none.</param>
internal readonly partial record struct SpeedClass(double Speed, TableUnit? Unit)
{
    /// <summary>Strong winds grow rare quickly, so those over a speed are on average only this much faster.</summary>
    private const double OpenClassFactor = 1.2;

    /// <summary>Null if the text is no class.</summary>
    public static SpeedClass? Read(string text)
    {
        if (WindColumns.IsCalm(text))
        {
            return new SpeedClass(0, Unit: null);
        }

        Match parts = Parts().Match(text);
        string ending = parts.Groups["unit"].Value;
        TableUnit? unit = WindColumns.SpeedUnit(ending);
        if (!parts.Success || (ending.Length > 0 && unit is null))
        {
            return null;
        }

        double middle = parts
            .Groups["speed"]
            .Captures.Average(speed => double.Parse(speed.Value.Replace(',', '.'), CultureInfo.InvariantCulture));
        double factor = parts.Groups["over"].Success ? OpenClassFactor : (parts.Groups["under"].Success ? 0.5 : 1);
        return new SpeedClass(factor * middle, unit);
    }

    [GeneratedRegex(
        """
            ^ ( (?<over> >=? | \u2265 | over | above ) | (?<under> <=? | \u2264 | under | below ) )? \s*
            (?<speed>[0-9]{1,3}([.,][0-9]{1,3})?) ( (\s*(-|\u2013|to)\s*|\s+) (?<speed>[0-9]{1,3}([.,][0-9]{1,3})?) )?
            \s* (?<over>\+)? [\s_]* [(\[]? (?<unit>[a-z][a-z/]*)? [)\]]? \s* (?<over>\+)? (\s*\(%\))? $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
