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
    private const int LargestEpsgCode = 99_999_999;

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
            ForeignModel model = terminal.During("reading the model", () =>
                Read(parsed.GetRequiredValue(files), parsed.GetValue(crs))
            );
            return Write(model, parsed.GetValue(output), terminal);
        });
        return command;
    }

    private static ForeignModel Read(string[] paths, string? statedCrs)
    {
        ImmutableArray<string> files = ForeignModel.FindFiles(paths);
        if (files.IsEmpty)
        {
            throw new UsageException("that folder holds no .csv, .xlsx, .xls or .dat file");
        }

        ForeignModel model = ForeignModel.Read(files);
        if (statedCrs is not null)
        {
            return model.WithCrs(ParseCrs(statedCrs));
        }

        return model with
        {
            Notes = [.. model.Notes.Select(WithAdvice)],
        };
    }

    /// <summary>Takes "EPSG:3735", "3735" or "none".</summary>
    private static Crs? ParseCrs(string text)
    {
        if (text == "none")
        {
            return null;
        }

        string code = text.Split(':')[^1];
        return Crs.FromEpsg(Flags.Whole(code, 1, LargestEpsgCode), "--crs");
    }

    private static string WithAdvice(string note) =>
        note == ForeignModel.WebMercatorNote ? $"{note} If they are not, import again with --crs." : note;

    private static int Write(ForeignModel model, string? path, Terminal terminal)
    {
        string sources = string.Join(", ", model.Files.Select(Path.GetFileName));
        string text = ScenarioText.Of(model, $"Imported by 'roadnoise import' from {sources}.");
        if (path is null)
        {
            terminal.Output.Write(text);
        }
        else
        {
            OutputFile.WriteText(path, model.Files, writer => writer.Write(text));
        }

        ShowSummary(model, terminal);

        // The scenario is written first, so that a fault in the model can be mended there.
        ScenarioCheck check = terminal.During("checking the scenario", () => Scenario.Check(text, path ?? "output"));
        ImmutableArray<Diagnostic> errors = [.. check.Diagnostics.Where(found => found.Severity == Severity.Error)];
        if (errors.IsEmpty)
        {
            return ExitCode.Done;
        }

        terminal.Show(errors);
        return ExitCode.BadInput;
    }

    private static void ShowSummary(ForeignModel model, Terminal terminal)
    {
        IEnumerable<string> counts = model
            .Site.Objects.GroupBy(item => item.Kind)
            .Select(kind => $"{kind.Key} x {kind.Count()}");
        terminal.Error.WriteLine($"Read {string.Join(", ", counts)}.");
        foreach (string note in model.Notes)
        {
            terminal.Error.WriteLine(note);
        }
    }
}
