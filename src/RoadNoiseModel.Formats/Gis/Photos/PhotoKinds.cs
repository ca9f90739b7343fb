using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Tells a photograph's format by how its file starts, and reads its header or says what to do.</summary>
internal static class PhotoKinds
{
    private const string NeedsPlugIn = "a GDAL that has its driver, such as that of OSGeo4W";

    public static PhotoHeader ReadHeader(string path, List<string> warnings)
    {
        InputFile.Require(path);
        string start = RasterKinds.StartOf(path);
        if (start.Length == 0)
        {
            throw new InputException(path, "the file is empty, or cannot be read");
        }

        if (GzippedGrid.PlainPath(path) != path || start.StartsWith("PK", StringComparison.Ordinal))
        {
            throw new InputException(path, "a photograph is not read from a packed file; unpack it first");
        }

        return start switch
        {
            _ when RasterKinds.IsTiff(start) => Library.Call(path, "GeoTIFF", () => TiffPhoto.Header(path, warnings)),
            ['\u0089', 'P', 'N', 'G', ..] => Library.Call(path, "PNG image", () => PngRows.Header(path, warnings)),
            ['\u00FF', '\u00D8', ..] => Library.Call(path, "JPEG image", () => JpegRows.Header(path, warnings)),
            _ when RasterKinds.IsAsciiGrid(start) => throw ElevationGrid(path),
            _ => throw OtherKind(path, start),
        };
    }

    public static InputException ElevationGrid(string path) =>
        new(
            path,
            "this is a grid of values such as elevations, and not a photograph; for the ground, write: "
                + $"import elevation from \"{Path.GetFileName(path)}\""
        );

    /// <summary>GDAL turns such colours as those of a printer (CMYK) into red, green and blue as it reads.</summary>
    public static InputException OtherColours(string path) =>
        new(
            path,
            "its colors are not stored as RGB, gray or a palette; convert it with: "
                + GdalAdvice.Translate(path, "-b 1 -b 2 -b 3 -co PHOTOMETRIC=RGB ")
        );

    private static InputException OtherKind(string path, string start)
    {
        string extension = Path.GetExtension(path).ToUpperInvariant();
        if (extension.EndsWith('W') && extension != ".ECW" || extension is ".WLD" or ".PRJ" or ".XML")
        {
            return new InputException(path, "this file goes beside a photograph; name the image itself");
        }

        (string kind, string gdal) = (extension, start) switch
        {
            (".SID", _) or (_, ['m', 's', 'i', 'd', ..]) => ("this is a MrSID image", NeedsPlugIn),
            (".ECW", _) => ("this is an ECW image", NeedsPlugIn),
            (".JP2" or ".J2K", _) or (_, [_, _, _, _, 'j', 'P', ..]) => ("this is a JPEG 2000 image", "GDAL"),
            (".WEBP", _) or (_, ['R', 'I', 'F', 'F', ..]) => ("this is a WebP image", "GDAL"),
            _ => ("this is another kind of file", "GDAL, if it is an image"),
        };
        return new InputException(
            path,
            $"{kind}, and photographs are read from TIFF, PNG and JPEG files; "
                + $"convert it with {gdal}: {GdalAdvice.Translate(path, "-co TILED=YES -co BIGTIFF=IF_SAFER ")}"
        );
    }
}
