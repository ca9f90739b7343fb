using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Checks the counts in a TIFF file's directories before the library sees them. It sets memory aside for whatever they
/// say, so that one damaged byte could take gigabytes. The layout is that of TIFF 6.0, section 2, and of BigTIFF.
/// </summary>
internal sealed class TiffCounts
{
    /// <summary>How many images are looked at. A grid with all its overviews and masks has about twenty.</summary>
    public const int MostImages = 100;

    /// <summary>In a file of gigabytes, its length is no useful limit. A million strips or tiles are many.</summary>
    private const long MostParts = 20_000_000;

    /// <summary>Beyond any file's end, and so small that sums of such numbers cannot overflow.</summary>
    private const ulong LargestNumber = 1UL << 48;

    private const int BitsInByte = 8;

    /// <summary>An entry starts with its tag and its type, which take two bytes each.</summary>
    private const int TagAndTypeBytes = 4;

    private readonly Stream file;
    private readonly long fileBytes;
    private readonly bool isBigEndian;

    /// <summary>The bytes in an offset, and in an entry's count and value.</summary>
    private readonly int wordBytes;

    /// <summary>The bytes in a directory's number of entries.</summary>
    private readonly int headBytes;

    private TiffCounts(Stream file)
    {
        this.file = file;
        fileBytes = file.Length;
        isBigEndian = Number(start: 0, size: 1) == 'M';
        bool isBigTiff = Number(start: 2, size: 1) == '+';
        wordBytes = isBigTiff ? sizeof(long) : sizeof(int);
        headBytes = isBigTiff ? sizeof(long) : sizeof(short);
    }

    /// <summary>Whether nothing is said to have more parts than the file has bytes.</summary>
    public static bool ArePossible(Stream file) => new TiffCounts(file).AllFit();

    private bool AllFit()
    {
        int entryBytes = TagAndTypeBytes + (2 * wordBytes);
        long mostParts = Math.Min(fileBytes, MostParts);

        // The header is two words, of which the second leads to the first directory.
        long directory = Number(wordBytes, wordBytes);
        for (int image = 0; image < MostImages && directory != 0; image++)
        {
            long firstEntry = directory + headBytes;
            long entries = Number(directory, headBytes);
            long end = firstEntry + (entries * entryBytes);
            if (end > fileBytes || entries > ushort.MaxValue)
            {
                return false;
            }

            Dictionary<TiffTag, long> values = [];
            for (long entry = firstEntry; entry < end; entry += entryBytes)
            {
                if (Number(entry + TagAndTypeBytes, wordBytes) > mostParts)
                {
                    return false;
                }

                values.TryAdd((TiffTag)Number(entry, sizeof(short)), ValueOf(entry));
            }

            if (Blocks(values) > mostParts)
            {
                return false;
            }

            directory = Number(end, wordBytes);
        }

        return true;
    }

    /// <summary>The number of strips or tiles, each of which needs an offset in the file.</summary>
    private static double Blocks(Dictionary<TiffTag, long> values)
    {
        double Stated(TiffTag tag, double otherwise) =>
            Math.Max(1, values.TryGetValue(tag, out long value) ? value : otherwise);

        double columns = Stated(TiffTag.IMAGEWIDTH, 1);
        double rows = Stated(TiffTag.IMAGELENGTH, 1);
        double across = Math.Ceiling(columns / Stated(TiffTag.TILEWIDTH, columns));
        double down = Math.Ceiling(rows / Stated(TiffTag.TILELENGTH, Stated(TiffTag.ROWSPERSTRIP, rows)));
        bool hasPlanes = Stated(TiffTag.PLANARCONFIG, 1) == (int)PlanarConfig.SEPARATE;
        return across * down * (hasPlanes ? Stated(TiffTag.SAMPLESPERPIXEL, 1) : 1);
    }

    /// <summary>The value of an entry that holds one whole number.</summary>
    private long ValueOf(long entry)
    {
        bool isShort = (TiffType)Number(entry + sizeof(short), sizeof(short)) == TiffType.SHORT;
        return Number(entry + TagAndTypeBytes + wordBytes, isShort ? sizeof(short) : sizeof(int));
    }

    /// <summary>Zero beyond the file's end.</summary>
    private long Number(long start, int size)
    {
        if (start + size > fileBytes)
        {
            return 0;
        }

        Span<byte> bytes = stackalloc byte[size];
        file.Position = start;
        file.ReadExactly(bytes);
        ulong number = 0;
        for (int at = 0; at < size; at++)
        {
            number = (number << BitsInByte) | bytes[isBigEndian ? at : size - 1 - at];
        }

        return (long)Math.Min(number, LargestNumber);
    }
}
