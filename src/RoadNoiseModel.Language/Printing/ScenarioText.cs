using System.Globalization;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Spells names, numbers, lists and blocks as a scenario holds them.</summary>
internal static class ScenarioText
{
    private const int LineWidth = 110;

    public static string Quote(string name) =>
        name.Length > 0 && !char.IsAsciiDigit(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
            ? name
            : $"\"{OneLine(name).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Comment(string text) => $"# {OneLine(text)}";

    public static string Number(double value) =>
        (Math.Round(value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string Point(SitePoint point, UnitSystem units) =>
        $"({string.Join(", ", new[] { point.X, point.Y, point.Z }.OfType<double>().Select(metres => Number(units.FromMetres(metres))))})";

    public static IEnumerable<string> Block(string opening, IEnumerable<string> lines) =>
        [$"{opening} {{", .. lines.Select(line => $"  {line}"), "}"];

    /// <summary>A statement with a list, which goes on over as many lines as it needs.</summary>
    public static List<string> List(string keyword, IEnumerable<string> items)
    {
        List<string> lines = [keyword];
        foreach ((int index, string item) in items.Index())
        {
            lines[^1] += index > 0 ? "," : "";
            if (lines[^1].Length + item.Length > LineWidth)
            {
                lines.Add(" ");
            }

            lines[^1] += $" {item}";
        }

        return lines;
    }

    private static string OneLine(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));
}
