using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The units of the language.</summary>
internal static class Units
{
    public const double SecondsPerMinute = 60;
    public const double SecondsPerHour = 3600;
    public const double MetresPerSecondPerKmh = 1 / 3.6;

    private const double FeetPerMile = 5280;
    private const double MetresPerNauticalMile = 1852;
    private const double OktasInSky = 8;
    private const char DegreeSign = '\u00B0';

    /// <summary>The size of each unit. The usual units of a dimension come first, as messages offer those.</summary>
    private static readonly Dictionary<string, Quantity> All = new(StringComparer.OrdinalIgnoreCase)
    {
        ["m"] = new(1, Dimension.Length),
        ["ft"] = new(Length.MetresPerFoot, Dimension.Length),
        ["km"] = new(1000, Dimension.Length),
        ["mi"] = new(FeetPerMile * Length.MetresPerFoot, Dimension.Length),
        ["mm"] = new(0.001, Dimension.Length),
        ["m2"] = new(1, Dimension.Area),
        ["ft2"] = new(Length.MetresPerFoot * Length.MetresPerFoot, Dimension.Area),
        ["km/h"] = new(MetresPerSecondPerKmh, Dimension.Speed),
        ["mph"] = new(Speed.MetresPerSecondPerMph, Dimension.Speed),
        ["C"] = new(1, Dimension.Celsius),
        ["F"] = new(1, Dimension.Fahrenheit),
        ["%"] = new(0.01, Dimension.Percent),
        ["dB"] = new(1, Dimension.Level),
        ["dBA"] = new(1, Dimension.Level),
        ["Hz"] = new(1, Dimension.Frequency),
        ["kHz"] = new(1000, Dimension.Frequency),
        ["min"] = new(SecondsPerMinute, Dimension.Time),
        ["h"] = new(SecondsPerHour, Dimension.Time),
        ["m/s"] = new(1, Dimension.Speed),
        ["kt"] = new(MetresPerNauticalMile / SecondsPerHour, Dimension.Speed),
        ["deg"] = new(1, Dimension.Angle),
        ["oktas"] = new(1 / OktasInSky, Dimension.Percent),
    };

    /// <summary>The other ways in which weather reports write their units.</summary>
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["kn"] = "kt",
        ["kts"] = "kt",
        ["knot"] = "kt",
        ["knots"] = "kt",
        ["degree"] = "deg",
        ["degrees"] = "deg",
        [$"{DegreeSign}"] = "deg",
        ["okta"] = "oktas",
    };

    /// <summary>The unit of a bare number in each system. A duration has none: it could be minutes or hours.</summary>
    private static readonly Dictionary<Dimension, UsualUnits> Usual = new()
    {
        [Dimension.Percent] = new(Metric: "%", Us: "%"),
        [Dimension.Angle] = new(Metric: "deg", Us: "deg"),
        [Dimension.Level] = new(Metric: "dB", Us: "dB"),
        [Dimension.Frequency] = new(Metric: "Hz", Us: "Hz"),
        [Dimension.Celsius] = new(Metric: "C", Us: "F"),
        [Dimension.Fahrenheit] = new(Metric: "C", Us: "F"),
        [Dimension.Length] = new(Metric: "m", Us: "ft"),
        [Dimension.Area] = new(Metric: "m2", Us: "ft2"),
        [Dimension.Speed] = new(Metric: "km/h", Us: "mph"),
    };

    public static IEnumerable<string> Names => All.Keys;

    /// <summary>The size of the unit of this name in any letter case, or null if there is none.</summary>
    public static Quantity? Find(string name) =>
        All.TryGetValue(Synonyms.GetValueOrDefault(name) ?? name.TrimStart(DegreeSign), out Quantity unit)
            ? unit
            : null;

    /// <summary>The usual name of a unit that <see cref="Find"/> or <see cref="Implied"/> gave.</summary>
    public static string NameOf(Quantity unit) => All.First(named => named.Value == unit).Key;

    /// <summary>The unit of a bare number where a dimension is expected; null if it could be more than one.</summary>
    public static Quantity? Implied(Dimension dimension, UnitSystem? system)
    {
        if (dimension == Dimension.None)
        {
            return new Quantity(1);
        }

        if (!Usual.TryGetValue(dimension, out UsualUnits? usual))
        {
            return null;
        }

        if (system is null && usual.Metric != usual.Us)
        {
            return null;
        }

        return All[system == UnitSystem.Us ? usual.Us : usual.Metric];
    }

    /// <summary>The units to offer for a dimension, as in "'m' or 'ft'".</summary>
    public static string NamesOf(Dimension dimension)
    {
        if (dimension.Scale is Scale.Celsius or Scale.Fahrenheit)
        {
            return "'C' or 'F'";
        }

        IEnumerable<string> names = Names.Where(name => All[name].Dimension == dimension);
        return string.Join(" or ", names.Take(2).Select(name => $"'{name}'"));
    }

    /// <summary>The unit that a word is another spelling of, or null.</summary>
    public static string? Meant(string word) =>
        word.ToUpperInvariant() switch
        {
            "FEET" or "FOOT" => "ft",
            "METER" or "METERS" or "METRE" or "METRES" => "m",
            "MILE" or "MILES" => "mi",
            "SF" or "SQFT" => "ft2",
            "KPH" or "KMH" or "KMPH" => "km/h",
            "HR" or "HRS" or "HOUR" or "HOURS" => "h",
            "MINS" or "MINUTE" or "MINUTES" => "min",
            "PERCENT" or "PCT" => "%",
            "MPS" => "m/s",
            "OCTA" or "OCTAS" or "EIGHTHS" => "oktas",

            // A word that is like a unit is an error after a number, and many short words are like these.
            _ => Spelling.Nearest(word, Names.Except(["m/s", "kt", "deg", "oktas"])),
        };

    private sealed record UsualUnits(string Metric, string Us);
}
