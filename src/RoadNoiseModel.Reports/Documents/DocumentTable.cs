namespace RoadNoiseModel.Reports;

/// <summary>A table for people. Every row has a cell for each column.</summary>
/// <param name="Sheet">
/// A short name for its sheet in a workbook. It may be a user's text, and need not be unique.
/// </param>
/// <param name="Caption">What it shows. A writer adds its number.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Groups">Its rows. A plain table has one group, with no heading.</param>
internal sealed record DocumentTable(
    string Sheet,
    string Caption,
    IReadOnlyList<TableColumn> Columns,
    IReadOnlyList<RowGroup> Groups
) : Part
{
    /// <summary>More columns than these are cramped on an upright page.</summary>
    private const int MostUprightColumns = 11;

    /// <summary>A last row that sums up all the groups.</summary>
    public TableRow? Total { get; init; }

    /// <summary>Small print under it, such as what its marks mean.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the headings of its groups are. A workbook makes a column of them.</summary>
    public string GroupName { get; init; } = "Area";

    /// <summary>
    /// Whether it is printed on pages that lie on their side. By default it is if it has many columns.
    /// </summary>
    public bool IsWide
    {
        get => field || Columns.Count > MostUprightColumns;
        init;
    }
}

/// <summary>A column, whose heading holds its unit. It has a style only if it is of numbers.</summary>
internal sealed record TableColumn(string Heading, NumberStyle? Numbers = null);

/// <summary>Rows that belong together, such as those of a study area.</summary>
internal sealed record RowGroup(string? Heading, IReadOnlyList<TableRow> Rows, TableRow? Subtotal = null);

internal sealed record TableRow(IReadOnlyList<TableCell> Cells);

/// <summary>
/// How a cell stands out. A marked cell is bold as well as tinted, so that it shows in black and white.
/// </summary>
internal enum CellMark
{
    None,

    /// <summary>An impact, or a test that is failed.</summary>
    Adverse,

    /// <summary>A benefit, or a test that is passed.</summary>
    Favorable,
}

/// <summary>A cell. A column of numbers may hold words too, such as "no level".</summary>
/// <param name="Text">What it shows; empty for nothing.</param>
internal sealed record TableCell(string Text)
{
    public static TableCell Empty { get; } = new("");

    /// <summary>The number that it shows, already rounded as its text is; null for words.</summary>
    public double? Number { get; init; }

    /// <summary>How that number is written.</summary>
    public NumberStyle? Style { get; init; }

    public CellMark Mark { get; init; }

    /// <summary>A number that does not exist gives an empty cell.</summary>
    public static TableCell Of(double? number, NumberStyle style) =>
        number is double value && double.IsFinite(value)
            ? new TableCell(style.Text(value)) { Number = style.Round(value), Style = style }
            : Empty;

    /// <summary>The same with more decimals, if rounding would carry it to the other side of a limit.</summary>
    /// <param name="number">The number.</param>
    /// <param name="style">How it is usually written.</param>
    /// <param name="verdict">Anything that is judged from it.</param>
    public static TableCell Judged<T>(double? number, NumberStyle style, Func<double, T> verdict)
    {
        const int MostDecimals = 6;
        while (
            number is double value
            && double.IsFinite(value)
            && style.Decimals < MostDecimals
            && !Equals(verdict(value), verdict(style.Round(value)))
        )
        {
            style = style with { Decimals = style.Decimals + 1 };
        }

        return Of(number, style);
    }

    public TableCell Marked(CellMark mark, bool when = true) => when ? this with { Mark = mark } : this;
}
