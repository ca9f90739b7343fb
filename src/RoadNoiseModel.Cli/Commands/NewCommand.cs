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
            string path = WithExtension(parsed.GetValue(output) ?? parsed.GetValue(file) ?? "site.rnm");
            WriteStarter(path);
            terminal.Error.WriteLine($"Wrote {path}. Edit it, and then: roadnoise run {path}");
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A name that exists is left alone, so that a folder is refused as a folder.</summary>
    private static string WithExtension(string path) =>
        Path.HasExtension(path) || Path.Exists(path) ? path : $"{path}.rnm";

    private static void WriteStarter(string path)
    {
        if (File.Exists(path))
        {
            throw new InputException(path, "this file exists, and will not be overwritten; give another name");
        }

        using Stream starter = typeof(NewCommand).Assembly.GetManifestResourceStream("starter.rnm")!;
        OutputFile.Write(path, inputs: [], starter.CopyTo);
    }
}
