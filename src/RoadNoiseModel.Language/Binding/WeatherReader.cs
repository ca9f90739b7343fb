using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads the values of a weather report. Null means that an error has been reported.</summary>
internal static class WeatherReader
{
    public const double FahrenheitPerKelvin = 1.8;

    /// <summary>A bare cover up to this may be a fraction, oktas or tenths as well as a percentage.</summary>
    private const double MostAmbiguousCover = 10;

    /// <summary>Kelvins for each meter by which a change of units may round a gradient out of its range.</summary>
    private const double GradientSlack = 1e-12;

    /// <summary>Meters a second.</summary>
    public static double? WindSpeed(this Arguments arguments, Measure measure) =>
        arguments.Peek is Word word && IsCalm(word, arguments.Scope) ? Taken(arguments, 0) : arguments.Value(measure);

    /// <summary>Degrees clockwise from north.</summary>
    public static double? Direction(this Arguments arguments)
    {
        Item? next = arguments.Peek;
        string text = TextOf(next);
        bool isVariable = arguments.Scope.Values.ContainsKey(text);
        if (CompassPoints.Degrees(text) is not double degrees)
        {
            if (next is null or Quoted || (next is Word && !isVariable))
            {
                arguments.Expected("a direction", "write degrees from true north, or a point such as W or WSW");
                return null;
            }

            return arguments.Value(WeatherStatements.Direction);
        }

        if (isVariable)
        {
            string problem = $"'{text}' is both a point of the compass and a named value";
            arguments.Report(
                StatementErrors.Conflict(next!.Span, problem, $"write \"{text}\" as degrees, or ({text}) for the value")
            );
        }

        return Taken(arguments, degrees);
    }

    /// <summary>The part of the sky, from 0 to 1.</summary>
    public static double? Cloud(this Arguments arguments)
    {
        string text = TextOf(arguments.Peek);
        if (arguments.Peek is Word or Quoted && !arguments.Scope.Values.ContainsKey(text))
        {
            return Sky(arguments, text);
        }

        if (arguments.TakeValue(WeatherStatements.Cloud.What) is not { } item)
        {
            return null;
        }

        if (
            arguments.Scope.Evaluate(item) is
            { IsBare: true, Origin: Origin.Plain, Value: > 0 and <= MostAmbiguousCover }
        )
        {
            arguments.Report(
                ValueErrors.WrongDimension(item.Span, "a cover of cloud with '%' or 'oktas'", "a plain number")
            );
            return null;
        }

        return ValueReader.ValueOf(item, WeatherStatements.Cloud, arguments.Scope);
    }

    /// <summary>Kelvins for each meter, from <c>3 C per 100 m</c>, <c>0.05 K/m</c> and the like.</summary>
    public static double? Gradient(this Arguments arguments)
    {
        const string Help = "write a difference over a height, as in: 3 C per 100 m";
        if (arguments.Peek is null or Symbol)
        {
            arguments.Expected("a gradient of temperature", Help);
            return null;
        }

        Item first = arguments.Take();
        Item difference = first;
        Item? height = null;

        // Kelvins are no unit of the language, so the parser has left them apart from their number.
        bool isInKelvins =
            arguments.Peek is Word { Text: "K" } or Operation { Operator: '/', Left: Word { Text: "K" } };
        if (isInKelvins)
        {
            height = (arguments.Take() as Operation)?.Right;
        }
        else if (first is Operation { Operator: '/' } quotient && arguments.Peek is null)
        {
            (difference, height) = (quotient.Left, quotient.Right);
        }
        else if (first is Number { Value: 0 } && arguments.Peek is null)
        {
            return 0;
        }

        if (height is null && arguments.ExpectWord("per", Help))
        {
            height = arguments.TakeValue("a height");
        }

        Scope scope = arguments.Scope;
        double? gradient = height is null ? null : Kelvins(difference, isInKelvins, scope) / Metres(height, scope);
        if (gradient is < Weather.SteepestLapse - GradientSlack or > Weather.SteepestInversion + GradientSlack)
        {
            TextSpan whole = first.Span.Through(arguments.Last);
            arguments.Report(
                ValueErrors.OutOfRange(whole, "a gradient of temperature", WeatherStatements.Warming.Range)
            );
            return null;
        }

        return gradient is double value ? Math.Clamp(value, Weather.SteepestLapse, Weather.SteepestInversion) : null;
    }

    /// <summary>A scenario that has a value of this name keeps it.</summary>
    private static bool IsCalm(Word word, Scope scope) =>
        word.Text.Equals("calm", StringComparison.OrdinalIgnoreCase) && !scope.Values.ContainsKey(word.Text);

    private static string TextOf(Item? item) => item is Quoted quoted ? quoted.Text : item?.Span.Text ?? "";

    /// <summary>Moves past a word, and gives the value that it stands for.</summary>
    private static double Taken(Arguments arguments, double value)
    {
        arguments.Take();
        return value;
    }

    private static double? Sky(Arguments arguments, string text)
    {
        arguments.Take();
        foreach (SkyWord sky in WeatherStatements.Skies)
        {
            if (sky.Codes.Add(sky.Word).Contains(text, StringComparer.OrdinalIgnoreCase))
            {
                return Units.Find("oktas")!.Value.Times(sky.Oktas).Value;
            }
        }

        IEnumerable<string> words = WeatherStatements.Skies.Select(sky => sky.Word);
        arguments.Report(StatementErrors.UnknownName(arguments.Last, "sky", text, words));
        return null;
    }

    /// <summary>A difference of temperature, in which the zeros of the scales play no part.</summary>
    private static double? Kelvins(Item item, bool isInKelvins, Scope scope)
    {
        if (scope.Evaluate(item) is not { } written)
        {
            return null;
        }

        Dimension? implied = isInKelvins ? Dimension.Celsius : Units.Implied(Dimension.Celsius, scope.Units)?.Dimension;
        Dimension? scale = written.IsBare ? implied : written.Dimension;
        if (scale == Dimension.Celsius || scale == Dimension.Fahrenheit)
        {
            return scale == Dimension.Celsius ? written.Value : written.Value / FahrenheitPerKelvin;
        }

        string what = WeatherStatements.Warming.What;
        scope.Bag.Add(
            scale is { } found
                ? ValueErrors.WrongDimension(item.Span, what, found.Description)
                : ValueErrors.NeedsUnit(item.Span, what, Units.NamesOf(Dimension.Celsius))
        );
        return null;
    }

    /// <summary>A height, or a unit alone for one of it.</summary>
    private static double? Metres(Item item, Scope scope) =>
        item is Word word && Units.Find(word.Text) is { } unit && unit.Dimension == Dimension.Length
            ? unit.Value
            : ValueReader.ValueOf(item, WeatherStatements.Rise, scope);
}
