using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Printing;

namespace RoadNoiseModel.Cli.Commands;

internal static class FmtCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var output = new Option<string>("--output", "-o")
        {
            Description = "Write it to this file [default: standard output]",
            HelpName = "FILE",
        };
        Option<bool> write = Flags.Switch("--write", "Replace the file itself");
        Option<bool> check = Flags.Switch("--check", "Write nothing, and fail if the file would change");
        var command = new Command(
            "fmt",
            "Even out a scenario's indentation and spaces, and keep its comments.\n"
                + "Example: roadnoise fmt highway.rnm --write"
        )
        {
            file,
            output,
            write,
            check,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            string? outputPath = parsed.GetValue(output);
            bool replaces = parsed.GetValue(write);
            bool onlyChecks = parsed.GetValue(check);
            bool[] modes = [outputPath is not null, replaces, onlyChecks];
            if (modes.Count(isGiven => isGiven) > 1)
            {
                throw new UsageException("give one of -o, --write and --check");
            }

            if (onlyChecks)
            {
                ThrowIfUnformatted(path);
            }
            else
            {
                Format(path, outputPath, replaces, terminal);
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void ThrowIfUnformatted(string path)
    {
        if (!ScenarioFormatter.IsFormatted(InputFile.ReadText(path), path))
        {
            throw new InputException(path, "it is not formatted; run 'roadnoise fmt' with --write");
        }
    }

    private static void Format(string path, string? outputPath, bool replaces, Terminal terminal)
    {
        string formatted = ScenarioFormatter.Format(InputFile.ReadText(path), path);
        if (replaces)
        {
            OutputFile.WriteText(path, inputs: [], writer => writer.Write(formatted));
        }
        else if (outputPath is not null)
        {
            OutputFile.WriteText(outputPath, inputs: [path], writer => writer.Write(formatted));
        }
        else
        {
            terminal.Output.Write(formatted);
        }
    }
}
