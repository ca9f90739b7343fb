using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Syntax;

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
        Option<bool> write = Flags.Switch("--write", "Replace the file itself"),
            check = Flags.Switch("--check", "Write nothing, and fail if the file would change");
        var command = new Command(
            "fmt",
            "Even out a scenario's indentation and spaces, and keep its comments.\nExample: roadnoise fmt highway.rnm --write"
        )
        {
            file,
            output,
            write,
            check,
        };
        command.SetAction(parsed =>
        {
            if (
                new[] { parsed.GetValue(output) is not null, parsed.GetValue(write), parsed.GetValue(check) }.Count(
                    isGiven => isGiven
                ) > 1
            )
            {
                throw new UsageException("give one of -o, --write and --check");
            }

            string path = parsed.GetRequiredValue(file),
                text = InputFile.ReadText(path),
                formatted = ScenarioFormatter.Format(new SourceText(path, text));
            if (parsed.GetValue(check))
            {
                return formatted == text.ReplaceLineEndings("\n")
                    ? ExitCode.Done
                    : throw new InputException(path, "it is not formatted; run 'roadnoise fmt' with --write");
            }

            if ((parsed.GetValue(write) ? path : parsed.GetValue(output)) is { } target)
            {
                OutputFile.WriteText(target, parsed.GetValue(write) ? [] : [path], writer => writer.Write(formatted));
            }
            else
            {
                terminal.Output.Write(formatted);
            }

            return ExitCode.Done;
        });
        return command;
    }
}
