namespace RoadNoiseModel.Validation;

/// <summary>One figure of ours beside the expected one, in decibels. Without a tolerance it is only reported.</summary>
internal sealed record Check(string What, double Expected, double Ours, double? Tolerance = null)
{
    public bool Passes => !(Math.Round(Math.Abs(Ours - Expected), 9) > Tolerance) && double.IsFinite(Ours);

    public object?[] Cells()
    {
        object? Shown(double? value) => Tolerance < 0.01 ? Invariant($"{value:0.0000}") : value;
        return
        [
            What,
            Shown(Expected),
            Shown(Ours),
            Shown(Tolerance),
            Tolerance is null ? "reported"
            : Passes ? "pass"
            : "**miss**",
        ];
    }

    /// <summary>Of several comparisons, the one that differs most.</summary>
    public static Check Worst(IEnumerable<Check> checks) =>
        checks.MaxBy(check => Math.Abs(check.Ours - check.Expected))!;
}

/// <summary>A part of the validation page: what was compared, how, and with what result.</summary>
internal sealed record Section(string Title, string Source, string Method, IReadOnlyList<Check> Checks)
{
    /// <summary>Markdown that follows the checks.</summary>
    public string More { get; init; } = "";

    public static string Table(IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows)
    {
        static string Cell(object? cell) =>
            cell is double number ? Invariant($"{(Math.Abs(number) < 0.005 ? 0 : number):0.00}") : Invariant($"{cell}");
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return Line(headings)
            + Line(headings.Select((_, i) => i == 0 ? "---" : "---:"))
            + string.Concat(rows.Select(row => Line(row.Select(Cell))));
    }

    public string Markdown() =>
        $"### {Title}\n\nSource: {Source}. {Method}\n\n"
        + (
            Checks.Count == 0
                ? ""
                : Table(["Check", "Expected", "Ours", "Tolerance", "Result"], Checks.Select(check => check.Cells()))
                    + "\n"
        )
        + (More.Length > 0 ? More.TrimEnd() + "\n\n" : "");
}
