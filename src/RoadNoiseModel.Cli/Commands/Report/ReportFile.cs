using System.Text;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands.Report;

/// <summary>A file that a report is to be written to. Any name that claims no other format gets the page.</summary>
internal sealed class ReportFile
{
    private static readonly string[] OtherFormats = [".rnm", ".pdf", ".csv", ".json", ".odt", ".ods"];

    public ReportFile(string path)
    {
        Path = path;
        if (OtherFormats.Any(Is))
        {
            string advice = Is(".pdf") ? "; print the page or the document to get a PDF" : "";
            throw new UsageException($"a report is written as .html, .docx or .xlsx{advice}");
        }
    }

    public string Path { get; }

    public bool HasFigures => !Is(".xlsx");

    public PendingFile Of(ReportResult report)
    {
        if (Is(".docx"))
        {
            return new PendingFile(Path, report.Word());
        }

        return new PendingFile(Path, Is(".xlsx") ? report.Workbook() : Encoding.UTF8.GetBytes(report.Html));
    }

    private bool Is(string extension) => OutputFlags.HasExtension(Path, extension);
}
