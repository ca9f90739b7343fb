using System.CommandLine;
using RoadNoiseModel.Editing;

namespace RoadNoiseModel.Cli.Commands;

internal static class LspCommand
{
    private const string Description =
        "Serve an editor on standard input and output, by the Language Server Protocol.\nExample: roadnoise lsp";

    public static Command Create(Terminal terminal)
    {
        // Some editors add this to every server's command line.
        var stdio = new Option<bool>("--stdio") { Hidden = true };
        var command = new Command("lsp", Description) { stdio };
        command.SetAction(_ =>
        {
            using Stream input = Console.OpenStandardInput();
            using Stream output = Console.OpenStandardOutput();
            bool wasShutDown = LanguageServer.RunAsync(input, output, terminal.Cancellation).GetAwaiter().GetResult();
            return wasShutDown ? ExitCode.Done : ExitCode.BadInput;
        });
        return command;
    }
}
