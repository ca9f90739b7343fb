using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A value in metres and seconds. A percentage is held as a fraction.</summary>
internal readonly record struct Quantity(double Value, Dimension Dimension = default)
{
    public bool IsBare => Dimension == Dimension.None;
}

/// <summary>The units of the language.</summary>
internal static class Units
{
    private static readonly Dictionary<string, Quantity> All = new()
    {
        ["m"] = new(1, Dimension.Length),
        ["ft"] = new(Length.MetresPerFoot, Dimension.Length),
        ["km"] = new(1000, Dimension.Length),
        ["mi"] = new(5280 * Length.MetresPerFoot, Dimension.Length),
        ["mm"] = new(0.001, Dimension.Length),
        ["m2"] = new(1, Dimension.Area),
        ["ft2"] = new(Length.MetresPerFoot * Length.MetresPerFoot, Dimension.Area),
        ["km/h"] = new(1 / 3.6, Dimension.Speed),
        ["mph"] = new(Speed.MetresPerSecondPerMph, Dimension.Speed),
        ["C"] = new(1, Dimension.Celsius),
        ["F"] = new(1, Dimension.Fahrenheit),
        ["%"] = new(0.01, Dimension.Percent),
        ["dB"] = new(1, Dimension.Level),
        ["dBA"] = new(1, Dimension.Level),
        ["Hz"] = new(1, Dimension.Frequency),
        ["kHz"] = new(1000, Dimension.Frequency),
        ["min"] = new(60, Dimension.Time),
        ["h"] = new(3600, Dimension.Time),
    };

    public static IEnumerable<string> Names => All.Keys;

    public static Quantity? Find(string name) =>
        All.TryGetValue(name.TrimStart('\u00B0'), out Quantity unit) ? unit : null;

    /// <summary>What a bare number means where a dimension is expected; null if it could mean more than one thing.</summary>
    public static Quantity? Implied(Dimension dimension, UnitSystem? system) =>
        (dimension, system) switch
        {
            ({ Scale: Scale.Percent }, _) => All["%"],
            ({ Scale: Scale.Decibel }, _) => All["dB"],
            ((0, -1, Scale.None), _) => All["Hz"],
            ((0, 0, Scale.None), _) => new Quantity(1),
            (_, null) => null,
            ({ Scale: Scale.Celsius or Scale.Fahrenheit }, _) => All[system == UnitSystem.Us ? "F" : "C"],
            ((1, 0, _), _) => All[system == UnitSystem.Us ? "ft" : "m"],
            ((2, 0, _), _) => All[system == UnitSystem.Us ? "ft2" : "m2"],
            ((1, -1, _), _) => All[system == UnitSystem.Us ? "mph" : "km/h"],
            _ => null,
        };

    public static string NamesOf(Dimension dimension) =>
        dimension.Scale is Scale.Celsius or Scale.Fahrenheit
            ? "'C' or 'F'"
            : string.Join(
                " or ",
                All.Where(unit => unit.Value.Dimension == dimension).Take(2).Select(unit => $"'{unit.Key}'")
            );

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
            _ => Formats.Spelling.Nearest(word, Names),
        };
}
