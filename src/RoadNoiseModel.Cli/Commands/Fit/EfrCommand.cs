using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary><c>roadnoise fit efr</c>.</summary>
internal sealed class EfrCommand
{
    private readonly Command command = new(
        "efr",
        "Find flow resistivity from two-microphone level differences (ANSI S1.18 geometry A).\n"
            + "Example: roadnoise fit efr tones.csv --normalize old_lot -o porous.rnm"
    );

    private readonly Argument<string> file = new("TABLE")
    {
        Description =
            "Upper minus lower microphone: band_hz,difference_db with optional surface and run, "
            + "or a column for each surface",
    };

    private readonly Option<string> normalise = new("--normalize", "--normalise")
    {
        Description = "The surface that is old asphalt, or the decibels to add to every peak, as 4dB",
        HelpName = "SURFACE|DB",
    };

    private readonly Option<string> basePavement = new("--base")
    {
        Description = "The built-in pavement that gets the EFR [default: average]",
        HelpName = "NAME",
    };

    private readonly Terminal terminal;
    private readonly PavementOutput output;

    private EfrCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(normalise);
        command.Add(basePavement);
        output = new PavementOutput(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new EfrCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        var table = new FieldTable(parsed.GetRequiredValue(file));
        Pavement? basis = PavementNames.BuiltIn(parsed.GetValue(basePavement));
        ImmutableArray<SurfaceCurves> surfaces = CurveFile.ReadLevelDifferences(table.Path, terminal.WarnOfFile);
        EfrOptions options = Options(parsed, surfaces, table);
        EfrResult result = table.Study(terminal, progress =>
            EfrStudy.Run(surfaces, options, progress, terminal.Cancellation)
        );

        Results results = EfrResults.Of(result);
        if (result.Normalisation is null)
        {
            results.Notes.Add(
                "Not normalized. Measured peaks fall short of theory, so a pavement's EFR comes out too low; "
                    + "measure old asphalt too, and name it with --normalize."
            );
        }

        string Block(string name) => table.NamingFaults(() => PavementBlock.OfEfr(result, name, table.Path, basis));
        return output.Write(results, Block, parsed, terminal, [table.Path]);
    }

    private EfrOptions Options(ParseResult parsed, ImmutableArray<SurfaceCurves> surfaces, FieldTable table)
    {
        if (parsed.GetValue(normalise) is not { } text)
        {
            return new EfrOptions();
        }

        string[] names = [.. surfaces.Select(surface => surface.Name)];
        if (Names.Known(text, names) is { } surface)
        {
            return new EfrOptions { OldAsphalt = surface };
        }

        if (text.EndsWith("dB", StringComparison.OrdinalIgnoreCase))
        {
            return new EfrOptions { Normalisation = Flags.Value(text, Measure.Change, units: null) };
        }

        throw table.Fault(Spelling.Unknown("surface", text, names));
    }
}
