using System.Globalization;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes text in the scenario language.</summary>
public static class ScenarioText
{
    /// <summary>The column near which a long list goes on to a new line.</summary>
    private const int LineWidth = 110;

    private const char LineSeparator = '\u2028';
    private const char ParagraphSeparator = '\u2029';

    /// <summary>Writes a TNM or STAMINA model as a scenario, in the model's own units and coordinates.</summary>
    /// <param name="model">The model. Its notes head the text, as comments.</param>
    /// <param name="origin">A comment for the first line, such as where the model came from; null for none.</param>
    /// <returns>Text for <see cref="Scenario.Parse"/>, which reports any errors that the model has.</returns>
    public static string Of(ForeignModel model, string? origin = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        List<string> lines = [];
        if (origin is not null)
        {
            lines.Add(Comment(origin));
        }

        lines.AddRange(model.Notes.Select(Comment));
        lines.AddRange(new SiteText(model).Statements());
        return Lines(lines);
    }

    /// <summary>Spells a name as a scenario holds it: bare if it is a plain word, and otherwise in quotes.</summary>
    public static string Quote(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (IsPlainWord(name))
        {
            return name;
        }

        string escaped = OneLine(name).Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    internal static string Comment(string text) => $"# {OneLine(text)}";

    /// <summary>A number to six decimals at most. Adding zero turns -0 into 0.</summary>
    internal static string Number(double value) =>
        (Math.Round(value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>A length in the units' feet or metres, without the unit.</summary>
    internal static string Size(double metres, UnitSystem units) => Number(units.FromMetres(metres));

    /// <summary>A speed in the units' mph or km/h, without the unit.</summary>
    internal static string Pace(Speed speed, UnitSystem units) =>
        Number(units == UnitSystem.Us ? speed.MilesPerHour : speed.KilometresPerHour);

    /// <summary>A fraction from 0 to 1, as a percentage with its sign.</summary>
    internal static string Percentage(double fraction) => $"{Number(100 * fraction)} %";

    internal static string Point(SitePoint point, UnitSystem units)
    {
        string plan = $"{Size(point.X, units)}, {Size(point.Y, units)}";
        return point.Z is double z ? $"({plan}, {Size(z, units)})" : $"({plan})";
    }

    internal static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    internal static IEnumerable<string> Block(string opening, IEnumerable<string> lines) =>
        [$"{opening} {{", .. lines.Select(line => $"  {line}"), "}"];

    internal static string OneLineBlock(string opening, IEnumerable<string> statements) =>
        $"{opening} {{ {string.Join("; ", statements)} }}";

    /// <summary>A statement with a list, which goes on over as many lines as it needs.</summary>
    internal static List<string> List(string keyword, IEnumerable<string> items)
    {
        List<string> lines = [];
        string line = keyword;
        foreach ((int index, string item) in items.Index())
        {
            if (index > 0)
            {
                line += ",";
            }

            if (line.Length + item.Length > LineWidth)
            {
                lines.Add(line);
                line = " ";
            }

            line += $" {item}";
        }

        lines.Add(line);
        return lines;
    }

    private static bool IsPlainWord(string name) =>
        name.Length > 0
        && !char.IsAsciiDigit(name[0])
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    private static string OneLine(string text) =>
        string.Concat(text.Select(letter => BreaksLine(letter) ? ' ' : letter));

    private static bool BreaksLine(char letter) =>
        char.IsControl(letter) || letter is LineSeparator or ParagraphSeparator;
}
