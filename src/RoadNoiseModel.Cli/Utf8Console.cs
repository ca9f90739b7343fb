using System.Text;

namespace RoadNoiseModel.Cli;

/// <summary>
/// A Windows console reads bytes in an old code page, which would garble a name such as "Peña". This makes it read
/// UTF-8 for a while. The shell shares the setting, so it is put back.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding? before;

    public Utf8Console()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            // Without this, .NET cannot name the old code page, and so could not restore it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            before = Console.OutputEncoding;
            TrySet(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        }
    }

    public void Dispose()
    {
        if (before is not null)
        {
            TrySet(before);
        }
    }

    private static void TrySet(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // There is no console.
        }
    }
}
