using System.Text;

namespace RoadNoiseModel.Formats.Files;

/// <summary>
/// Writes a file whole or not at all, and never over an input. The content goes to a hidden draft beside the file,
/// which takes the file's place only when it is complete.
/// </summary>
public static class OutputFile
{
    /// <summary>Writes a text file in UTF-8, without a byte-order mark, and with lines that end in LF.</summary>
    /// <param name="path">The file to make or replace.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    /// <param name="write">Writes the text. If it throws, the old file stays as it was.</param>
    /// <exception cref="InputException">The file is one of the inputs, or cannot be written.</exception>
    public static void WriteText(string path, IEnumerable<string> inputs, Action<TextWriter> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        Write(path, inputs, stream =>
        {
            var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            using var writer = new StreamWriter(stream, encoding, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
    }

    /// <summary>Writes a binary file.</summary>
    /// <param name="path">The file to make or replace.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    /// <param name="write">Writes the bytes. If it throws, the old file stays as it was.</param>
    /// <exception cref="InputException">The file is one of the inputs, or cannot be written.</exception>
    public static void Write(string path, IEnumerable<string> inputs, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        WriteTogether([new Target(path, write)], inputs);
    }

    /// <summary>Writes files that belong together: none is replaced until all are written.</summary>
    /// <param name="files">The files to make or replace, with their content.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    /// <exception cref="InputException">A file is one of the inputs, or cannot be written.</exception>
    public static void WriteAll(IEnumerable<PendingFile> files, IEnumerable<string> inputs)
    {
        ArgumentNullException.ThrowIfNull(files);
        List<Target> targets = [.. files.Select(file => new Target(file.Path, stream => stream.Write(file.Content)))];
        WriteTogether(targets, inputs);
    }

    /// <summary>Makes a folder and those above it, unless they exist.</summary>
    /// <param name="path">The folder.</param>
    /// <exception cref="InputException">The folder cannot be made.</exception>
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
    /// <param name="path">The file that is to be written.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    /// <exception cref="InputException">The path is empty, a folder, in no folder, or one of the inputs.</exception>
    public static void Check(string path, IEnumerable<string> inputs)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException(path, "the name of the output file is empty");
        }

        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder, not a file");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new InputException(path, "its folder does not exist");
        }

        if (inputs.Any(input => IsSameFile(input, path)))
        {
            throw new InputException(path, "this is an input, and will not be overwritten");
        }
    }

    /// <summary>
    /// Whether two paths lead to one file, by links or, on Windows and macOS, in another letter case.
    /// </summary>
    public static bool IsSameFile(string path, string otherPath) =>
        InputFile.PathComparer.Equals(Resolve(path), Resolve(otherPath));

    private static void WriteTogether(List<Target> targets, IEnumerable<string> inputs)
    {
        foreach (Target target in targets)
        {
            Check(target.Path, inputs);
        }

        List<Draft> drafts = [];
        Draft? inHand = null;
        try
        {
            foreach (Target target in targets)
            {
                inHand = Draft.For(target.Path);
                if (IsDevice(target.Path))
                {
                    WriteToDevice(target);
                }
                else
                {
                    drafts.Add(inHand);
                    inHand.Write(target.Write);
                }
            }

            foreach (Draft draft in drafts)
            {
                inHand = draft;
                draft.ReplaceFile();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = inHand?.WithFileNamed(error.Message) ?? error.Message;
            throw new InputException(inHand?.FilePath ?? "", $"the file cannot be written: {reason}");
        }
        finally
        {
            foreach (Draft draft in drafts)
            {
                draft.DeleteIfLeft();
            }
        }
    }

    /// <summary>A device such as /dev/null cannot be replaced, only written to. /dev/shm holds plain files.</summary>
    private static bool IsDevice(string path) =>
        Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
        && !Resolve(path).StartsWith("/dev/shm/", StringComparison.Ordinal);

    private static void WriteToDevice(Target target)
    {
        using var stream = new FileStream(target.Path, FileMode.Open, FileAccess.Write);
        target.Write(stream);
        stream.Flush();
    }

    /// <summary>The full path, with links to the file and to its folders followed.</summary>
    private static string Resolve(string path)
    {
        string full = Path.GetFullPath(path);
        string? folder = Path.GetDirectoryName(full);
        if (folder is null)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>A file to write, and the way to its content.</summary>
    private sealed record Target(string Path, Action<Stream> Write);

    /// <summary>A hidden file in the folder of the one that it will replace, so that the move is a renaming.</summary>
    private sealed record Draft(string DraftPath, string FilePath)
    {
        public static Draft For(string path)
        {
            string folder = Path.GetDirectoryName(Resolve(path))!;
            return new Draft(Path.Combine(folder, $".{Guid.NewGuid():N}.tmp"), path);
        }

        public void Write(Action<Stream> write)
        {
            using var stream = new FileStream(DraftPath, FileMode.CreateNew);
            write(stream);
            stream.Flush(flushToDisk: true);
        }

        public void ReplaceFile() => File.Move(DraftPath, Resolve(FilePath), overwrite: true);

        public void DeleteIfLeft()
        {
            if (File.Exists(DraftPath))
            {
                File.Delete(DraftPath);
            }
        }

        /// <summary>The system's message names the draft, of which the user knows nothing.</summary>
        public string WithFileNamed(string message) => message.Replace(DraftPath, FilePath, StringComparison.Ordinal);
    }
}
