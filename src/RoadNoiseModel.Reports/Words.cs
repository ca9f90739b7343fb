namespace RoadNoiseModel.Reports;

/// <summary>Small pieces of English that messages and pages share.</summary>
public static class Words
{
    /// <summary>A number and its noun, such as "1 tile" or "3 tiles".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>Such as "a", "a and b" or "a, b and c".</summary>
    internal static string List(IReadOnlyList<string> items) =>
        items.Count > 1 ? $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}" : string.Concat(items);

    internal static string Capitalized(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    internal static string YesOrNo(bool answer) => answer ? "Yes" : "No";
}
