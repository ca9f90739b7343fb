namespace RoadNoiseModel.Formats;

/// <summary>Words for a message about a name that matches none of the choices.</summary>
public static class Spelling
{
    /// <summary>A longer list would bury the message.</summary>
    private const int MostListed = 40;

    /// <summary>A word may have one slip for every so many letters, and always at least one.</summary>
    private const int LettersPerSlip = 3;

    /// <summary>Shorter words lie inside others by chance.</summary>
    private const int ShortestPart = 4;

    /// <summary>A word that lies inside another ranks behind one slip, and ahead of two.</summary>
    private const double SlipsOfPart = 1.4;

    /// <summary>Suggests the choice that a word is most likely a slip for.</summary>
    /// <returns>Text such as <c>; did you mean 'lawn'?</c>, or empty text if no choice is close.</returns>
    public static string Hint(string word, IEnumerable<string> choices) =>
        Nearest(word, choices) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    /// <summary>Says that a name is unknown, suggests the nearest choice, and lists the choices.</summary>
    /// <param name="what">The kind of thing that was looked for, such as <c>pavement</c>.</param>
    /// <param name="name">The name that matched nothing.</param>
    /// <param name="choices">The names that exist.</param>
    public static string Unknown(string what, string name, IEnumerable<string> choices) =>
        $"there is no {what} '{name}'{Hint(name, choices)} (the choices are {List(choices)})";

    /// <summary>Joins the choices with commas. A long list is cut short, and an empty one is <c>none</c>.</summary>
    public static string List(IEnumerable<string> choices)
    {
        string[] first = [.. choices.Take(MostListed + 1)];
        if (first.Length == 0)
        {
            return "none";
        }

        string listed = string.Join(", ", first.Take(MostListed));
        return first.Length > MostListed ? $"{listed}, ..." : listed;
    }

    /// <summary>The choice that the word is most likely a slip for, or null if none is close.</summary>
    internal static string? Nearest(string word, IEnumerable<string> choices)
    {
        string typed = word.ToUpperInvariant();
        string? nearest = null;

        // The half lets in both the last whole slip allowed and, for a short word, a part.
        double slipsToBeat = Math.Max(1, word.Length / LettersPerSlip) + 0.5;
        foreach (string choice in choices)
        {
            double slips = Slips(typed, choice.ToUpperInvariant(), slipsToBeat);
            bool keepsALetter = slips < typed.Length;
            if (slips < slipsToBeat && keepsALetter)
            {
                nearest = choice;
                slipsToBeat = slips;
            }
        }

        return nearest;
    }

    /// <summary>How far apart two words are. Above <paramref name="limit"/>, the answer may be too low.</summary>
    private static double Slips(string typed, string known, double limit)
    {
        int lengthDifference = Math.Abs(typed.Length - known.Length);
        int edits = lengthDifference > limit ? lengthDifference : Edits(typed, known);
        return OneHoldsTheOther(typed, known) ? Math.Min(edits, SlipsOfPart) : edits;
    }

    private static bool OneHoldsTheOther(string typed, string known) =>
        Math.Min(typed.Length, known.Length) >= ShortestPart
        && (known.Contains(typed, StringComparison.Ordinal) || typed.Contains(known, StringComparison.Ordinal));

    /// <summary>
    /// The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other: the optimal
    /// string alignment distance. Entry j of row i holds it for the first i and j letters, and three rows are kept.
    /// </summary>
    private static int Edits(string from, string to)
    {
        int[] older = new int[to.Length + 1];
        int[] previous = [.. Enumerable.Range(0, to.Length + 1)];
        int[] row = new int[to.Length + 1];
        for (int i = 1; i <= from.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                int byInsertingOrDeleting = Math.Min(previous[j], row[j - 1]) + 1;
                int byChanging = previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                row[j] = Math.Min(byInsertingOrDeleting, byChanging);

                bool isSwap = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (isSwap)
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[to.Length];
    }
}
