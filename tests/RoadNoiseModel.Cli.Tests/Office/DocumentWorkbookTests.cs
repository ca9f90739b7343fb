using System.Globalization;
using ExcelDataReader;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RoadNoiseModel.Cli.Tests;

public class DocumentWorkbookTests
{
    [Fact]
    public void Each_table_is_a_sheet_whose_filter_holds_its_data_alone()
    {
        byte[] bytes = DocumentWorkbook.Of(SampleDocument.Study());
        using var file = OfficeFile.Excel(bytes);
        object?[][] rows = Read(bytes, "Receptors", (reader, column) => reader.GetValue(column));

        Assert.Equal(["Walls", "Receptors", "Receptors (2)", "Walls (2)", "About"], file.SheetNames);
        Assert.Equal("A1:P91", file.Sheet("Receptors").GetFirstChild<X.AutoFilter>()!.Reference);
        Assert.Equal(1, file.Sheet("Receptors").Descendants<X.Pane>().Single().VerticalSplit!.Value);
        Assert.Equal(["Area", "Receptor", "Address"], rows[0][..3]);
        Assert.Equal(["Study area 3", "R-90", "1290 Meadowbrook Lane", "Single-family", "B", 1.0], rows[90][..6]);
        Assert.All(rows[91], Assert.Null);
        Assert.Equal(["Study area 1", "Subtotal", null, null, null, 30.0], rows[92][..6]);
        Assert.Equal(90.0, rows[95][5]);
        Assert.Equal("Bold levels approach or exceed the criterion.", rows[97][0]);
    }

    [Fact]
    public void Numbers_are_numbers_and_names_are_text_with_their_marks()
    {
        byte[] bytes = DocumentWorkbook.Of(SampleDocument.Study());
        using var file = OfficeFile.Excel(bytes);
        X.Stylesheet styles = file.Book.WorkbookStylesPart!.Stylesheet!;
        string? TintOf(string place)
        {
            X.Cell cell = file.Sheet("Walls").Descendants<X.Cell>().Single(cell => cell.CellReference == place);
            var format = (X.CellFormat)styles.CellFormats!.ElementAt((int)cell.StyleIndex!.Value);
            var fill = (X.Fill)styles.Fills!.ElementAt((int)format.FillId!.Value);
            return fill.PatternFill!.ForegroundColor?.Rgb;
        }

        object?[][] rows = Read(bytes, "Walls", (reader, column) => reader.GetValue(column));
        Assert.Equal(["007", 600.0, 402_000.0, 2.5, "Too costly"], rows[2]);
        Assert.Equal([null, "FFDFF2E3", "FFFDE3DC"], new[] { "D2", "E2", "E3" }.Select(TintOf));
    }

    [Theory]
    [InlineData(2, 2, true, false, "", "#,##0")]
    [InlineData(2.5, 2, true, false, "", "#,##0.0")]
    [InlineData(2.25, 2, true, false, "", "#,##0.00")]
    [InlineData(2, 1, false, true, "", "+#,##0.0;-#,##0.0;#,##0.0")]
    [InlineData(2, 0, false, false, "$", "\"$\"#,##0")]
    [InlineData(2, 0, false, false, "CHF", "\"CHF \"#,##0")]
    [InlineData(2, 0, false, false, "d\";%", "\"d\"\\\"\";%\"#,##0")]
    public void A_number_has_the_format_of_its_style(
        double number,
        int decimals,
        bool dropsZeros,
        bool isSigned,
        string currency,
        string format
    )
    {
        var style = NumberStyle.Money(currency, decimals) with { DropsLastZeros = dropsZeros, IsSigned = isSigned };
        byte[] bytes = Book(Table("one", TableCell.Of(number, style)));

        Assert.Equal(
            format,
            Read(bytes, "one", (reader, column) => reader.GetNumberFormatString(column, CultureInfo.InvariantCulture))[
                1
            ][0]
        );
    }

    [Fact]
    public void Sheets_get_names_that_Excel_accepts()
    {
        string thirty = new('w', 30);
        string[] wanted =
        [
            "a/b[c]:*?\\d",
            "'quoted'",
            "history",
            "ABOUT",
            "",
            "Wall",
            "wall",
            thirty + "'s",
            thirty + "🚚",
        ];
        using var file = OfficeFile.Excel(Book([.. wanted.Select(name => Table(name, TableCell.Empty))]));

        Assert.Equal(
            [
                "a b c     d",
                "quoted",
                "history (2)",
                "ABOUT (2)",
                "Table",
                "Wall",
                "wall (2)",
                thirty,
                thirty[..27] + " (2)",
            ],
            file.SheetNames[..^1]
        );
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        byte[] bytes = DocumentWorkbook.Of(SampleDocument.AllSaying(SampleDocument.Odd));
        using var file = OfficeFile.Excel(bytes);
        object?[][] rows = Read(bytes, file.SheetNames[0], (reader, column) => reader.GetValue(column));

        Assert.Equal([SampleDocument.OddAsRead, SampleDocument.OddAsRead, 5.0], rows[1]);
        Assert.All(file.SheetNames, name => Assert.Empty(file.Sheet(name).Descendants<X.CellFormula>()));
    }

    [Fact]
    public void The_last_sheet_says_what_the_others_are()
    {
        byte[] bytes = DocumentWorkbook.Of(SampleDocument.Study());
        object?[][] rows = Read(bytes, "About", (reader, column) => reader.GetValue(column));
        string[] lines = [.. rows.Select(row => $"{row[0]}: {row[1]}")];

        Assert.Equal("Project: Route 9 Widening", lines[0]);
        Assert.Contains($"Model: {Document.Footer}", lines);
        Assert.Contains("Receptors (2): Table 3. Levels at receptors", lines);
        Assert.Contains("Design year: 2045", lines);
        Assert.Equal("Summary: Two receivers lie outside the terrain, and so their ground is a guess.", lines[^1]);
    }

    [Fact]
    public void What_Excel_cannot_hold_is_refused()
    {
        Assert.NotEmpty(Book(Table("long", new TableCell(new string('x', 32_767)))));
        IOException error = Assert.Throws<IOException>(() =>
            Book(Table("long", new TableCell(new string('x', 32_768))))
        );
        Assert.Equal("the table 'long' is too large for Excel; write .html instead", error.Message);

        DocumentTable table = Table("many", TableCell.Empty);
        RowGroup many = new(null, [.. Enumerable.Repeat(table.Groups[0].Rows[0], 1_048_576)]);
        Assert.Throws<IOException>(() => Book(table with { Groups = [many] }));
        Assert.Throws<IOException>(() => Book(new Paragraph(new string('x', 32_768), ParagraphKind.Warning)));
    }

    private static DocumentTable Table(string sheet, TableCell cell) =>
        new(sheet, "", [new TableColumn("Value")], [new RowGroup(null, [new TableRow([cell])])]);

    private static byte[] Book(params Part[] parts)
    {
        var document = new Document("", "");
        document.Add(parts);
        return DocumentWorkbook.Of(document);
    }

    /// <summary>Something of each cell of a sheet, as another library reads it.</summary>
    private static object?[][] Read(byte[] bytes, string sheet, Func<IExcelDataReader, int, object?> read)
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
        while (reader.Name != sheet)
        {
            Assert.True(reader.NextResult(), $"There is no sheet '{sheet}'.");
        }

        List<object?[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => read(reader, column))]);
        }

        return [.. rows];
    }
}
