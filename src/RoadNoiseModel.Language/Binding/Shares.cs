namespace RoadNoiseModel.Language.Binding;

/// <summary>Checks percentages that should make a whole.</summary>
internal static class Shares
{
    /// <summary>Shares rounded to whole percent may miss 100 % by this fraction; they are then scaled to it.</summary>
    private const double Slack = 0.011;

    /// <summary>What is wrong with the sum of some fractions, or null if it is near enough to 1.</summary>
    public static string? Problem(string whose, double sum) =>
        Math.Abs(sum - 1) > Slack
            ? FormattableString.Invariant($"{whose} add up to {100 * sum:0.#} %, not 100 %")
            : null;
}
