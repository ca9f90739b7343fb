using System.CommandLine;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Maps;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands.Report;

internal sealed class ReportCommand
{
    private readonly Command command = new(
        "report",
        "Write the noise study as a page, a Word document or a workbook.\n"
            + "Example: roadnoise report widening.rnm -o study.docx"
    );
    private readonly Argument<string> file = Flags.Scenario();
    private readonly Option<string[]> output = new("--output", "-o")
    {
        Description = "The .html, .docx or .xlsx file to write; repeat it for several",
        HelpName = "FILE",
        Required = true,
    };
    private readonly Option<string[]> aerials = new("--aerial")
    {
        Description = "A GeoTIFF, or an image with a world file, to lay beneath the plan; repeat it for tiles",
        HelpName = "FILE",
    };
    private readonly Option<string> spacing = new("--spacing")
    {
        Description = "The cell size behind the contours [default: what takes some seconds]",
        HelpName = "LENGTH",
    };
    private readonly Option<string[]> pavements = Flags.List(
        "--pavement",
        "LIST",
        "Compare these pavements, and design the walls on each "
            + "[default: compare average, ogac, pcc, and those that the scenario defines or uses]",
        text => text
    );
    private readonly Option<bool> noMap = Flags.Switch("--no-map", "Leave out the contours");
    private readonly Option<bool> noDesign = Flags.Switch(
        "--no-design",
        "Choose no heights, and judge the proposed walls that are drawn with some"
    );
    private readonly Terminal terminal;
    private readonly DesignFlags design;
    private readonly CaseFlag chosenCase;
    private readonly CaseFlag existingCase;
    private readonly WeatherFlags weather;
    private readonly EngineFlags engine;

    private ReportCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        Option[] options = [output, aerials, spacing, pavements, noMap, noDesign];
        Array.ForEach(options, command.Add);
        design = new DesignFlags(command);
        chosenCase = new CaseFlag(
            command,
            description: "The case to judge and design for [default: the last with a proposed wall, else the last]"
        );
        existingCase = CaseFlag.Existing(command);
        weather = new WeatherFlags(command, judges: true);
        engine = new EngineFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new ReportCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario whole = terminal.Load(parsed.GetRequiredValue(file));
        Scenario scenario = whole.In(
            chosenCase.Given(whole, parsed) ?? StudyReport.UsualCase(whole, design.Barrier(parsed))
        );
        ReportFile[] files = [.. parsed.GetRequiredValue(output).Distinct().Select(path => new ReportFile(path))];
        ReportOptions options = Options(parsed, scenario, files);
        string[] inputs = [.. scenario.Files, .. options.Aerials.SelectMany(photo => photo.Files)];
        Array.ForEach(files, one => OutputFile.Check(one.Path, inputs));
        string? wallPath = design.WallPath(parsed, scenario, files.Select(one => one.Path));

        ReportResult report = Make(whole, options);
        List<PendingFile> pending = [.. files.Select(one => one.Of(report))];
        if (wallPath is not null)
        {
            const string NoWall = "--wall has nothing to write, since no wall is designed or checked";
            pending.AddRange(WallTable.Files(wallPath, scenario, report.Design ?? throw new UsageException(NoWall)));
        }

        OutputFile.WriteAll(pending, inputs);
        terminal.Warn(report.Warnings);
        foreach (string path in files.Select(one => one.Path).Append(wallPath).OfType<string>())
        {
            terminal.Error.WriteLine($"Wrote {path}.");
        }

        return ExitCode.Done;
    }

    private ReportOptions Options(ParseResult parsed, Scenario scenario, ReportFile[] files)
    {
        if (parsed.GetValue(noDesign))
        {
            design.RefuseLimits(parsed, noDesign);
        }

        return new ReportOptions
        {
            Case = scenario.CaseName,
            ExistingCase = existingCase.Given(scenario, parsed)?.Name,
            Pavements = [.. parsed.Given(pavements)?.Select(scenario.Pavement) ?? []],
            HasMap = !parsed.GetValue(noMap) && files.Any(one => one.HasFigures),
            MapSpacing = parsed.Length(spacing, Measure.Spacing, scenario.Units),
            Aerials = [.. parsed.Given(aerials)?.Select(path => AerialPhoto.Open(path, scenario.Where)) ?? []],
            HasDesign = !parsed.GetValue(noDesign),
            Design = design.Options(parsed, scenario),
            Weather = weather.Choice(parsed, scenario),
            Prediction = engine.Options(parsed),
        };
    }

    private ReportResult Make(Scenario scenario, ReportOptions options)
    {
        try
        {
            return terminal.Watch(progress => StudyReport.Run(scenario, options, progress, terminal.Cancellation));
        }
        catch (TooManyCellsException error)
        {
            throw new UsageException(
                Invariant($"that --spacing makes {error.Cells:N0} cells, ")
                    + Invariant($"which is past the limit of {error.Limit:N0} for a report")
            );
        }
    }
}
