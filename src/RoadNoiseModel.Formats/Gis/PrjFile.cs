using System.Text;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The .prj file beside a data file, which states the data's coordinate system in WKT.</summary>
internal static class PrjFile
{
    private const string Extension = ".prj";

    /// <summary>The system stated beside a data file; null if there is no .prj file, or an empty one.</summary>
    public static Crs? ReadBeside(string dataPath)
    {
        string? path = InputFile.Sibling(dataPath, Extension);
        if (path is null)
        {
            return null;
        }

        string wkt = InputFile.ReadText(path).Trim();
        return wkt.Length > 0 ? Crs.FromWkt(wkt, path) : null;
    }

    /// <summary>
    /// The file to write beside a data file, if one is needed. Without a system an old one is emptied, so that it does
    /// not label the new data.
    /// </summary>
    public static IEnumerable<PendingFile> FilesBeside(string dataPath, Crs? crs)
    {
        bool hasOldFile = InputFile.Sibling(dataPath, Extension) is not null;
        if (crs is not null || hasOldFile)
        {
            byte[] content = Encoding.UTF8.GetBytes(crs?.Wkt ?? "");
            yield return new PendingFile(Path.ChangeExtension(dataPath, Extension), content);
        }
    }
}
