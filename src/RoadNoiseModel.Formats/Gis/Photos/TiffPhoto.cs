using BitMiracle.LibTiff.Classic;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Reads the header of a photograph in a TIFF file: its bands, its smaller copies and its masks.</summary>
internal static class TiffPhoto
{
    private const int MostBitsInGrey = 16;

    /// <summary>The part of a smaller copy's height by which rounding may put it out of proportion.</summary>
    private const double ShapeTolerance = 0.02;

    public static PhotoHeader Header(string path, List<string> warnings)
    {
        using FileStream file = InputFile.OpenShared(path);
        using Tiff tiff = GeoTiff.OpenToRead(path, file);
        List<TiffImage> images = TiffImage.AllOf(tiff);
        TiffImage page = images.Find(one => one.IsPage) ?? images[0];
        if (images.Count(one => one.IsPage) > 1)
        {
            warnings.Add("it holds several images, and only the first is drawn");
        }

        page.Select(tiff, path);
        PhotoHeader.RequireSize(page.Columns, page.Rows, long.MaxValue, "an image", path);
        var tags = new GeoTiffTags(tiff, path, warnings);
        var place = new RasterPlace(path, warnings)
        {
            Placement = tags.Placement(),
            Keys = tags.Keys,
            HasControlPoints = tags.HasTiepoints,
            WarpAdvice = GdalAdvice.WarpPhoto(path),
        };
        PhotoBands bands = BandsOf(tiff, path);
        if (bands is { Colours: 1, Palette.IsEmpty: true, Bits: > PhotoBands.BitsInByte })
        {
            RefuseElevations(tiff, tags, path, warnings);
        }

        bands = bands.WithNoData(GdalXml.NoData(tiff.Text(GeoTiff.GdalNoDataTag), path));
        bool isTiled = tiff.IsTiled();
        TiffPhotoBlocks.RequireReadable(tiff, path);
        TiffImage[] ofPage = [.. images.Skip(page.Index + 1).TakeWhile(one => !one.IsPage)];
        return new PhotoHeader(LevelsOf(page, ofPage, path), bands, place) { IsStoredInRows = !isTiled };
    }

    /// <summary>ArcGIS labels the bands of a colour image as grey, so any three count as red, green and blue.</summary>
    private static PhotoBands BandsOf(Tiff tiff, string path)
    {
        var kind = (Photometric)tiff.WholeNumber(TiffTag.PHOTOMETRIC);
        bool isJpeg = (Compression)tiff.WholeNumber(TiffTag.COMPRESSION) == Compression.JPEG;
        bool isPlain = kind is Photometric.MINISBLACK or Photometric.MINISWHITE or Photometric.RGB;
        if (!isPlain && kind != Photometric.PALETTE && !(kind == Photometric.YCBCR && isJpeg))
        {
            throw PhotoKinds.OtherColours(path);
        }

        bool hasColours = tiff.WholeNumber(TiffTag.SAMPLESPERPIXEL) >= PhotoBands.RedGreenBlue;
        int colours = hasColours && kind != Photometric.PALETTE ? PhotoBands.RedGreenBlue : 1;
        return new PhotoBands(colours, tiff.WholeNumber(TiffTag.BITSPERSAMPLE))
        {
            Palette = kind == Photometric.PALETTE ? PaletteOf(tiff, path) : [],
            IsNegative = kind == Photometric.MINISWHITE,
            Alpha = TiffImage.AlphaBands(tiff) is [int alpha] && alpha >= colours ? alpha : null,
        };
    }

    /// <summary>The levels of a palette should have 16 bits, but old programs wrote 8.</summary>
    private static ImmutableArray<Pixel> PaletteOf(Tiff tiff, string path)
    {
        FieldValue[] lists = tiff.GetField(TiffTag.COLORMAP) ?? throw new InputException(path, "it has no palette");
        ushort[][] levels = [.. lists.Select(list => list.ToUShortArray())];
        int shift = levels.Any(list => list.Any(level => level > Pixel.Full)) ? PhotoBands.BitsInByte : 0;
        byte Level(int colour, int index) => (byte)(levels[colour][index] >> shift);
        return [.. levels[0].Select((_, at) => new Pixel(Level(0, at), Level(1, at), Level(2, at), Pixel.Full))];
    }

    /// <summary>One band of 16 bits may be either a grey photograph or elevations. Others are no photograph.</summary>
    private static void RefuseElevations(Tiff tiff, GeoTiffTags tags, string path, List<string> warnings)
    {
        BandFacts band = tags.Band();
        bool isGrey =
            (SampleFormat)tiff.WholeNumber(TiffTag.SAMPLEFORMAT) is SampleFormat.UINT or SampleFormat.VOID
            && tiff.WholeNumber(TiffTag.BITSPERSAMPLE) <= MostBitsInGrey;
        if (!isGrey || band.IsScaled || band.Unit is not null || tags.Keys.VerticalUnit is not null)
        {
            throw PhotoKinds.ElevationGrid(path);
        }

        warnings.Add("it has one band of more than 8 bits, as a grid of elevations has, and is drawn as a gray photo");
    }

    /// <summary>Where the image has a mask, a smaller copy serves only if it has one too.</summary>
    private static ImmutableArray<PhotoLevel> LevelsOf(TiffImage page, TiffImage[] others, string path)
    {
        PhotoLevel[] masks =
        [
            .. others.Where(one => one.Kind.HasFlag(FileType.MASK)).Select(one => LevelOf(one, path)),
            .. MasksBeside(path),
        ];
        PhotoLevel Masked(TiffImage image) =>
            LevelOf(image, path) with
            {
                Mask = Array.Find(masks, mask => mask.Columns == image.Columns && mask.Rows == image.Rows),
            };

        PhotoLevel full = Masked(page);
        IEnumerable<PhotoLevel> smaller = others
            .Where(one => one.Kind == FileType.REDUCEDIMAGE && IsCopyOf(page, one))
            .OrderByDescending(one => one.Columns)
            .Select(Masked)
            .Where(level => full.Mask is null || level.Mask is not null);
        return [full, .. smaller];
    }

    private static bool IsCopyOf(TiffImage page, TiffImage copy)
    {
        double rows = (double)page.Rows * copy.Columns / page.Columns;
        bool isSmaller = copy.Columns > 0 && copy.Rows > 0 && copy.Columns < page.Columns;
        return isSmaller && Math.Abs(copy.Rows - rows) <= 1 + (ShapeTolerance * rows);
    }

    /// <summary>Those in GDAL's .msk file.</summary>
    private static PhotoLevel[] MasksBeside(string photoPath)
    {
        if (RasterSidecars.Mask(photoPath) is not { } path)
        {
            return [];
        }

        return Library.Call(path, "mask", () =>
        {
            using FileStream file = InputFile.OpenShared(path);
            using Tiff tiff = GeoTiff.OpenToRead(path, file);
            return TiffImage.AllOf(tiff).Select(image => LevelOf(image, path)).ToArray();
        });
    }

    /// <summary>The path is made full, because the working folder may change before the pixels are read.</summary>
    private static PhotoLevel LevelOf(TiffImage image, string path)
    {
        string fullPath = Path.GetFullPath(path);
        return new PhotoLevel(image.Columns, image.Rows, _ => new TiffPhotoBlocks(fullPath, image));
    }
}
