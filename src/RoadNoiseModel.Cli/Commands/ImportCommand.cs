using System.CommandLine;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Printing;

namespace RoadNoiseModel.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "TNM 2.5 tables in Excel or CSV, TNM 3 CSV files, STAMINA input, or a folder of them",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The scenario to write [default: standard output]",
            HelpName = "FILE",
        };
        var crs = new Option<string>("--crs")
        {
            Description = "The system that the coordinates are in, or 'none'",
            HelpName = "EPSG:CODE",
        };
        var command = new Command(
            "import",
            "Turn a TNM or STAMINA model into a scenario.\nExample: roadnoise import input-tables.xlsx -o highway.rnm"
        )
        {
            files,
            output,
            crs,
        };
        command.SetAction(parsed =>
        {
            string[] inputs =
            [
                .. parsed.GetRequiredValue(files).SelectMany(path => Directory.Exists(path) ? TablesIn(path) : [path]),
            ];
            ForeignModel model = ForeignModel.Read(
                inputs.Length > 0
                    ? inputs
                    : throw new UsageException("that folder holds no .csv, .xlsx, .xls or .dat file")
            );
            if (parsed.GetValue(crs) is { } stated)
            {
                model.Epsg =
                    stated == "none"
                        ? null
                        : Crs.FromEpsg(Flags.Whole(stated.Split(':')[^1], 1, 99_999_999), "--crs").Code;
            }
            else if (model.Epsg == Crs.WebMercator)
            {
                model.Note(
                    "Assumed: x and y look like Web Mercator metres, and are reprojected to true scale. If they are not, import again with --crs."
                );
            }

            string? path = parsed.GetValue(output);
            string text = new SiteText(model).Text(
                $"Imported by 'roadnoise import' from {string.Join(", ", inputs.Select(Path.GetFileName))}."
            );
            if (path is null)
            {
                terminal.Output.Write(text);
            }
            else
            {
                OutputFile.WriteText(path, inputs, writer => writer.Write(text));
            }

            terminal.Error.WriteLine(
                $"Read {string.Join(", ", model.Site.Objects.CountBy(item => item.Kind).Select(kind => $"{kind.Key} x {kind.Value}"))}."
            );
            model.Notes.ForEach(terminal.Error.WriteLine);

            // The scenario is kept, so that a fault in the model can be mended there.
            ImmutableArray<Diagnostic> errors =
            [
                .. Scenario.Check(text, path ?? "output").Diagnostics.Where(found => found.Severity == Severity.Error),
            ];
            return errors.IsEmpty ? ExitCode.Done : throw new ScenarioException(errors);
        });
        return command;
    }

    private static IEnumerable<string> TablesIn(string folder) =>
        Directory
            .EnumerateFiles(folder)
            .Where(path =>
                Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".XLSX" or ".XLS" or ".DAT"
                && !Path.GetFileName(path).StartsWith('~')
            )
            .Order(StringComparer.Ordinal);
}
