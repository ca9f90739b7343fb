namespace RoadNoiseModel.Reports;

/// <summary>The type and column widths with which a table fits between the margins. Widths are in twips.</summary>
internal sealed record WordColumns(WordTableSize Size, IReadOnlyList<int> Widths)
{
    /// <summary>A cell's two margins of 70 twips in styles.xml, and a point for its rules and for rounding.</summary>
    private const int Padding = 160;

    /// <summary>Ems. A longer word, such as the path of a file, is broken.</summary>
    private const double LongestWord = 16;

    /// <summary>Ems. Type is made smaller before text as short as a street address is wrapped.</summary>
    private const double ShortText = 13;

    /// <summary>A table is spread to the margins by at most this factor, or the eye would lose the row.</summary>
    private const double MostSpread = 2;

    /// <summary>Whether a table fits with no number or word broken.</summary>
    public static bool Fit(DocumentTable table, int room) => FitSmallest(NeedsOf(table), room);

    /// <summary>The table; or, if it is too wide, pieces of it that each begin with its first column.</summary>
    public static IEnumerable<DocumentTable> Pieces(DocumentTable table, int room)
    {
        Need[] needs = NeedsOf(table);
        List<int> columns = [0];
        for (int column = 1; column < needs.Length; column++)
        {
            if (columns.Count > 1 && !FitSmallest(columns.Append(column).Select(index => needs[index]), room))
            {
                yield return WithOnly(columns, table);
                columns = [0];
            }

            columns.Add(column);
        }

        yield return WithOnly(columns, table);
    }

    public static WordColumns Of(DocumentTable table, int room)
    {
        Need[] needs = NeedsOf(table);
        WordTableSize size = WordTableSize.All.FirstOrDefault(size => needs.Sum(need => Twips(need.Fair, size)) <= room)
            ?? WordTableSize.All[^1];

        // Spare room goes first to short text, then to long text, and last to headings.
        double[] widths = [.. needs.Select(need => Twips(need.Least, size))];
        Widen(widths, [.. needs.Select(need => Twips(need.Fair, size))], room);
        Widen(widths, [.. needs.Select(need => Twips(need.Cells, size))], room);
        Widen(widths, [.. needs.Select(need => Twips(need.Heading, size))], room);
        double spread = room / widths.Sum();
        return new(size, [.. widths.Select(width => (int)(width * (spread <= MostSpread ? spread : 1)))]);
    }

    public int WidthOf(WordCell cell) => Widths.Skip(cell.Column).Take(cell.Span).Sum();

    /// <summary>About how many lines of text a row is high.</summary>
    public int LinesOf(WordRow row) => row.Cells.Max(LinesOf);

    private static bool FitSmallest(IEnumerable<Need> needs, int room) =>
        needs.Sum(need => Twips(need.Least, WordTableSize.All[^1])) <= room;

    private static double Twips(double ems, WordTableSize size) =>
        Math.Ceiling(ems * size.Points * WordXml.TwipsPerPoint) + Padding;

    /// <summary>Gives each column the same share of what it lacks, as far as there is room.</summary>
    private static void Widen(double[] widths, double[] wanted, int room)
    {
        double[] lacks = [.. wanted.Zip(widths, (want, width) => Math.Max(0, want - width))];
        double share = Math.Clamp((room - widths.Sum()) / Math.Max(1, lacks.Sum()), 0, 1);
        for (int column = 0; column < widths.Length; column++)
        {
            widths[column] += share * lacks[column];
        }
    }

    private static Need[] NeedsOf(DocumentTable table)
    {
        Need[] needs = [.. table.Columns.Select(_ => new Need(Least: 1, Cells: 0, Heading: 0))];
        foreach (WordRow row in WordRow.AllOf(table).Where(row => row.Kind != WordRowKind.Group))
        {
            foreach (WordCell cell in row.Cells.Where(cell => cell.Span == 1))
            {
                double Ems(string text) => TextWidth.Of(text, size: 1, cell.IsBold);
                double whole = Ems(cell.Content.Text);
                double word = Math.Min(LongestWord, cell.Content.Text.Split(' ', '\n').Max(Ems));
                Need need = needs[cell.Column];
                need = need with { Least = Math.Max(need.Least, cell.Content.Number is null ? word : whole) };
                needs[cell.Column] =
                    row.Kind == WordRowKind.Headings
                        ? need with
                        {
                            Heading = whole,
                        }
                        : need with
                        {
                            Cells = Math.Max(need.Cells, whole),
                        };
            }
        }

        return needs;
    }

    private static DocumentTable WithOnly(List<int> columns, DocumentTable table)
    {
        TableRow Cut(TableRow row) => new([.. columns.Select(column => row.Cells[column])]);
        TableRow? CutSum(TableRow? row) => row is null ? null : Cut(row);
        RowGroup CutGroup(RowGroup group) => new(group.Heading, [.. group.Rows.Select(Cut)], CutSum(group.Subtotal));
        return table with
        {
            Columns = [.. columns.Select(column => table.Columns[column])],
            Groups = [.. table.Groups.Select(CutGroup)],
            Total = CutSum(table.Total),
        };
    }

    private int LinesOf(WordCell cell)
    {
        double room = Math.Max(1, WidthOf(cell) - Padding) / (double)WordXml.TwipsPerPoint;
        double Lines(string line) => Math.Ceiling(TextWidth.Of(line, Size.Points, cell.IsBold) / room);
        return (int)cell.Content.Text.Split('\n').Sum(line => Math.Max(1, Lines(line)));
    }

    /// <summary>Ems that a column needs to keep whole its words and numbers, its cells, and its heading.</summary>
    private readonly record struct Need(double Least, double Cells, double Heading)
    {
        public double Fair => Math.Max(Least, Math.Min(Cells, ShortText));
    }
}
