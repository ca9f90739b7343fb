using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using RoadNoiseModel.Editing;

namespace RoadNoiseModel.Cli.Commands;

internal static class ViewCommand
{
    private const string Description =
        "Show the model in a browser, in plan, section and 3-D, and redraw it on every save.\n"
        + "Example: roadnoise view highway.rnm";

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        var shownCase = new Option<string>("--case") { Description = "The case to start with", HelpName = "NAME" };
        Option<int> port = Flags.Parsed("--port", "N", "The port on this machine [default: any that is free]", text =>
            Flags.Whole(text, 0, ushort.MaxValue)
        );
        Option<bool> noOpen = Flags.Switch("--no-open", "Only print the address, and open no browser");
        var command = new Command("view", Description) { file, shownCase, port, noOpen };
        var engine = new EngineFlags(command);
        command.SetAction(parsed =>
        {
            var options = new ViewerOptions
            {
                Case = parsed.GetValue(shownCase),
                Port = parsed.GetValue(port),
                Prediction = engine.Options(parsed),
            };
            using ScenarioViewer viewer = terminal.During("reading the scenario", () =>
                ScenarioViewer.Start(parsed.GetRequiredValue(file), options)
            );
            terminal.Output.WriteLine(viewer.Address);
            terminal.Output.Flush();
            terminal.Error.WriteLine("The page redraws on every save. Press Ctrl-C to stop.");
            if (terminal.IsInteractive && !parsed.GetValue(noOpen))
            {
                OpenBrowser(viewer.Address, terminal);
            }

            terminal.Cancellation.WaitHandle.WaitOne();
            return ExitCode.Done;
        });
        return command;
    }

    private static void OpenBrowser(Uri address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.WriteLine("No browser could be started; open that address in one.");
        }
    }
}
