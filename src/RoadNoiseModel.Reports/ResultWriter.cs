using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Reports;

internal enum ResultFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>Writes results for people, spreadsheets or programs.</summary>
internal static class ResultWriter
{
    public static void Write(Results results, ResultFormat format, TextWriter output)
    {
        switch (format)
        {
            case ResultFormat.Csv:
                CsvTable.Write(results.Tables[0], output);
                break;
            case ResultFormat.Json:
                WriteJson(results, output);
                break;
            default:
                WriteText(results, output);
                break;
        }
    }

    public static byte[] Workbook(Results results)
    {
        IEnumerable<WorkbookFact> values = results
            .Values.Where(value => value.Value is not null)
            .Select(value => new WorkbookFact(value.Column.Name, value.Column.Text(value.Value)));
        IEnumerable<WorkbookFact> notes = results.Notes.Select(note => new WorkbookFact("note", note));
        return WorkbookWriter.Write(results.Tables, values.Concat(notes));
    }

    private static void WriteJson(Results results, TextWriter output)
    {
        using var stream = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            results.Values.ForEach(value => WriteProperty(json, value.Column, value.Value));
            foreach (ResultTable table in results.Tables)
            {
                json.WriteStartArray(table.Name);
                foreach (object?[] row in table.Rows)
                {
                    json.WriteStartObject();
                    for (int i = 0; i < row.Length; i++)
                    {
                        WriteProperty(json, table.Columns[i], row[i]);
                    }

                    json.WriteEndObject();
                }

                json.WriteEndArray();
            }

            json.WriteStartArray("notes");
            results.Notes.ForEach(json.WriteStringValue);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        output.WriteLine(Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length));
    }

    private static void WriteProperty(Utf8JsonWriter json, Column column, object? cell)
    {
        json.WritePropertyName(column.Name);
        switch (cell)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            default:
                json.WriteRawValue(column.Text(cell) is { Length: > 0 } number ? number : "null");
                break;
        }
    }

    private static void WriteText(Results results, TextWriter output)
    {
        List<IEnumerable<string>> parts = [];
        (string Heading, string Text)[] values =
        [
            .. results
                .Values.Select(value => (value.Column.Heading, Printable(value.Column.Text(value.Value))))
                .Where(value => value.Heading.Length > 0 && value.Item2.Length > 0),
        ];
        parts.Add(
            values.Select(value =>
                $"{(value.Heading + ":").PadRight(values.Max(other => other.Heading.Length) + 1)} {value.Text}"
            )
        );
        parts.AddRange(results.Tables.Where(table => table.Rows.Count > 0).Select(Lines));
        parts.Add(results.Notes.Select(Printable));
        bool isFirst = true;
        foreach (IEnumerable<string> part in parts.Where(part => part.Any()))
        {
            output.Write(isFirst ? "" : "\n");
            isFirst = false;
            foreach (string line in part)
            {
                output.WriteLine(line);
            }
        }
    }

    /// <summary>Numbers to the right, text to the left. People are spared a column with nothing in it.</summary>
    private static List<string> Lines(ResultTable table)
    {
        string[][] cells =
        [
            .. table.Rows.Select(row => row.Select((cell, i) => Printable(table.Columns[i].Text(cell))).ToArray()),
        ];
        int[] shown =
        [
            .. Enumerable
                .Range(0, table.Columns.Count)
                .Where(i => table.Columns[i].Heading.Length > 0 && cells.Any(row => row[i].Length > 0)),
        ];
        int[] widths =
        [
            .. table.Columns.Select((column, i) => Math.Max(column.Heading.Length, cells.Max(row => row[i].Length))),
        ];
        string Line(Func<int, string> cell) =>
            string.Join(
                    "  ",
                    shown.Select(i =>
                        table.Columns[i].Format is null ? cell(i).PadRight(widths[i]) : cell(i).PadLeft(widths[i])
                    )
                )
                .TrimEnd();
        return
        [
            .. table.Caption is null ? [] : new[] { Printable(table.Caption) },
            Line(i => Printable(table.Columns[i].Heading)),
            Line(i => new string('-', widths[i])),
            .. cells.Select(row => Line(i => row[i])),
        ];
    }

    /// <summary>Control characters in a name must not reach the terminal.</summary>
    private static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;
}
