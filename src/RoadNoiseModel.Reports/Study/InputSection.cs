using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Diagnostics;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The section of a report that lets someone else repeat it: its files, and what is doubtful in them.
/// </summary>
internal static class InputSection
{
    public static void Add(Document document, ReportJob job)
    {
        Scenario scenario = job.Scenario;
        string folder = Path.GetDirectoryName(Path.GetFullPath(scenario.Path))!;
        document.Section("Input files");
        document.Add(
            new TableMaker<string>(
                scenario.Files.Concat(job.Options.Aerials.SelectMany(photo => photo.Files)).Distinct()
            )
                .Text("File", file => Path.GetRelativePath(folder, file))
                .Text("SHA-256", InputFile.Hash)
                .Build("Files", "The files that this study was made from")
        );
        if (!scenario.Warnings.IsEmpty)
        {
            document.Add(
                new TableMaker<Diagnostic>(scenario.Warnings)
                    .Text("Place", warning => $"{Path.GetFileName(warning.File)}, line {warning.Line}")
                    .Text("Code", warning => warning.Code)
                    .Text("Message", warning => Words.Capitalized(warning.Message))
                    .Build("Warnings", "Warnings on those files")
            );
        }
    }
}
