using System.CommandLine;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Language;

namespace RoadNoiseModel.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var output = new Option<string>("--output", "-o")
        {
            Description = "A .gpkg, .geojson, .shp, .csv or .xlsx file; with --tnm3, a folder",
            HelpName = "FILE",
            Required = true,
        };
        Option<bool> tnm = Flags.Switch("--tnm3", "Write the model in the TNM 3 CSV layout");
        var command = new Command(
            "export",
            "Write the site for a GIS, or for TNM 3.\nExample: roadnoise export highway.rnm -o site.gpkg"
        )
        {
            file,
            output,
            tnm,
        };
        var chosen = new CaseFlag(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = chosen.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed);
            string path = parsed.GetRequiredValue(output);
            List<PendingFile> files = parsed.GetValue(tnm)
                ? Tnm3(scenario, path, terminal)
                : LayerWriter.Files(
                    path,
                    SiteLayers.Of(scenario.Site, scenario.Units == UnitSystem.Us),
                    scenario.Where
                );
            OutputFile.WriteAll(files, scenario.Files);
            terminal.Error.WriteLine(
                files.Count == 0
                    ? "The site is empty, so nothing was written."
                    : $"Wrote {string.Join(", ", files.Select(written => written.Path))}."
            );
            return ExitCode.Done;
        });
        return command;
    }

    private static List<PendingFile> Tnm3(Scenario scenario, string folder, Terminal terminal)
    {
        var writer = new Tnm3Writer(scenario.Site, scenario.Where.Frame?.Crs.Code);
        writer.Losses.ToList().ForEach(terminal.Error.WriteLine);
        OutputFile.MakeFolder(folder);
        string PathOf(ResultTable table) => Path.Combine(folder, table.Name + ".csv");
        return
        [
            .. writer
                .Tables()
                .Where(table => table.Rows.Count > 0 || File.Exists(PathOf(table)))
                .Select(table => new PendingFile(PathOf(table), CsvTable.Bytes(table))),
        ];
    }
}
