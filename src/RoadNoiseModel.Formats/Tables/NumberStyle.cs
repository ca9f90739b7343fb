using System.Globalization;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>How people see a number: rounded, halves away from zero, with commas between thousands.</summary>
/// <param name="Decimals">The digits after the point.</param>
internal sealed record NumberStyle(int Decimals)
{
    /// <summary>A double of this size or more has no fraction to round, and may not fit a decimal.</summary>
    private const double WholeFrom = 1e15;

    public static NumberStyle Whole { get; } = new(0);

    public static NumberStyle Tenths { get; } = new(1);

    /// <summary>To a tenth, where there is one: for heights, speeds and shares.</summary>
    public static NumberStyle Brief { get; } = new(1) { DropsLastZeros = true };

    /// <summary>For counts of dwellings, which may be fractions.</summary>
    public static NumberStyle Count { get; } = new(2) { DropsLastZeros = true };

    /// <summary>Whether 2.50 is written 2.5, and 2.00 is written 2.</summary>
    public bool DropsLastZeros { get; init; }

    /// <summary>Whether a positive number has a plus sign.</summary>
    public bool IsSigned { get; init; }

    /// <summary>The sign of a currency, such as "$" or "CHF", which goes before the digits; or empty.</summary>
    public string Currency { get; init; } = "";

    /// <summary>The currency's sign, with a space after it if it ends in a letter.</summary>
    public string Prefix => Currency is [.., char last] && char.IsLetter(last) ? $"{Currency} " : Currency;

    public static NumberStyle Money(string currency, int decimals = 0) => new(decimals) { Currency = currency };

    public double Round(double value) =>
        Math.Abs(value) < WholeFrom
            ? (double)Math.Round((decimal)value, Decimals, MidpointRounding.AwayFromZero)
            : value;

    public string Text(double value)
    {
        double rounded = Round(value);
        string pattern = "#,0." + new string(DropsLastZeros ? '#' : '0', Decimals);
        string sign = rounded switch
        {
            < 0 => "-",
            > 0 when IsSigned => "+",
            _ => "",
        };
        return sign + Prefix + Math.Abs(rounded).ToString(pattern, CultureInfo.InvariantCulture);
    }
}
