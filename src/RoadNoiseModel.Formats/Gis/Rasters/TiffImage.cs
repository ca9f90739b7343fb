using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>One of the images in a TIFF file: a page, a smaller copy of one (an overview), or a mask.</summary>
internal sealed record TiffImage(short Index, FileType Kind, int Columns, int Rows)
{
    public bool IsPage => (Kind & (FileType.REDUCEDIMAGE | FileType.MASK)) == 0;

    /// <summary>Those of a file that has just been opened.</summary>
    public static List<TiffImage> AllOf(Tiff tiff)
    {
        List<TiffImage> images = [];
        do
        {
            images.Add(Current(tiff, images.Count));
        } while (images.Count < TiffCounts.MostImages && tiff.ReadDirectory());
        return images;
    }

    /// <summary>The bands that give opacity. The tag describes the last bands of the image.</summary>
    public static int[] AlphaBands(Tiff tiff)
    {
        short[] extras = tiff.GetField(TiffTag.EXTRASAMPLES)?[^1].ToShortArray() ?? [];
        int firstExtra = tiff.WholeNumber(TiffTag.SAMPLESPERPIXEL) - extras.Length;
        return
        [
            .. extras
                .Index()
                .Where(extra => (ExtraSample)extra.Item is ExtraSample.ASSOCALPHA or ExtraSample.UNASSALPHA)
                .Select(extra => firstExtra + extra.Index)
                .Where(band => band > 0)
                .Take(1),
        ];
    }

    public bool IsSizeOf(TiffImage other) => Columns == other.Columns && Rows == other.Rows;

    /// <summary>Makes this the image whose tags and blocks are read.</summary>
    public void Select(Tiff tiff, string path)
    {
        if (!tiff.SetDirectory(Index))
        {
            throw new InputException(path, "this TIFF file is damaged");
        }
    }

    private static TiffImage Current(Tiff tiff, int index) =>
        new(
            (short)index,
            (FileType)tiff.WholeNumber(TiffTag.SUBFILETYPE),
            tiff.WholeNumber(TiffTag.IMAGEWIDTH),
            tiff.WholeNumber(TiffTag.IMAGELENGTH)
        );
}
