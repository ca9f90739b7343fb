using System.Text;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Writes a table as CSV.</summary>
internal static class CsvTable
{
    public static byte[] Bytes(ResultTable table)
    {
        using var text = new StringWriter { NewLine = "\n" };
        Write(table, text);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static void Write(ResultTable table, TextWriter output)
    {
        output.WriteLine(string.Join(',', table.Columns.Select(column => Field(column.Name))));
        foreach (object?[] row in table.Rows)
        {
            output.WriteLine(string.Join(',', table.Columns.Zip(row, Field)));
        }
    }

    private static string Field(Column column, object? cell) => cell is string text ? Field(text) : column.Text(cell);

    private static string Field(string text)
    {
        // A leading apostrophe stops a spreadsheet from running a name as a formula.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            text = "'" + text;
        }

        bool needsQuotes =
            text.Any(letter => letter is ',' or ';' or '"' || char.IsControl(letter)) || text != text.Trim();
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
