using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>A finished <see cref="StudyReport"/>, which can be had as a page, a Word document or a workbook.</summary>
public sealed record ReportResult
{
    private readonly Lazy<string> html;

    internal ReportResult(Document document)
    {
        Document = document;
        html = new Lazy<string>(() => Page.Of(document));
    }

    /// <summary>The whole page, which needs no other file and no network. Save it as UTF-8.</summary>
    public string Html => html.Value;

    /// <summary>Sentences that cast doubt on its impacts, verdicts and contours. The report has them too.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The walls that it designed or checked; null if there are none.</summary>
    public DesignResult? Design { get; internal init; }

    internal Document Document { get; }

    /// <summary>The bytes of a .docx file with the same headings, text, tables and figures.</summary>
    public byte[] Word() => WordDocument.Of(Document);

    /// <summary>The bytes of an .xlsx file with a sheet for each table.</summary>
    /// <exception cref="IOException">A table is too large for Excel.</exception>
    public byte[] Workbook() => DocumentWorkbook.Of(Document);
}
