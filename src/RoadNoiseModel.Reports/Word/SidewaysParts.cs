namespace RoadNoiseModel.Reports;

/// <summary>Chooses what goes on pages that lie on their side: wide tables, and their text.</summary>
internal static class SidewaysParts
{
    /// <summary>For each part, whether it does.</summary>
    public static bool[] Of(IReadOnlyList<Part> parts, Func<DocumentTable, bool> isWide)
    {
        bool[] sideways = new bool[parts.Count];
        for (int index = 0; index < parts.Count; index++)
        {
            if (parts[index] is DocumentTable table && isWide(table))
            {
                int first = FirstWith(index, parts, sideways);
                int last = LastWith(index, parts);
                sideways.AsSpan(first..(last + 1)).Fill(true);
            }
        }

        return sideways;
    }

    /// <summary>A table takes the headings that it stands under, if only text lies between.</summary>
    private static int FirstWith(int table, IReadOnlyList<Part> parts, bool[] sideways)
    {
        int textStart = table;
        while (textStart > 0 && parts[textStart - 1] is Paragraph or SectionHeading)
        {
            textStart--;
        }

        // Text between two wide tables does not get an upright page to itself.
        if (textStart > 0 && sideways[textStart - 1])
        {
            return textStart;
        }

        int first = table;
        int level = int.MaxValue;
        for (int index = table - 1; index >= textStart; index--)
        {
            if (parts[index] is SectionHeading heading && heading.Level < level)
            {
                (first, level) = (index, heading.Level);
            }
        }

        return first;
    }

    /// <summary>A table takes the notes and warnings after it, and any text that ends its section.</summary>
    private static int LastWith(int table, IReadOnlyList<Part> parts)
    {
        Paragraph[] after = [.. parts.Skip(table + 1).TakeWhile(part => part is Paragraph).Cast<Paragraph>()];
        bool endsSection = parts.ElementAtOrDefault(table + after.Length + 1) is null or SectionHeading;
        return table + after.TakeWhile(text => endsSection || text.Kind != ParagraphKind.Body).Count();
    }
}
