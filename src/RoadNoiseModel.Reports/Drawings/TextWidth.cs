using System.Globalization;
using System.Text;

namespace RoadNoiseModel.Reports;

/// <summary>Measures text without a font, so that labels can be placed on any machine.</summary>
internal static class TextWidth
{
    private const char FirstMeasured = ' ';

    /// <summary>
    /// Ems. Chinese, Japanese and Korean letters and emoji are about as wide as they are high, or more.
    /// </summary>
    private const double FullWidth = 1.25;
    private const int FirstFullWidth = 0x2E80;

    /// <summary>Ems, for any other letter: more than most need.</summary>
    private const double OtherWidth = 0.85;

    /// <summary>Bold text is up to this much wider.</summary>
    private const double BoldFactor = 1.1;

    /// <summary>
    /// Thousandths of an em for ASCII from the space on, as Helvetica, Arial and Liberation Sans have them.
    /// </summary>
    // csharpier-ignore
    private static readonly short[] Widths =
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
        556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
        1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
        333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
        556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
    ];

    /// <summary>In the unit of the size.</summary>
    public static double Of(string text, double size, bool isBold = false) =>
        text.EnumerateRunes().Sum(Ems) * size * (isBold ? BoldFactor : 1);

    /// <summary>
    /// The text, or as much as fits with its middle cut out, since names often differ only at an end.
    /// </summary>
    public static string Fitted(string text, double size, double room)
    {
        if (Of(text, size) <= room)
        {
            return text;
        }

        var letters = new StringInfo(text);
        int count = letters.LengthInTextElements;
        string fitted = "…";
        for (int kept = 1; 2 * kept < count; kept++)
        {
            string longer =
                $"{letters.SubstringByTextElements(0, kept)}…{letters.SubstringByTextElements(count - kept)}";
            if (Of(longer, size) > room)
            {
                break;
            }

            fitted = longer;
        }

        return fitted;
    }

    private static double Ems(Rune letter)
    {
        int place = letter.Value - FirstMeasured;
        if (place >= 0 && place < Widths.Length)
        {
            return Widths[place] / 1000.0;
        }

        return letter.Value >= FirstFullWidth || letter.Value == '…' ? FullWidth : OtherWidth;
    }
}
