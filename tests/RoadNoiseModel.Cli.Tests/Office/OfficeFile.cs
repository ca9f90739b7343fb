using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>A Word document or a workbook, as the Open XML SDK reads it. Only a valid one opens.</summary>
internal sealed class OfficeFile : IDisposable
{
    private readonly OpenXmlPackage package;

    private OfficeFile(OpenXmlPackage package)
    {
        this.package = package;
        IEnumerable<ValidationErrorInfo> errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(
            package
        );
        string[] faults = [.. errors.Select(error => $"{error.Part?.Uri} {error.Path?.XPath}: {error.Description}")];
        Assert.True(faults.Length == 0, string.Join('\n', faults.Take(10)));
    }

    public MainDocumentPart Main => ((WordprocessingDocument)package).MainDocumentPart!;

    public WorkbookPart Book => ((SpreadsheetDocument)package).WorkbookPart!;

    public Body Body => Main.Document!.Body!;

    public string[] Headings => Texts("Heading1", "Heading2");

    /// <summary>Of tables and figures, with their numbers.</summary>
    public string[] Captions => Texts("Caption");

    public string[] SheetNames => [.. Sheets.Select(sheet => sheet.Name!.Value!)];

    private IEnumerable<DocumentFormat.OpenXml.Spreadsheet.Sheet> Sheets =>
        Book.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>();

    public static OfficeFile Word(byte[] bytes) => new(WordprocessingDocument.Open(new MemoryStream(bytes), false));

    public static OfficeFile Excel(byte[] bytes) => new(SpreadsheetDocument.Open(new MemoryStream(bytes), false));

    /// <summary>What a reader sees of it, and so without the codes of fields.</summary>
    public static string TextOf(OpenXmlElement element) =>
        string.Concat(element.Descendants<Text>().Select(text => text.Text));

    public static string? StyleOf(Paragraph paragraph) => paragraph.ParagraphProperties?.ParagraphStyleId?.Val;

    /// <summary>The text of each page of a Word document, as LibreOffice prints it.</summary>
    public static string[] PrintedPages(byte[] bytes)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["study.docx"], bytes);
        string profile = $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}";
        Tool.Run(
            "soffice",
            [profile, "--headless", "--convert-to", "pdf", "--outdir", folder.Path, folder["study.docx"]]
        );
        return Tool.Run("pdftotext", ["-layout", folder["study.pdf"], "-"]).Split('\f')[..^1];
    }

    /// <summary>The paragraphs in some styles, apart from those within tables, figures and the contents.</summary>
    public string[] Texts(params string[] styles) =>
        [.. Body.Elements<Paragraph>().Where(paragraph => styles.Contains(StyleOf(paragraph))).Select(TextOf)];

    /// <summary>The first table whose caption holds a text.</summary>
    public Table Table(string caption) =>
        Body.Elements<Table>()
            .First(table => TextOf(table.PreviousSibling()!).Contains(caption, StringComparison.Ordinal));

    /// <summary>That table's rows, headings first. Empty cells follow a merged one, so columns line up.</summary>
    public string[][] Cells(string caption)
    {
        static IEnumerable<string> Spread(TableCell cell) =>
            [TextOf(cell), .. Enumerable.Repeat("", (cell.TableCellProperties?.GridSpan?.Val ?? 1) - 1)];

        return
        [
            .. Table(caption)
                .Elements<TableRow>()
                .Select(row => row.Elements<TableCell>().SelectMany(Spread).ToArray()),
        ];
    }

    public DocumentFormat.OpenXml.Spreadsheet.Worksheet Sheet(string name) =>
        ((WorksheetPart)Book.GetPartById(Sheets.Single(sheet => sheet.Name == name).Id!)).Worksheet!;

    public void Dispose() => package.Dispose();
}
