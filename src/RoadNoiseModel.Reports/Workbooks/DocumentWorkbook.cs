using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RoadNoiseModel.Reports;

/// <summary>Writes the tables of a <see cref="Document"/> as an .xlsx file, with a last sheet about them.</summary>
internal static class DocumentWorkbook
{
    // The widths of the last sheet's columns, in digits.
    private const double NameWidth = 34;
    private const double AboutWidth = 100;

    /// <exception cref="IOException">It holds more than Excel can.</exception>
    public static byte[] Of(Document document) => WriteAsync(document).GetAwaiter().GetResult();

    private static async Task<byte[]> WriteAsync(Document document)
    {
        var options = new SpreadCheetahOptions
        {
            DefaultFont = new DefaultFont { Name = SheetCells.FontName, Size = SheetCells.FontSize },
            DocumentProperties = null,
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
        };
        using var stream = new MemoryStream();
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options).ConfigureAwait(false);
        var cells = new SheetCells(book);
        var names = new SheetNames();
        List<Fact> sheets = [];
        foreach (DocumentTable table in document.Parts.OfType<DocumentTable>())
        {
            var sheet = new TableSheet(table);
            string name = names.Take(table.Sheet);
            if (!sheet.FitsExcel)
            {
                throw TooLarge(name);
            }

            await sheet.WriteAsync(book, cells, name).ConfigureAwait(false);
            sheets.Add(new Fact(name, $"Table {sheets.Count + 1}. {table.Caption}"));
        }

        var about = new WorksheetOptions();
        about.Column(1).Width = NameWidth;
        about.Column(2).Width = AboutWidth;
        await book.StartWorksheetAsync(SheetNames.About, about).ConfigureAwait(false);
        foreach (StyledCell[] row in AboutRows(document, sheets, cells))
        {
            await book.AddRowAsync(row).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
        return stream.ToArray();
    }

    private static List<StyledCell[]> AboutRows(Document document, List<Fact> sheets, SheetCells cells)
    {
        StyledCell Cell(string text, bool isBold) =>
            SheetCells.Holds(text)
                ? cells.Text(text, new CellLook { IsBold = isBold, Wraps = true })
                : throw TooLarge(SheetNames.About);
        StyledCell[] Row(Fact fact) => [Cell(fact.Name, isBold: true), Cell(fact.Text, isBold: false)];

        List<StyledCell[]> rows =
        [
            Row(new Fact("Project", document.Title)),
            Row(new Fact("Study", document.Subtitle)),
            Row(new Fact("Model", Document.Footer)),
        ];
        void Block(string heading, List<Fact> facts)
        {
            if (facts.Count > 0)
            {
                rows.AddRange([
                    [],
                    [Heading(heading), cells.Heading("")],
                    .. facts.Select(Row),
                ]);
            }
        }

        StyledCell Heading(string text) =>
            SheetCells.Holds(text) ? cells.Heading(text) : throw TooLarge(SheetNames.About);

        Block("Sheets", sheets);

        // Facts and warnings keep the heading that they stand under, which may name the wall that they are about.
        string under = document.Subtitle;
        List<Fact> warnings = [];
        foreach (Part part in document.Parts)
        {
            switch (part)
            {
                case SectionHeading heading:
                    under = heading.Text;
                    break;
                case Facts facts:
                    Block(under, [.. facts.Items]);
                    break;
                case Paragraph { Kind: ParagraphKind.Warning } warning:
                    warnings.Add(new Fact(under, warning.Text));
                    break;
            }
        }

        Block("Warnings", warnings);
        return rows;
    }

    private static IOException TooLarge(string sheet) =>
        new($"the table '{sheet}' is too large for Excel; write .html instead");
}
