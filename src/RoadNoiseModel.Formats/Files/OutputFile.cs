using System.Text;

namespace RoadNoiseModel.Formats.Files;

/// <summary>Writes a file whole or not at all, and never over an input.</summary>
internal static class OutputFile
{
    public static void WriteText(string path, IEnumerable<string> inputs, Action<TextWriter> write) =>
        Write(path, inputs, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });

    public static void Write(string path, IEnumerable<string> inputs, Action<Stream> write) =>
        WriteAll([(path, write)], inputs);

    /// <summary>Files that belong together: none is replaced until all are written.</summary>
    public static void WriteAll(IEnumerable<PendingFile> files, IEnumerable<string> inputs) =>
        WriteAll(
            [.. files.Select(file => (file.Path, (Action<Stream>)(stream => stream.Write(file.Content))))],
            inputs
        );

    public static void MakeFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, $"the folder cannot be made: {error.Message}");
        }
    }

    /// <summary>Refuses a hopeless path at once, before any long work.</summary>
    public static void Check(string path, IEnumerable<string> inputs)
    {
        string? problem =
            string.IsNullOrWhiteSpace(path) ? "the name of the output file is empty"
            : Directory.Exists(path) ? "this is a folder, not a file"
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "its folder does not exist"
            : inputs.Any(input =>
                Resolve(input)
                    .Equals(
                        Resolve(path),
                        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
                    )
            )
                ? "this is an input, and will not be overwritten"
            : null;
        if (problem is not null)
        {
            throw new InputException(path, problem);
        }
    }

    private static void WriteAll(List<(string Path, Action<Stream> Write)> files, IEnumerable<string> inputs)
    {
        files.ForEach(file => Check(file.Path, inputs));
        List<(string Draft, string Path)> drafts = [];
        (string draft, string path) = ("?", "");
        try
        {
            foreach ((string wanted, Action<Stream> write) in files)
            {
                // A device such as /dev/null cannot be replaced, only written to.
                bool isDevice =
                    Path.GetFullPath(wanted).StartsWith("/dev/", StringComparison.Ordinal)
                    && !Resolve(wanted).StartsWith("/dev/shm/", StringComparison.Ordinal);
                (draft, path) = (
                    Path.Combine(Path.GetDirectoryName(Resolve(wanted))!, $".{Guid.NewGuid():N}.tmp"),
                    wanted
                );
                drafts.AddRange(isDevice ? [] : [(draft, path)]);
                using FileStream stream = isDevice
                    ? new FileStream(path, FileMode.Open, FileAccess.Write)
                    : new FileStream(draft, FileMode.CreateNew);
                write(stream);
                stream.Flush(flushToDisk: !isDevice);
            }

            foreach ((string Draft, string Path) whole in drafts)
            {
                (draft, path) = whole;
                File.Move(draft, Resolve(path), overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                $"the file cannot be written: {error.Message.Replace(draft, path, StringComparison.Ordinal)}"
            );
        }
        finally
        {
            drafts.FindAll(left => File.Exists(left.Draft)).ForEach(left => File.Delete(left.Draft));
        }
    }

    /// <summary>The full path, with links to the file and to its folders followed.</summary>
    private static string Resolve(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }
}
