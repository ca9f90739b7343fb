using System.Globalization;
using System.Text.RegularExpressions;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads stations, such as <c>105+00</c>, which the parser has taken for a sum. Null means that an error has been
/// reported.
/// </summary>
internal static partial class StationReader
{
    /// <summary>Meters. Any length may stand where a station is wanted.</summary>
    public static double? Station(this Arguments arguments)
    {
        arguments.TakeStationWord();
        return arguments.TakeValue(StationStatements.Station.What) is { } item ? ValueOf(item, arguments.Scope) : null;
    }

    /// <summary>Takes the word "station", unless it is a named value that no station follows.</summary>
    public static bool TakeStationWord(this Arguments arguments)
    {
        bool isVariable = arguments.Scope.Values.ContainsKey("station");
        bool precedesStation = arguments.PeekSecond is { } next && LooksLikeStation(next);
        return (!isVariable || precedesStation) && arguments.TakeWord("station");
    }

    /// <summary>Whether it starts with a sum that is written as plans write a station, with no spaces.</summary>
    public static bool LooksLikeStation(Item item) => Tight().IsMatch(item.Span.Text);

    /// <summary>Whether it adds a number that starts with a zero, as nobody who meant a sum would write.</summary>
    public static bool IsSurelyStation(Item item) =>
        LooksLikeStation(item) && item.Span.Text.Split('+')[1].StartsWith('0');

    /// <summary>Meters along a baseline to a station that has just been read.</summary>
    public static double? DistanceTo(this Arguments arguments, double station, Baseline baseline, string road)
    {
        List<double> found = baseline.DistancesTo(station);
        if (found is [double distance])
        {
            return distance;
        }

        UnitSystem units = arguments.Scope.Units ?? UnitSystem.Metric;
        string written = StationText.Of(Length.FromMetres(station), units);
        string range = $"{StationText.Of(baseline.First, units)} to {StationText.Of(baseline.Last, units)}";
        bool isBetweenEnds = station > baseline.First.Metres && station < baseline.Last.Metres;
        string problem = (found.Count, isBetweenEnds) switch
        {
            (> 1, _) => $"a station equation makes {written} come twice on {road}; place this by its coordinates",
            (_, true) => $"a station equation skips {written} on {road}",
            _ => $"station {written} is not on {road}, which runs from {range}",
        };
        arguments.Report(ValueErrors.OutOfRange(arguments.Last, problem));
        return null;
    }

    private static double? ValueOf(Item item, Scope scope) =>
        AsLength(item, scope) is { } length ? ValueReader.ValueOf(length, StationStatements.Station, scope) : null;

    /// <summary>
    /// The item with a plain length in place of the station that it starts with, if it starts with one.
    /// </summary>
    private static Item? AsLength(Item item, Scope scope)
    {
        string text = item is ColumnName column && scope.Row is not null ? scope.Cell(column) ?? "" : item.Span.Text;
        if (Whole().Match(text) is { Success: true } parts)
        {
            return Literal(parts, item.Span, scope);
        }

        if (item is not Operation { Operator: '+' or '-' } sum)
        {
            return item;
        }

        if (sum.Left is not Operation && LooksLikeStation(sum))
        {
            scope.Bag.Add(StatementErrors.Expected(item.Span, "a station", "only a length may be added to a station"));
            return null;
        }

        return AsLength(sum.Left, scope) is { } left ? sum with { Left = left } : null;
    }

    private static WithUnit? Literal(Match parts, TextSpan span, Scope scope)
    {
        UnitSystem? stated = parts.Groups["unit"].Value.ToUpperInvariant() switch
        {
            "FT" => UnitSystem.Us,
            "M" => UnitSystem.Metric,
            _ => scope.Units,
        };
        if (stated is not { } units)
        {
            scope.Bag.Add(ValueErrors.NeedsUnit(span, "a station", "ft or m"));
            return null;
        }

        int digits = StationText.Digits(units);
        double size = Math.Pow(10, digits);
        double rest = double.Parse(parts.Groups["rest"].Value, CultureInfo.InvariantCulture);
        double value = (double.Parse(parts.Groups["whole"].Value, CultureInfo.InvariantCulture) * size) + rest;
        string rule = FormattableString.Invariant($"a station is {size:N0} {units.LengthUnit()}");
        if (rest >= size)
        {
            scope.Bag.Add(ValueErrors.OutOfRange(span, $"{rule}, so less than that must follow its '+'"));
            return null;
        }

        if (parts.Groups["digits"].Length != digits && value > 0)
        {
            string doubt = FormattableString.Invariant(
                $"{rule}, so this is taken as {value:#,0.###} {units.LengthUnit()}"
            );
            scope.Bag.Add(StatementErrors.Assumed(span, doubt, $"write {digits} digits after the '+'"));
        }

        var number = new Number(span, parts.Groups["minus"].Success ? -value : value);
        return new WithUnit(span, number, new Word(span, units.LengthUnit()));
    }

    [GeneratedRegex(@"^[-\u2010-\u2014\u2212]?[0-9]+\+[0-9]{2}")]
    private static partial Regex Tight();

    [GeneratedRegex(
        @"^(?<minus>[-\u2010-\u2014\u2212])?(?<whole>[0-9]+)\s*\+\s*(?<rest>(?<digits>[0-9]+)(\.[0-9]*)?)"
            + @"\s*(?<unit>ft|m)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Whole();
}
