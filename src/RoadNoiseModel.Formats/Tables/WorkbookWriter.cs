using SpreadCheetah;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Writes results as an Excel workbook: a sheet for each table, and one for the values and notes. Text is never a formula.</summary>
internal static class WorkbookWriter
{
    private const int MostRows = 1_048_575,
        LongestText = 32_767;

    public static byte[] Write(Results results) => WriteAsync(results).GetAwaiter().GetResult();

    private static async Task<byte[]> WriteAsync(Results results)
    {
        IEnumerable<object?[]> about = results
            .Values.Where(value => value.Value is not null)
            .Select(value => new object?[] { value.Column.Name, value.Column.Text(value.Value) })
            .Concat(results.Notes.Select(note => new object?[] { "note", note }));
        using var stream = new MemoryStream();
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream).ConfigureAwait(false);
        foreach (
            ResultTable table in results.Tables.Append(
                new ResultTable("about", [new("name", ""), new("value", "")], [.. about])
            )
        )
        {
            if (
                table.Rows.Count > MostRows
                || table.Rows.Any(row => row.Any(cell => cell is string { Length: > LongestText }))
            )
            {
                throw new IOException($"the table '{table.Name}' is too large for Excel; write .csv instead");
            }

            await book.StartWorksheetAsync(table.Name).ConfigureAwait(false);
            await book.AddHeaderRowAsync(table.Columns.Select(column => column.Name).ToArray()).ConfigureAwait(false);
            foreach (object?[] row in table.Rows)
            {
                DataCell[] cells =
                [
                    .. table.Columns.Select(
                        (column, i) =>
                            column.Value(row[i]) is var value && value is double number
                                ? new DataCell(number)
                                : new DataCell((string?)value)
                    ),
                ];
                await book.AddRowAsync(cells).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
        return stream.ToArray();
    }
}
