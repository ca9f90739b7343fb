using System.Security.Cryptography;
using System.Text;

namespace RoadNoiseModel.Formats.Files;

/// <summary>Opens the files that users give, and says what is wrong when one cannot be read.</summary>
public static class InputFile
{
    /// <summary>A file is held in memory whole, and a larger one is likely the wrong file.</summary>
    private const long LargestMegabytes = 256;

    private const long LargestBytes = LargestMegabytes * 1024 * 1024;

    private const int BlockBytes = 64 * 1024;

    /// <summary>How many files of a folder are searched for a misspelt name, so that a huge one is no delay.</summary>
    private const int MostNamesSearched = 2000;

    private const int MostNamesListed = 10;

    /// <summary>Tells whether two full paths are one file. Windows and macOS ignore letter case.</summary>
    internal static StringComparer PathComparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>Reads a text file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.</summary>
    /// <param name="path">The file, of at most 256 MB.</param>
    /// <returns>Its text, with its line endings as they are.</returns>
    /// <exception cref="InputException">The file is missing, unreadable, too large, or not text.</exception>
    public static string ReadText(string path) => Decode(ReadBytes(path), path);

    /// <summary>Finds the SHA-256 of a file, by which a report or a cache can tell whether it has changed.</summary>
    /// <param name="path">The file, of any size.</param>
    /// <returns>64 hexadecimal digits in lower case.</returns>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static string Hash(string path)
    {
        return Library.Call(path, "file", () =>
        {
            using FileStream file = OpenShared(path);
            return Convert.ToHexStringLower(SHA256.HashData(file));
        });
    }

    internal static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder, not a file");
        }

        try
        {
            return ReadWithinLimit(path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, $"there is no such file{HintFromFolder(path)}");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException(path, $"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>Refuses a file that is not there, for a library that opens it itself.</summary>
    internal static void Require(string path)
    {
        if (!File.Exists(path))
        {
            // The attempt fails, and says why.
            ReadBytes(path);
        }
    }

    /// <summary>The file of the same name with another extension, in either case; or null.</summary>
    internal static string? Sibling(string path, string extension)
    {
        string[] spellings = [extension, extension.ToUpperInvariant()];
        return spellings.Select(spelling => Path.ChangeExtension(path, spelling)).FirstOrDefault(File.Exists);
    }

    /// <summary>The text of a file whose bytes have been read.</summary>
    internal static string Decode(byte[] bytes, string path)
    {
        Encoding unlessMarked = TextEncoding.Guess(bytes, path);
        using var content = new MemoryStream(bytes);
        using var reader = new StreamReader(content, unlessMarked, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(path, "this is not a text file");
        }

        return text;
    }

    /// <summary>
    /// Shared, because a spreadsheet program keeps its files open for writing, and an editor saves by replacing one.
    /// </summary>
    internal static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Reads block by block, because a pipe or a device does not know its length.</summary>
    private static byte[] ReadWithinLimit(string path)
    {
        using FileStream file = OpenShared(path);
        using var content = new MemoryStream();
        var block = new byte[BlockBytes];
        int count = file.Read(block);
        while (count > 0)
        {
            long statedLength = file.CanSeek ? file.Length : 0;
            if (Math.Max(statedLength, content.Length) > LargestBytes)
            {
                throw new InputException(path, $"the file is larger than the limit of {LargestMegabytes} MB");
            }

            content.Write(block, 0, count);
            count = file.Read(block);
        }

        return content.ToArray();
    }

    /// <summary>For a missing file: the name that was likely meant, and the folder's files of the same type.</summary>
    private static string HintFromFolder(string path)
    {
        string[] names;
        try
        {
            var folder = new DirectoryInfo(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            names = [.. folder.EnumerateFiles().Take(MostNamesSearched).Select(file => file.Name)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }

        Array.Sort(names, StringComparer.Ordinal);
        string extension = Path.GetExtension(path);
        string[] sameType = Array.FindAll(names, name =>
            Path.GetExtension(name).Equals(extension, StringComparison.OrdinalIgnoreCase)
        );
        string hint = Spelling.Hint(Path.GetFileName(path), names);
        if (sameType.Length > 0)
        {
            hint += $" (that folder has {Spelling.List(sameType.Take(MostNamesListed))})";
        }

        return hint;
    }
}
