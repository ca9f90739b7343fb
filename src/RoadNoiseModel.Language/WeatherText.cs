using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Language;

/// <summary>
/// Weather in words, and its values from outside a scenario, such as a flag or a cell, by the scenario's own rules.
/// A reader gives null for text that is no such value, and then its <c>problem</c> says what is wrong.
/// </summary>
public static class WeatherText
{
    /// <summary>A gradient is shown for each 100 m or 100 ft.</summary>
    private const double GradientHeight = 100;

    /// <summary>Describes weather, as in "wind 8 mph from 270°, night, 25 % cloud".</summary>
    /// <exception cref="ArgumentNullException">The weather is null.</exception>
    public static string Describe(Weather weather, UnitSystem units)
    {
        ArgumentNullException.ThrowIfNull(weather);
        string wind = weather.WindSpeed.MetresPerSecond > 0 ? Wind(weather, units) : "calm";
        if (weather.TemperatureGradient is double gradient)
        {
            return $"{wind}, temperature gradient {Gradient(gradient, units)}";
        }

        if (weather.Time is not { } time)
        {
            return wind;
        }

        string sky = weather.CloudCover switch
        {
            0 => "clear",
            1 => "overcast",
            double cover => Invariant($"{100 * cover:0} % cloud"),
        };
        return $"{wind}, {(time == TimeOfDay.Day ? "day" : "night")}, {sky}";
    }

    /// <summary>Reads <c>8 mph</c>, <c>7 kt</c>, <c>3 m/s</c> or <c>calm</c>. A bare number is in the units.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static Speed? ReadWindSpeed(string text, UnitSystem? units, out string problem)
    {
        Measure measure = WeatherStatements.WindSpeed;
        double? speed = ValueText.Read(text, measure.What, units, a => a.WindSpeed(measure), out problem);
        return speed is double metresPerSecond ? Speed.FromMetresPerSecond(metresPerSecond) : null;
    }

    /// <summary>Reads <c>270</c>, <c>270 deg</c>, <c>WSW</c> or <c>west</c>, as degrees from north.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static double? ReadDirection(string text, out string problem)
    {
        ArgumentNullException.ThrowIfNull(text);
        double? degrees = ValueText.Read(text, "a direction", units: null, WeatherReader.Direction, out problem);

        // A cell may hold "north west", which is two words to a scenario.
        return degrees ?? CompassPoints.Degrees(text);
    }

    /// <summary>
    /// Reads <c>50 %</c>, <c>4 oktas</c>, <c>broken</c> or <c>BKN</c>, as a part of the sky from 0 to 1. A bare number
    /// is a percentage, but one from above 0 to 10 is refused, as it may be a fraction, oktas or tenths.
    /// </summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static double? ReadCloud(string text, out string problem) =>
        ValueText.Read(text, WeatherStatements.Cloud.What, units: null, WeatherReader.Cloud, out problem);

    /// <summary>Reads <c>3 C per 100 m</c>, <c>5 F/100 ft</c> or <c>0.05 K/m</c>, as kelvins for each meter.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static double? ReadGradient(string text, UnitSystem? units, out string problem) =>
        ValueText.Read(text, "a gradient of temperature", units, WeatherReader.Gradient, out problem);

    private static string Wind(Weather weather, UnitSystem units)
    {
        string speed =
            units == UnitSystem.Us
                ? Invariant($"{weather.WindSpeed.MilesPerHour:0.#} mph")
                : Invariant($"{weather.WindSpeed.KilometresPerHour:0.#} km/h");
        string direction = weather.WindFrom is double from
            ? Invariant($"from {from:0.#}\u00B0")
            : "toward every receiver";
        string height =
            weather.WindHeight == new Weather().WindHeight
                ? ""
                : Invariant($" at {units.FromMetres(weather.WindHeight.Metres):0.#} {units.LengthUnit()}");
        return $"wind {speed} {direction}{height}";
    }

    /// <summary>A gradient in degrees Fahrenheit for each 100 ft, or Celsius for each 100 m.</summary>
    internal static double PerHundred(double kelvinsPerMetre, UnitSystem units)
    {
        double kelvins = kelvinsPerMetre * GradientHeight / units.FromMetres(1);
        return units == UnitSystem.Us ? kelvins * WeatherReader.FahrenheitPerKelvin : kelvins;
    }

    private static string Gradient(double kelvinsPerMetre, UnitSystem units)
    {
        // Adding zero takes the sign from a value that rounds to nothing.
        double degrees = Math.Round(PerHundred(kelvinsPerMetre, units), 2) + 0.0;
        char scale = units == UnitSystem.Us ? 'F' : 'C';
        return Invariant($"{degrees:0.##} {scale} per {GradientHeight} {units.LengthUnit()}");
    }
}
