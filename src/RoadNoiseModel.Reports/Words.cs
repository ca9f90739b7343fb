namespace RoadNoiseModel.Reports;

/// <summary>Small pieces of English that messages and pages share.</summary>
public static class Words
{
    /// <summary>A number and its noun, such as "1 tile" or "3 tiles".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
