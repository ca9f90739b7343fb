namespace RoadNoiseModel.Formats.Gis;

/// <summary>Finds the files beside a grid that bear on it. Each is null if it is not there.</summary>
internal static class RasterSidecars
{
    /// <summary>All that are there, for a list of what a result depends on.</summary>
    public static IEnumerable<string> All(string path) =>
        new[] { AuxXml(path), Mask(path), World(path), Projection(path) }.OfType<string>();

    public static string? AuxXml(string path) => First(Added(path, ".aux.xml"));

    public static string? Mask(string path) => First(Added(path, ".msk"));

    public static string? World(string path)
    {
        string[] paths = [.. Replaced(path, WorldExtensions(path))];
        return First(paths) ?? FirstInAnyCase(paths);
    }

    /// <summary>The usual one comes first.</summary>
    public static string[] WorldExtensions(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".PNG" => [".pgw", ".pngw", ".wld"],
            ".JPG" or ".JPEG" => [".jgw", ".jpgw", ".jpegw", ".jpw", ".wld"],
            _ => [".tfw", ".tifw", ".tiffw", ".wld"],
        };

    public static string? Projection(string path) => First(Replaced(path, ".prj").Concat(Added(path, ".prj")));

    private static string? First(IEnumerable<string> paths) => paths.FirstOrDefault(File.Exists);

    /// <summary>Windows ignores the case of letters, so files that come from there may differ in it.</summary>
    private static string? FirstInAnyCase(string[] paths)
    {
        string folder = Path.GetDirectoryName(paths[0]) ?? "";
        try
        {
            string[] names = [.. new DirectoryInfo(Path.Combine(folder, ".")).EnumerateFiles().Select(one => one.Name)];
            return paths
                .Select(Path.GetFileName)
                .SelectMany(wanted => names.Where(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase)))
                .Select(name => Path.Combine(folder, name))
                .FirstOrDefault();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static IEnumerable<string> Added(string path, string ending) =>
        Spellings(ending).SelectMany(spelling => new[] { path + spelling, GzippedGrid.PlainPath(path) + spelling });

    private static IEnumerable<string> Replaced(string path, params string[] extensions) =>
        extensions
            .SelectMany(Spellings)
            .Select(spelling => Path.ChangeExtension(GzippedGrid.PlainPath(path), spelling));

    private static string[] Spellings(string ending) => [ending, ending.ToUpperInvariant()];
}
