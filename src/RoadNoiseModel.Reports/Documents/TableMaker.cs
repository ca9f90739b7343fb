namespace RoadNoiseModel.Reports;

/// <summary>The items of one group of rows, under a heading if there is one.</summary>
internal sealed record ItemGroup<T>(string? Heading, IReadOnlyList<T> Items);

/// <summary>Collects the columns of a table for people. A column in which every cell is empty is left out.</summary>
internal sealed class TableMaker<T>(IReadOnlyList<ItemGroup<T>> groups)
{
    private readonly List<FilledColumn> columns = [];

    public TableMaker(IEnumerable<T> items)
        : this([new ItemGroup<T>(Heading: null, [.. items])]) { }

    private IEnumerable<T> AllItems => groups.SelectMany(group => group.Items);

    /// <summary>A column. With a way to sum its items up, it has a cell in the subtotals and the total.</summary>
    public TableMaker<T> Add(TableColumn column, Func<T, TableCell> cell, Func<IEnumerable<T>, TableCell>? sum = null)
    {
        if (AllItems.Any(item => cell(item).Text.Length > 0))
        {
            columns.Add(new FilledColumn(column, cell, sum));
        }

        return this;
    }

    public TableMaker<T> Text(string heading, Func<T, string?> text) =>
        Add(new TableColumn(heading), item => new TableCell(text(item) ?? ""));

    public TableMaker<T> Number(string heading, NumberStyle style, Func<T, double?> number) =>
        Add(new TableColumn(heading, style), item => TableCell.Of(number(item), style));

    /// <summary>A column of numbers that add up.</summary>
    public TableMaker<T> Summed(string heading, NumberStyle style, Func<T, double?> number) =>
        Add(
            new TableColumn(heading, style),
            item => TableCell.Of(number(item), style),
            items => TableCell.Of(items.Sum(number), style)
        );

    /// <summary>The first column must be of names, since the words "Subtotal" and "Total" go in it.</summary>
    public DocumentTable Build(string sheet, string caption)
    {
        bool hasSums = columns.Exists(column => column.Sum is not null);
        RowGroup GroupOf(ItemGroup<T> group) =>
            new(
                group.Heading,
                [.. group.Items.Select(RowOf)],
                hasSums && groups.Count > 1 ? Sums("Subtotal", group.Items) : null
            );

        return new DocumentTable(sheet, caption, [.. columns.Select(one => one.Column)], [.. groups.Select(GroupOf)])
        {
            Total = hasSums && AllItems.Count() > 1 ? Sums("Total", AllItems) : null,
        };
    }

    private TableRow RowOf(T item) => new([.. columns.Select(column => column.Cell(item))]);

    private TableRow Sums(string name, IEnumerable<T> items) =>
        new([new TableCell(name), .. columns.Skip(1).Select(column => column.Sum?.Invoke(items) ?? TableCell.Empty)]);

    private sealed record FilledColumn(
        TableColumn Column,
        Func<T, TableCell> Cell,
        Func<IEnumerable<T>, TableCell>? Sum
    );
}
