using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary>The output of a fit that can make a pavement: <c>-o FILE.rnm</c> gets the block, and the results go to standard output.</summary>
internal sealed class PavementOutput
{
    private readonly Option<string> name = new("--name")
    {
        Description = "The pavement's name [default: that of the .rnm file]",
        HelpName = "NAME",
    };
    private readonly OutputFlags output;

    public PavementOutput(Command command)
    {
        command.Add(name);
        output = new OutputFlags(
            command,
            "Write the results to this file; a .rnm file gets a pavement block instead",
            hasCharts: true
        );
    }

    /// <summary><paramref name="block"/> is given the pavement's name.</summary>
    public int Write(
        Results results,
        Func<string, string> block,
        ParseResult parsed,
        Terminal terminal,
        params string[] inputs
    )
    {
        if (output.Path(parsed) is not { } path || !OutputFlags.IsScenario(path))
        {
            return parsed.GetValue(name) is null
                ? output.Write(results, parsed, terminal, inputs)
                : throw new UsageException("--name needs -o FILE.rnm");
        }

        string chosen = parsed.GetValue(name) ?? Path.GetFileNameWithoutExtension(path);
        if (PavementCatalogue.Find(chosen) is not null || string.IsNullOrWhiteSpace(chosen))
        {
            throw new UsageException($"'{chosen}' cannot name a new pavement; choose another with --name");
        }

        // The results come first, so that they are seen even if they make no pavement.
        output.Show(results, parsed, terminal, inputs);
        string text = block(chosen);
        if (
            Scenario
                .Check(text, path)
                .Diagnostics.FirstOrDefault(fault => fault.Severity == Language.Diagnostics.Severity.Error) is
            { } fault
        )
        {
            throw new Formats.InputException(
                path,
                $"not written, because the fit is no usable pavement: {fault.Message}"
            );
        }

        OutputFile.WriteText(path, inputs, writer => writer.Write(text));
        terminal.Error.WriteLine($"Wrote {path}. Use it with: include {ScenarioText.Quote(Path.GetFileName(path))}");
        return ExitCode.Done;
    }
}
