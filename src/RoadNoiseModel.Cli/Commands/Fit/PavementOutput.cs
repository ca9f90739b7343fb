using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary>
/// The output of a fit that can make a pavement. With <c>-o FILE.rnm</c>, the file gets the pavement's block and the
/// results go to standard output.
/// </summary>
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

    /// <summary><paramref name="blockNamed"/> gives the text of the pavement, from its name.</summary>
    public int Write(
        Results results,
        Func<string, string> blockNamed,
        ParseResult parsed,
        Terminal terminal,
        string[] inputs
    )
    {
        string? path = output.Path(parsed);
        string? givenName = parsed.GetValue(name);
        if (path is null || !OutputFlags.IsScenario(path))
        {
            if (givenName is not null)
            {
                throw new UsageException("--name needs -o FILE.rnm");
            }

            return output.Write(results, parsed, terminal, inputs);
        }

        string pavementName = givenName ?? Path.GetFileNameWithoutExtension(path);
        if (!PavementBlock.CanBeNamed(pavementName))
        {
            throw new UsageException($"'{pavementName}' cannot name a new pavement; choose another with --name");
        }

        // The results come first, so that they are seen even if they make no pavement.
        output.Show(results, parsed, terminal, inputs);
        string text = blockNamed(pavementName);
        CheckThatItLoads(text, path);
        OutputFile.WriteText(path, inputs, writer => writer.Write(text));
        terminal.Error.WriteLine($"Wrote {path}. Use it with: include {ScenarioText.Quote(Path.GetFileName(path))}");
        return ExitCode.Done;
    }

    private static void CheckThatItLoads(string text, string path)
    {
        Diagnostic? error = Scenario
            .Check(text, path)
            .Diagnostics.FirstOrDefault(one => one.Severity == Severity.Error);
        if (error is not null)
        {
            throw new InputException(path, $"not written, because the fit is no usable pavement: {error.Message}");
        }
    }
}
