using System.Text.RegularExpressions;

namespace RoadNoiseModel.Validation;

/// <summary>Writes the blocks of a page. Each ends with a blank line.</summary>
internal static partial class Markdown
{
    private const int LineWidth = 120;

    /// <summary>A number smaller than this would be shown as 0.00 or -0.00, and is shown as 0.00.</summary>
    private const double HalfLastDigit = 0.005;

    public static string Heading(int level, string text) => $"{new string('#', level)} {text}\n\n";

    /// <summary>The text, broken into lines at spaces.</summary>
    public static string Paragraph(string text)
    {
        List<string> lines = [];
        foreach (Match word in Word().Matches(text))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= LineWidth)
            {
                lines[^1] += " " + word.Value;
            }
            else
            {
                lines.Add(word.Value);
            }
        }

        return string.Join('\n', lines) + "\n\n";
    }

    /// <summary>A table whose first column is set to the left, and the others to the right.</summary>
    public static string Table(string[] headings, IEnumerable<string[]> rows)
    {
        string[] alignments = ["---", .. Enumerable.Repeat("---:", headings.Length - 1)];
        return Line(headings) + Line(alignments) + string.Concat(rows.Select(Line)) + "\n";
    }

    /// <summary>To 0.01 dB.</summary>
    public static string Level(double decibels) =>
        Math.Abs(decibels) < HalfLastDigit ? "0.00" : Invariant($"{decibels:0.00}");

    private static string Line(string[] cells) => $"| {string.Join(" | ", cells)} |\n";

    /// <summary>Text between spaces. A command in backquotes counts as one word, so that it can be copied.</summary>
    [GeneratedRegex(@"(?:`[^`]*`|\S)+")]
    private static partial Regex Word();
}
