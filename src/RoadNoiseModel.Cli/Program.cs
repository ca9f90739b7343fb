using System.Runtime.InteropServices;
using System.Text;
using RoadNoiseModel.Cli;

WarmUp.Start(args);
using var cancellation = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    // The first signal lets the work end tidily; a second one ends the process.
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var console = new Utf8Console();
var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };
try
{
    return App.Run(args, new Terminal(output, Console.Error, !Console.IsErrorRedirected, cancellation.Token));
}
catch (Exception error) when (Environment.GetEnvironmentVariable("ROADNOISE_TRACE") is null)
{
    Exception cause = error.GetBaseException();
    if (cause is OutOfMemoryException)
    {
        Console.Error.WriteLine("roadnoise: error: this needs more memory than there is");
    }
    else
    {
        Console.Error.WriteLine($"roadnoise: error: this is a fault in the program: {cause.Message}");
        Console.Error.WriteLine("To report it, run it again with ROADNOISE_TRACE=1.");
    }

    return ExitCode.BadInput;
}
