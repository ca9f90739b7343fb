using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the results of one command as a document.</summary>
internal static class ResultsDocument
{
    /// <summary>More rows would make a page large and slow.</summary>
    private const int MostRows = 5000;

    public static Document Of(Results results, string subtitle)
    {
        ILookup<bool, ResultValue> isTitle = results.Values.ToLookup(value => value.Column.Name == "scenario");
        string? title = isTitle[true].FirstOrDefault()?.Value as string;
        var document = new Document(title ?? "Results", subtitle) { IsReport = false };
        Facts values = FactsOf(isTitle[false]);
        Figure[] figures = [.. ChartDrawing.Figures(results.Charts, ChartDrawing.HalfWidth)];
        DocumentTable[] tables = [.. results.Tables.Select(TableOf).Where(table => table.Columns.Count > 0)];
        if (results.LeadsWithFirstTable)
        {
            document.Warnings(results.Warnings);
            document.Add([.. tables.Take(1), .. figures, values, .. tables.Skip(1)]);
        }
        else
        {
            document.Add(values);
            document.Warnings(results.Warnings);
            document.Add([.. figures, .. results.LeadsWithLastTable ? tables.Reverse() : tables]);
        }

        document.Paragraphs(results.Notes);
        return document;
    }

    /// <summary>A value that is empty, or has no heading, is left out.</summary>
    private static Facts FactsOf(IEnumerable<ResultValue> values) =>
        new([
            .. values
                .Select(value => new Fact(value.Column.Heading.Trim(), value.Column.ForPeople(value.Value)))
                .Where(fact => fact.Name.Length > 0 && fact.Text.Length > 0),
        ]);

    /// <summary>A column without a heading is for programs only.</summary>
    private static DocumentTable TableOf(ResultTable table)
    {
        var maker = new TableMaker<object?[]>(table.Rows.Take(MostRows));
        foreach ((int index, Column column) in table.Columns.Index().Where(one => one.Item.Heading.Length > 0))
        {
            string heading = column
                .Heading.Replace("ft2", "ft²", StringComparison.Ordinal)
                .Replace("(m2)", "(m²)", StringComparison.Ordinal);
            maker.Add(new TableColumn(heading, column.Format is null ? null : NumberStyle.Whole), row => new TableCell(
                column.ForPeople(row[index])
            ));
        }

        string cut = $"The first {MostRows} of {table.Rows.Count} rows are shown; CSV output has them all.";
        return maker.Build(table.Name, table.Caption ?? "") with { Notes = table.Rows.Count > MostRows ? [cut] : [] };
    }
}
