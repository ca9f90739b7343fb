using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Description = "The scenario to write [default: site.rnm]",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = new Option<string>("--output", "-o") { Description = "The same as FILE", HelpName = "FILE" };
        var command = new Command(
            "new",
            "Write a commented scenario to start from.\nExample: roadnoise new highway.rnm"
        )
        {
            file,
            output,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetValue(output) ?? parsed.GetValue(file) ?? "site.rnm";
            path = Path.HasExtension(path) || Path.Exists(path) ? path : path + ".rnm";
            using Stream starter = typeof(NewCommand).Assembly.GetManifestResourceStream("starter.rnm")!;
            OutputFile.Write(
                File.Exists(path)
                    ? throw new InputException(path, "this file exists, and will not be overwritten; give another name")
                    : path,
                [],
                starter.CopyTo
            );
            terminal.Error.WriteLine($"Wrote {path}. Edit it, and then: roadnoise run {path}");
            return ExitCode.Done;
        });
        return command;
    }
}
