using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Reports;

/// <summary>Writes results for people: the values, each table and the notes, with empty lines between.</summary>
internal static class TextResults
{
    private const string BetweenColumns = "  ";

    public static void Write(Results results, TextWriter output)
    {
        List<Paragraph> paragraphs =
        [
            ValueLines(results.Values),
            .. results
                .Tables.Where(table => table.Rows.Count > 0 && table.Columns.Any(column => column.Heading.Length > 0))
                .Select(TableLines),
            new Paragraph([.. results.Notes.Select(Printable)]),
        ];
        paragraphs.RemoveAll(paragraph => paragraph.Lines.Count == 0);
        foreach ((int index, Paragraph paragraph) in paragraphs.Index())
        {
            if (index > 0)
            {
                output.Write('\n');
            }

            foreach (string line in paragraph.Lines)
            {
                output.WriteLine(line);
            }
        }
    }

    private static Paragraph ValueLines(List<ResultValue> values)
    {
        static string TextOf(ResultValue value) => Printable(value.Column.ForPeople(value.Value));
        static string LabelOf(ResultValue value) => value.Column.Heading + ":";

        List<ResultValue> shown = values.FindAll(value => value.Column.Heading.Length > 0 && TextOf(value).Length > 0);
        int labelWidth = shown.Select(value => LabelOf(value).Length).DefaultIfEmpty().Max();
        return new Paragraph(shown.ConvertAll(value => $"{LabelOf(value).PadRight(labelWidth)} {TextOf(value)}"));
    }

    private static Paragraph TableLines(ResultTable table)
    {
        // People are spared a column with nothing in it.
        List<PrintedColumn> columns = [.. table.Columns.Select((_, index) => new PrintedColumn(table, index))];
        columns.RemoveAll(column => column.Heading.Length == 0 || column.Cells.All(cell => cell.Length == 0));
        string Line(Func<PrintedColumn, string> cellOf) =>
            string.Join(BetweenColumns, columns.Select(column => column.Aligned(cellOf(column)))).TrimEnd();

        List<string> lines = [];
        if (table.Caption is not null)
        {
            lines.Add(Printable(table.Caption));
        }

        lines.Add(Line(column => column.Heading));
        lines.Add(Line(column => new string('-', column.Width)));
        for (int row = 0; row < table.Rows.Count; row++)
        {
            lines.Add(Line(column => column.Cells[row]));
        }

        return new Paragraph(lines);
    }

    /// <summary>Control characters in a name must not reach the terminal.</summary>
    private static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    private sealed record Paragraph(List<string> Lines);

    private sealed class PrintedColumn
    {
        private readonly bool holdsNumbers;

        public PrintedColumn(ResultTable table, int index)
        {
            Column column = table.Columns[index];
            holdsNumbers = column.Format is not null;
            Heading = Printable(column.Heading);
            Cells = [.. table.Rows.Select(row => Printable(column.ForPeople(row[index])))];
            Width = Math.Max(Heading.Length, Cells.Max(cell => cell.Length));
        }

        public string Heading { get; }

        public string[] Cells { get; }

        public int Width { get; }

        /// <summary>Numbers to the right, text to the left.</summary>
        public string Aligned(string text) => holdsNumbers ? text.PadLeft(Width) : text.PadRight(Width);
    }
}
