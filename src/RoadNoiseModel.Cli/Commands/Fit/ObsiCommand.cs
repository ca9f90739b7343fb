using System.CommandLine;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary><c>roadnoise fit obsi</c>.</summary>
internal sealed class ObsiCommand
{
    private readonly Command command = new(
        "obsi",
        "Average on-board sound intensity runs, and compare them with a reference.\n"
            + "Example: roadnoise fit obsi runs.csv --test-tire srtt --against control.csv -o trial.rnm"
    );

    private readonly Argument<string> file = new("TABLE")
    {
        Description = "A row for each run and a column for each band, or the columns run,band_hz,level_dba",
    };

    private readonly Option<string> against = new("--against")
    {
        Description =
            "A built-in OBSI pavement, or a table of runs on dense asphalt with the same tire [default: obsi_dgac]",
        HelpName = "NAME|TABLE",
    };

    private readonly Option<string> testTyre = new("--test-tire", "--test-tyre")
    {
        Description = "The tire that was used, such as srtt or aquatred",
        HelpName = "NAME",
    };

    private readonly Terminal terminal;
    private readonly PavementOutput output;

    private ObsiCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(against);
        command.Add(testTyre);
        output = new PavementOutput(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new ObsiCommand(terminal).command;

    private ObsiReference ReferenceNamed(string name) =>
        Path.HasExtension(name)
            ? ObsiReference.FromRuns(name, ObsiFile.Read(name, terminal.WarnOfFile))
            : ObsiReference.FromPavement(PavementNames.Find(ObsiReference.BuiltInPavements, name));

    private int Run(ParseResult parsed)
    {
        var table = new FieldTable(parsed.GetRequiredValue(file));
        ImmutableArray<ObsiRun> runs = ObsiFile.Read(table.Path, terminal.WarnOfFile);
        ObsiOptions options = Options(parsed, table);
        ObsiResult result = table.Study(terminal, progress =>
            ObsiStudy.Run(runs, options, progress, terminal.Cancellation)
        );

        Results results = ObsiResults.Of(result);
        if (result.TestTyreIsAssumed)
        {
            results.Notes.Add(
                $"No --test-tire is given; it is taken to be '{result.TestTyre}', as for the reference. "
                    + "Today's standard tire is 'srtt'."
            );
        }

        bool referenceIsFile = result.Reference.Pavement is null;
        string[] inputs = referenceIsFile ? [table.Path, result.Reference.Name] : [table.Path];
        return output.Write(results, name => PavementBlock.OfObsi(result, name, table.Path), parsed, terminal, inputs);
    }

    private ObsiOptions Options(ParseResult parsed, FieldTable table)
    {
        var options = new ObsiOptions { TestTyre = parsed.GetValue(testTyre) };
        if (parsed.GetValue(against) is { } name)
        {
            options = options with { Reference = ReferenceNamed(name) };
        }

        ObsiReference reference = options.Reference;
        if (!reference.IsComparableWith(options.TestTyre))
        {
            throw table.Fault(
                $"'{reference.Name}' was measured with the tire '{reference.TestTyre}', not '{options.TestTyre}'; "
                    + "give --against a table of runs on dense asphalt with your tire"
            );
        }

        return options;
    }
}
