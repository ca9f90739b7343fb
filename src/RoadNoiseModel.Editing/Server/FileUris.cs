using System.Text.RegularExpressions;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Converts between paths and the addresses by which editors name files.</summary>
internal static partial class FileUris
{
    /// <summary>
    /// A full path. Text that has not been saved gets a name in the working folder. VS Code writes a drive as
    /// "/c%3A/", which <see cref="Uri"/> does not take for one.
    /// </summary>
    public static string PathOf(string uri)
    {
        string plain = EscapedDrive().Replace(uri, "${start}:");
        return Uri.TryCreate(plain, UriKind.Absolute, out Uri? parsed) && parsed.IsFile
            ? Path.GetFullPath(parsed.LocalPath)
            : Path.GetFullPath(Uri.EscapeDataString(uri));
    }

    /// <summary>Each part is escaped, since a name may hold "#" or "%".</summary>
    public static string Of(string fullPath)
    {
        static string Escaped(string part) => part is [_, ':'] ? part : Uri.EscapeDataString(part);

        string path = string.Join('/', fullPath.Split(Path.DirectorySeparatorChar).Select(Escaped));
        return path switch
        {
            ['/', '/', ..] => $"file:{path}",
            ['/', ..] => $"file://{path}",
            _ => $"file:///{path}",
        };
    }

    [GeneratedRegex("^(?<start>file:///[A-Za-z])%3[Aa]")]
    private static partial Regex EscapedDrive();
}
