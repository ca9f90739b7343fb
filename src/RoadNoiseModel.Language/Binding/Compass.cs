namespace RoadNoiseModel.Language.Binding;

/// <summary>The sixteen points of the compass.</summary>
internal static class Compass
{
    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    /// <summary>The degrees of a point such as "WSW", "west" or "north-west"; null for any other text.</summary>
    public static double? Degrees(string text)
    {
        string letters = string.Concat(text.Where(letter => letter is not ('-' or '_' or ' '))).ToUpperInvariant();
        foreach (string word in (string[])["NORTH", "EAST", "SOUTH", "WEST"])
        {
            letters = letters.Replace(word, word[..1], StringComparison.Ordinal);
        }

        int point = Array.IndexOf(Points, letters);
        return point < 0 ? null : 360.0 * point / Points.Length;
    }
}
