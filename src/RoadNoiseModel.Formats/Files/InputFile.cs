using System.Text;

namespace RoadNoiseModel.Formats.Files;

/// <summary>The one place where users' files are opened and their text decoded.</summary>
internal static class InputFile
{
    private const long LargestMegabytes = 256;

    public static byte[] ReadBytes(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException(path, "this is a folder, not a file");
            }

            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream();
            var block = new byte[1 << 16];
            for (int count; (count = file.Read(block)) > 0; )
            {
                if ((file.CanSeek ? Math.Max(file.Length, content.Length) : content.Length) > LargestMegabytes << 20)
                {
                    throw new InputException(path, $"the file is larger than the limit of {LargestMegabytes} MB");
                }

                content.Write(block, 0, count);
            }

            return content.ToArray();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, $"there is no such file{Neighbours(path)}");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException(path, $"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>Refuses a file that is not there, for a library that opens it itself.</summary>
    public static void Require(string path) => _ = File.Exists(path) ? [] : ReadBytes(path);

    /// <summary>The file of the same name with another extension, in either case; or null.</summary>
    public static string? Sibling(string path, string extension) =>
        new[] { extension, extension.ToUpperInvariant() }
            .Select(one => Path.ChangeExtension(path, one))
            .FirstOrDefault(File.Exists);

    /// <summary>SHA-256, in hexadecimal.</summary>
    public static string Hash(string path) => Library.Call(path, "file", () =>
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(file));
        });

    public static string ReadText(string path) => Decode(ReadBytes(path), path);

    /// <summary>By the byte-order mark; else as UTF-16 if every other byte is zero, as UTF-8 if it is valid, or as Windows-1252.</summary>
    public static string Decode(byte[] bytes, string path)
    {
        int Zeros(int parity) =>
            Enumerable.Range(0, Math.Min(bytes.Length, 400) / 2).Count(i => bytes[(2 * i) + parity] == 0);
        int quarter = Math.Min(bytes.Length, 400) / 4;
        Encoding unmarked =
            Zeros(1) > quarter ? Encoding.Unicode
            : Zeros(0) > quarter ? Encoding.BigEndianUnicode
            : System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8
            : Legacy(bytes, path);
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException(path, "this is not a text file")
            : text;
    }

    /// <summary>Windows-1252 would garble a text that is UTF-8 but for a few bytes.</summary>
    private static Encoding Legacy(byte[] bytes, string path)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int damaged = text.Count(c => c == '\uFFFD');
        return text.Count(c => c > '\u007F') - damaged > damaged
            ? throw new InputException(
                $"{path}({text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1})",
                "this line is not UTF-8, as the rest is; mend it, and save the file as UTF-8"
            )
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    private static string Neighbours(string path)
    {
        try
        {
            string[] names =
            [
                .. new DirectoryInfo(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".")
                    .EnumerateFiles()
                    .Take(2000)
                    .Select(file => file.Name)
                    .Order(StringComparer.Ordinal),
            ];
            string[] alike =
            [
                .. names.Where(name =>
                    Path.GetExtension(name).Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase)
                ),
            ];
            return Spelling.Hint(Path.GetFileName(path), names)
                + (alike.Length > 0 ? $" (that folder has {Spelling.List(alike.Take(10))})" : "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
