using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>Reads the values of the options that set the weather, as a scenario would.</summary>
internal static class WeatherValues
{
    public static string[] Stabilities => [.. Enum.GetValues<Stability>().Select(stability => stability.Name())];

    public static Speed Wind(string text, UnitSystem units) =>
        WeatherText.ReadWindSpeed(text, units, out string problem) ?? throw Refused(text, problem);

    public static bool IsDownwind(string text) => text.Trim().Equals("downwind", StringComparison.OrdinalIgnoreCase);

    public static double Degrees(string text) =>
        WeatherText.ReadDirection(text, out string problem) ?? throw Refused(text, problem);

    public static WindDirection Direction(string text) =>
        IsDownwind(text) ? WindDirection.Downwind : new WindDirection(Degrees(text));

    public static Stability Stability(string text)
    {
        string name = Flags.OneOf(text.Replace('-', '_'), Stabilities);
        return Enum.GetValues<Stability>().First(stability => stability.Name() == name);
    }

    /// <summary>Kelvins for each meter.</summary>
    public static double Gradient(string text, UnitSystem units) =>
        WeatherText.ReadGradient(text, units, out string problem) ?? throw Refused(text, problem);

    private static UsageException Refused(string text, string problem) => new($"'{text}': {problem}");
}
