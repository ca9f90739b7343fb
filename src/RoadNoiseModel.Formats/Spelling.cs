namespace RoadNoiseModel.Formats;

/// <summary>Helps with a name that matches nothing.</summary>
internal static class Spelling
{
    private const int MostListed = 40;

    /// <summary>The choice that the word is most likely a slip for, or null if none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        string typed = word.ToUpperInvariant();
        (string? Choice, double Distance) best = (null, Math.Max(1, word.Length / 3) + 0.5);
        foreach (string choice in choices)
        {
            string known = choice.ToUpperInvariant();
            double distance =
                Math.Abs(typed.Length - known.Length) > best.Distance
                    ? double.PositiveInfinity
                    : Distance(typed, known);
            if (
                Math.Min(typed.Length, known.Length) >= 4
                && (known.Contains(typed, StringComparison.Ordinal) || typed.Contains(known, StringComparison.Ordinal))
            )
            {
                distance = Math.Min(distance, 1.4);
            }

            best = distance < best.Distance && distance < typed.Length ? (choice, distance) : best;
        }

        return best.Choice;
    }

    /// <summary>"; did you mean 'x'?", or nothing.</summary>
    public static string Hint(string word, IEnumerable<string> choices) =>
        Nearest(word, choices) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    public static string Unknown(string what, string name, IEnumerable<string> choices) =>
        $"there is no {what} '{name}'{Hint(name, choices)} (the choices are {List(choices)})";

    public static string List(IEnumerable<string> choices)
    {
        string[] first = [.. choices.Take(MostListed + 1)];
        return first.Length == 0
            ? "none"
            : string.Join(", ", first.Take(MostListed)) + (first.Length > MostListed ? ", ..." : "");
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = new int[b.Length + 1],
            previous = [.. Enumerable.Range(0, b.Length + 1)],
            row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(
                    Math.Min(previous[j], row[j - 1]) + 1,
                    previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[b.Length];
    }
}
