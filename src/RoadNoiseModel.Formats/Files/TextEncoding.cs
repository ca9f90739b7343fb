using System.Text;
using System.Text.Unicode;

namespace RoadNoiseModel.Formats.Files;

/// <summary>Tells the encoding of a text that has no byte-order mark.</summary>
internal static class TextEncoding
{
    /// <summary>Enough of a file's start to show the zero bytes of UTF-16.</summary>
    private const int SampleBytes = 400;

    private const int WesternCodePage = 1252;

    /// <summary>What the decoder puts for bytes that are not UTF-8.</summary>
    private const char Replacement = '\uFFFD';

    /// <summary>What Windows programs in western countries write unless they are told otherwise.</summary>
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;

    /// <summary>UTF-16 if every other byte is mostly zero, UTF-8 if it is valid, and else Windows-1252.</summary>
    public static Encoding Guess(byte[] bytes, string path)
    {
        // In UTF-16 a Latin letter takes two bytes, of which the higher is zero.
        if (IsMostlyZero(bytes, byteOfPair: 1))
        {
            return Encoding.Unicode;
        }

        if (IsMostlyZero(bytes, byteOfPair: 0))
        {
            return Encoding.BigEndianUnicode;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        RefuseDamagedUtf8(bytes, path);
        return Windows1252;
    }

    private static bool IsMostlyZero(byte[] bytes, int byteOfPair)
    {
        int pairs = Math.Min(bytes.Length, SampleBytes) / 2;
        int zeros = Enumerable.Range(0, pairs).Count(pair => bytes[(2 * pair) + byteOfPair] == 0);
        return zeros > pairs / 2;
    }

    /// <summary>Windows-1252 would garble a text that is UTF-8 but for a few bytes.</summary>
    private static void RefuseDamagedUtf8(byte[] bytes, string path)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int damaged = text.Count(letter => letter == Replacement);
        int soundBeyondAscii = text.Count(letter => !char.IsAscii(letter)) - damaged;
        if (soundBeyondAscii > damaged)
        {
            int firstDamage = text.IndexOf(Replacement, StringComparison.Ordinal);
            int line = text.AsSpan(0, firstDamage).Count('\n') + 1;
            throw new InputException(
                $"{path}({line})",
                "this line is not UTF-8, as the rest is; mend it, and save the file as UTF-8"
            );
        }
    }
}
