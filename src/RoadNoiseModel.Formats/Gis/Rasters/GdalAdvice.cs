namespace RoadNoiseModel.Formats.Gis;

/// <summary>Command lines with which GDAL turns a grid that cannot be read into one that can.</summary>
internal static class GdalAdvice
{
    /// <summary>Rewrites the cells as a plain GeoTIFF.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Further options, each followed by a space.</param>
    /// <param name="source">How GDAL is to open the file, if not by its path.</param>
    public static string Translate(string path, string options = "", string? source = null) =>
        $"gdal_translate {options}-co COMPRESS=DEFLATE \"{source ?? Source(path)}\" \"{Target(path)}\"";

    /// <summary>Resamples the cells to a regular grid.</summary>
    public static string Warp(string path) =>
        $"gdalwarp -r bilinear -ot Float32 -dstnodata -9999 \"{Source(path)}\" \"{Target(path)}\"";

    /// <summary>Resamples a photograph to a regular grid, which is clear where the photograph does not reach.</summary>
    public static string WarpPhoto(string path) =>
        $"gdalwarp -r bilinear -dstalpha -co COMPRESS=DEFLATE \"{Source(path)}\" \"{Target(path)}\"";

    /// <summary>GDAL unpacks a gzipped file only if it is told to.</summary>
    private static string Source(string path) => GzippedGrid.PlainPath(path) == path ? path : $"/vsigzip/{path}";

    private static string Target(string path)
    {
        string plain = GzippedGrid.PlainPath(Path.TrimEndingDirectorySeparator(path));
        return $"{Path.ChangeExtension(plain, null)}-converted.tif";
    }
}
