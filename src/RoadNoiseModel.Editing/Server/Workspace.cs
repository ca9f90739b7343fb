using System.Collections.Concurrent;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Editing.Server;

/// <summary>The scenario files as the editor has them, or else as the disk does, and which includes which.</summary>
internal sealed class Workspace
{
    /// <summary>Of each folder that is searched for the file that includes another.</summary>
    private const int MostNeighbours = 200;

    /// <summary>Bytes. A file that is larger is a converted model, which includes nothing.</summary>
    private const long LargestNeighbour = 500_000;

    private readonly ConcurrentDictionary<string, OpenText> open = new(InputFile.PathComparer);
    private readonly ConcurrentDictionary<string, Saved> saved = new(InputFile.PathComparer);

    public OpenText[] OpenTexts => [.. open.Values.OrderBy(text => text.Path, StringComparer.Ordinal)];

    public void Open(OpenText text) => open[text.Path] = text;

    public void Close(string uri) => open.TryRemove(FileUris.PathOf(uri), out _);

    /// <summary>Null if it is neither open nor readable.</summary>
    public OpenText? Find(string fullPath)
    {
        try
        {
            return Read(fullPath);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <exception cref="InputException">It is neither open nor readable.</exception>
    public OpenText Read(string fullPath)
    {
        if (open.TryGetValue(fullPath, out OpenText? text))
        {
            return text;
        }

        var stamp = FileStamp.Of(fullPath);
        if (!saved.TryGetValue(fullPath, out Saved? known) || known.Stamp != stamp)
        {
            // A pipe or a device has no length, and reading one might never end.
            string content = stamp.Length == 0 ? "" : InputFile.ReadText(fullPath);
            saved[fullPath] = known = new Saved(stamp, new OpenText(FileUris.Of(fullPath), content));
        }

        return known.Text;
    }

    /// <summary>A file and all that it includes, at any depth.</summary>
    public List<OpenText> WithIncludes(OpenText root)
    {
        List<OpenText> found = [root];
        HashSet<string> seen = new([root.Path], InputFile.PathComparer);
        for (int next = 0; next < found.Count; next++)
        {
            found.AddRange([.. found[next].Includes.Where(seen.Add).Select(Find).OfType<OpenText>()]);
        }

        return found;
    }

    /// <summary>
    /// The scenario that a file is part of, since a part makes no sense alone. It is looked for among the open files,
    /// and then in the file's folder and the one above.
    /// </summary>
    public OpenText RootOf(OpenText text)
    {
        HashSet<string> seen = new([text.Path], InputFile.PathComparer);
        while (IncluderOf(text) is { } outer && seen.Add(outer.Path))
        {
            text = outer;
        }

        return text;
    }

    private static IEnumerable<string> ScenariosIn(string? folder)
    {
        try
        {
            return folder is null
                ? []
                :
                [
                    .. new DirectoryInfo(folder)
                        .EnumerateFiles("*.rnm")
                        .Where(file => file.Length <= LargestNeighbour)
                        .Take(MostNeighbours)
                        .Select(file => file.FullName)
                        .Order(StringComparer.Ordinal),
                ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private OpenText? IncluderOf(OpenText part)
    {
        string? folder = Path.GetDirectoryName(part.Path);
        IEnumerable<OpenText> neighbours = ScenariosIn(folder)
            .Concat(ScenariosIn(Path.GetDirectoryName(folder)))
            .Select(Find)
            .OfType<OpenText>();

        // The plain search spares most files their lexing.
        return OpenTexts
            .Concat(neighbours)
            .Where(other => other.Text.Contains(Path.GetFileName(part.Path), StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(other => other.Includes.Contains(part.Path, InputFile.PathComparer));
    }

    private sealed record Saved(FileStamp Stamp, OpenText Text);
}
