using BitMiracle.LibTiff.Classic;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Reads the first band of a GeoTIFF. A file holds a series of images: the grid itself, and perhaps its mask, smaller
/// copies of both (overviews), and further pages.
/// </summary>
internal static class GeoTiffReader
{
    private const int BitsInByte = 8;

    /// <summary>Red, green and blue.</summary>
    private const int ColoursInPicture = 3;

    public static Raster Read(string path, byte[] content) =>
        Library.Call(path, "GeoTIFF", () => ReadRaster(path, content));

    private static Raster ReadRaster(string path, byte[] content)
    {
        using Tiff tiff = GeoTiff.OpenToRead(path, content);
        List<TiffImage> images = TiffImage.AllOf(tiff);
        TiffImage image = images.Find(one => one.IsPage) ?? images[0];
        image.Select(tiff, path);
        int[] alphaBands = TiffImage.AlphaBands(tiff);
        int bands = tiff.WholeNumber(TiffTag.SAMPLESPERPIXEL) - alphaBands.Length;
        bool hasByteCells = tiff.WholeNumber(TiffTag.BITSPERSAMPLE) <= BitsInByte;
        if (!IsGrey(tiff) || (hasByteCells && bands >= ColoursInPicture))
        {
            throw new InputException(
                path,
                "this is a picture, whose cells are colors and not elevations; ask for the terrain model (DEM) itself"
            );
        }

        List<string> warnings = [.. LeftOut(tiff, path, bands, pages: images.Count(one => one.IsPage))];
        var tags = new GeoTiffTags(tiff, path, warnings);
        BandFacts band = tags.Band();
        var reader = new TiffCells(tiff, path);
        float[] numbers = reader.Read(band: 0, absent: band.NoData is null ? 0 : float.NaN);
        if (reader.HasAbsentBlocks && band.NoData is null)
        {
            warnings.Add("parts of it are not stored, and it has no no-data value; as in GDAL, they were read as 0");
        }

        var draft = new RasterDraft(path, image.Columns, numbers, warnings)
        {
            Place = new RasterPlace(path, warnings)
            {
                Placement = tags.Placement(),
                Keys = tags.Keys,
                HasControlPoints = tags.HasTiepoints,
            },
            Band = band,
            HasByteCells = hasByteCells,
        };

        foreach (int alphaBand in alphaBands)
        {
            TiffMask.Hide(numbers, reader, alphaBand);
        }

        if (images.Find(one => one.Kind == FileType.MASK && one.IsSizeOf(image)) is { } mask)
        {
            mask.Select(tiff, path);
            TiffMask.Hide(numbers, new TiffCells(tiff, path), band: 0);
        }

        return draft.ToRaster();
    }

    private static bool IsGrey(Tiff tiff) =>
        (Photometric)tiff.WholeNumber(TiffTag.PHOTOMETRIC) is Photometric.MINISBLACK or Photometric.MINISWHITE;

    private static IEnumerable<string> LeftOut(Tiff tiff, string path, int bands, int pages)
    {
        if (bands > 1)
        {
            string advice = GdalAdvice.Translate(path, "-b 2 ");
            yield return $"it has {bands} bands, and the first was read; take out another with: {advice}";
        }

        if (pages > 1)
        {
            yield return "it holds several images, and only the first was read";
        }

        if ((Orientation)tiff.WholeNumber(TiffTag.ORIENTATION) != Orientation.TOPLEFT)
        {
            yield return "its Orientation tag turns or mirrors the image; as in GDAL, that was left out";
        }
    }
}
