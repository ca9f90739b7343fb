using SpreadCheetah;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A line of a workbook's last sheet, which says what the tables are about.</summary>
internal sealed record WorkbookFact(string Name, string Text);

/// <summary>Writes an Excel workbook: a sheet for each table, and one of facts. Text is never a formula.</summary>
internal static class WorkbookWriter
{
    /// <summary>Excel's limit, less the row of headings.</summary>
    private const int MostRows = 1_048_575;

    /// <summary>Excel's limit on the characters in a cell.</summary>
    private const int LongestText = 32_767;

    public static byte[] Write(IEnumerable<ResultTable> tables, IEnumerable<WorkbookFact> facts)
    {
        ResultTable about = new TableOf<WorkbookFact>("about", facts)
            .Text("name", "", fact => fact.Name)
            .Text("value", "", fact => fact.Text)
            .Build();
        return WriteAsync([.. tables, about]).GetAwaiter().GetResult();
    }

    private static async Task<byte[]> WriteAsync(IEnumerable<ResultTable> tables)
    {
        using var stream = new MemoryStream();
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream).ConfigureAwait(false);
        foreach (ResultTable table in tables)
        {
            bool hasLongText = table.Rows.Any(row => row.Any(cell => cell is string { Length: > LongestText }));
            if (table.Rows.Count > MostRows || hasLongText)
            {
                throw new IOException($"the table '{table.Name}' is too large for Excel; write .csv instead");
            }

            await book.StartWorksheetAsync(table.Name).ConfigureAwait(false);
            await book.AddHeaderRowAsync(table.Columns.Select(column => column.Name).ToArray()).ConfigureAwait(false);
            foreach (object?[] row in table.Rows)
            {
                await book.AddRowAsync(table.Columns.Zip(row, CellOf).ToArray()).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
        return stream.ToArray();
    }

    private static DataCell CellOf(Column column, object? cell)
    {
        object? value = column.Value(cell);
        return value is double number ? new DataCell(number) : new DataCell((string?)value);
    }
}
