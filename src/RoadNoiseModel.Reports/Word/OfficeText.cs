using System.Text;

namespace RoadNoiseModel.Reports;

/// <summary>Makes a user's text fit for the XML of a Word document or a workbook.</summary>
internal static class OfficeText
{
    /// <summary>Every line ends in "\n", a tab is a space, and what XML cannot hold is the replacement mark.</summary>
    public static string Legal(string text)
    {
        var legal = new StringBuilder(text.Length);

        // Half of a surrogate pair is enumerated as the replacement mark.
        foreach (Rune letter in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            Rune kept = letter.Value switch
            {
                '\n' => letter,
                '\t' => new Rune(' '),
                < ' ' or 0xFFFE or 0xFFFF => Rune.ReplacementChar,
                _ => letter,
            };
            legal.Append(kept.ToString());
        }

        return legal.ToString();
    }

    public static string OneLine(string text) => Legal(text).Replace('\n', ' ');
}
