namespace RoadNoiseModel.Sites;

/// <summary>The sixteen points of the compass, clockwise from north.</summary>
internal static class CompassPoints
{
    private const double DegreesApart = 22.5;

    public static ImmutableArray<string> Names { get; } =
    [.. "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ')];

    /// <summary>The index of the point that is nearest to a direction from 0 to 360 degrees.</summary>
    public static int Nearest(double degrees) => (int)Math.Round(degrees / DegreesApart) % Names.Length;

    /// <summary>The degrees of a point such as "WSW", "west" or "north-west"; null for any other text.</summary>
    public static double? Degrees(string text)
    {
        string letters = string.Concat(text.Where(letter => letter is not ('-' or '_' or ' '))).ToUpperInvariant();
        foreach (string word in (string[])["NORTH", "EAST", "SOUTH", "WEST"])
        {
            letters = letters.Replace(word, word[..1], StringComparison.Ordinal);
        }

        int point = Names.IndexOf(letters);
        return point < 0 ? null : DegreesApart * point;
    }
}
