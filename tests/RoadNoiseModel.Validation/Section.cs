using System.Text;

namespace RoadNoiseModel.Validation;

/// <summary>A part of the validation page: what was compared, how, and with what result.</summary>
internal sealed record Section(string Title, string Source, string Method)
{
    public const string Pass = "pass";
    public const string Miss = "**miss**";

    /// <summary>A tolerance finer than this would be lost at two decimals, so its row gets four.</summary>
    private const double FineTolerance = 0.01;

    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>A paragraph on the outcome of the checks, where they need one.</summary>
    public string? Comment { get; init; }

    /// <summary>The figures that have no limit.</summary>
    public IReadOnlyList<Information> Information { get; init; } = [];

    public static string HeadingOf(string title) => Markdown.Heading(3, title);

    public string ToMarkdown()
    {
        if (Checks.Count == 0 && Information.Count == 0)
        {
            throw new InvalidOperationException($"The section '{Title}' compares nothing.");
        }

        var text = new StringBuilder(HeadingOf(Title));
        text.Append(Markdown.Paragraph($"Source: {Source}. {Method}"));
        if (Checks.Count > 0)
        {
            IEnumerable<string> reasons = Checks.Select(check => check.Limit.Reason).Distinct();
            text.Append(Markdown.Table(["Check", "Expected", "Ours", "Tolerance", "Result"], Checks.Select(Cells)));
            text.Append(Markdown.Paragraph($"Tolerance: {string.Join("; ", reasons)}."));
        }

        if (Comment is not null)
        {
            text.Append(Markdown.Paragraph(Comment));
        }

        foreach (Information information in Information)
        {
            text.Append(information.ToMarkdown());
        }

        return text.ToString();
    }

    private static string[] Cells(Check check)
    {
        bool isFine = check.Limit.Tolerance < FineTolerance;
        string Shown(double value) => isFine ? Invariant($"{value:0.0000}") : Markdown.Level(value);
        return
        [
            check.Figure.What,
            Shown(check.Figure.Expected),
            Shown(check.Figure.Ours),
            Shown(check.Limit.Tolerance),
            check.Passes ? Pass : Miss,
        ];
    }
}

/// <summary>A table of figures that have no limit. The page marks it, and leaves it out of the count.</summary>
/// <param name="Lead">What the table shows, or why no limit applies.</param>
/// <param name="Headings">The headings of its columns.</param>
/// <param name="Rows">The cells of each row.</param>
internal sealed record Information(string Lead, string[] Headings, IReadOnlyList<string[]> Rows)
{
    public static Information Of(string whyNoLimit, IEnumerable<Figure> figures) =>
        new(whyNoLimit, ["Figure", "Expected", "Ours"], [.. figures.Select(Cells)]);

    public string ToMarkdown() =>
        Markdown.Paragraph($"*For information, not counted.* {Lead}") + Markdown.Table(Headings, Rows);

    private static string[] Cells(Figure figure) =>
        [figure.What, Markdown.Level(figure.Expected), Markdown.Level(figure.Ours)];
}
