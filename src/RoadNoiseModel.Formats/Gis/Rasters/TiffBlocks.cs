using BitMiracle.LibTiff.Classic;
using ZstdSharp;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Unpacks the blocks of a TIFF image: either tiles, or strips, which are read as tiles that are as wide as the image.
/// The library has no Zstandard, and undoes only some predictors, so those steps are taken here. An image can
/// have only one of these, because the library is made to forget its predictor.
/// </summary>
internal sealed class TiffBlocks
{
    private const Compression Lerc = (Compression)34887;
    private const Compression Lzma = (Compression)34925;
    private const Compression Zstandard = (Compression)50000;
    private const Compression WebP = (Compression)50001;
    private const Compression JpegXl = (Compression)50002;

    private const int BitsInByte = 8;

    /// <summary>As much as the largest grid takes in doubles.</summary>
    private const long LargestBlockBytes = 800_000_000;

    private readonly Tiff tiff;
    private readonly string path;
    private readonly Compression compression;
    private readonly Predictor predictor;
    private readonly int bits;
    private readonly long fileBytes;
    private readonly long[] offsets;
    private readonly long[] storedSizes;

    public TiffBlocks(Tiff tiff, string path)
    {
        this.tiff = tiff;
        this.path = path;
        compression = (Compression)tiff.WholeNumber(TiffTag.COMPRESSION);
        RequireKnownCompression();
        bits = tiff.WholeNumber(TiffTag.BITSPERSAMPLE);
        predictor = ReadPredictor();
        if (predictor != Predictor.NONE && compression != Zstandard)
        {
            tiff.SetField(TiffTag.PREDICTOR, Predictor.NONE);
        }

        fileBytes = tiff.GetStream().Size(tiff.Clientdata());
        offsets = tiff.GetField(TiffTag.STRIPOFFSETS)?[0].TolongArray() ?? [];
        storedSizes = tiff.GetField(TiffTag.STRIPBYTECOUNTS)?[0].TolongArray() ?? [];
        if (tiff.IsTiled())
        {
            Columns = tiff.WholeNumber(TiffTag.TILEWIDTH);
            Rows = tiff.WholeNumber(TiffTag.TILELENGTH);
        }
        else
        {
            // Unsigned, because TIFF's default is 2^32 - 1 rows, which means one strip for the whole image.
            uint rowsPerStrip = (uint)tiff.WholeNumber(TiffTag.ROWSPERSTRIP);
            Columns = tiff.WholeNumber(TiffTag.IMAGEWIDTH);
            Rows = (int)Math.Min(rowsPerStrip, (uint)tiff.WholeNumber(TiffTag.IMAGELENGTH));

            // With that default, the library would divide by zero.
            tiff.SetField(TiffTag.ROWSPERSTRIP, Rows);
        }

        bool hasPlanes = (PlanarConfig)tiff.WholeNumber(TiffTag.PLANARCONFIG) == PlanarConfig.SEPARATE;
        Bands = hasPlanes ? 1 : tiff.WholeNumber(TiffTag.SAMPLESPERPIXEL);
        Raster.CountCells(Columns, Rows, path);

        // Each row starts on a whole byte.
        long rowBytes = (((long)Columns * Bands * bits) + BitsInByte - 1) / BitsInByte;
        if (rowBytes * Rows is <= 0 or > LargestBlockBytes)
        {
            throw Damaged();
        }

        RowBytes = (int)rowBytes;
    }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>How many bands take turns in a block; 1 if each band has blocks of its own.</summary>
    public int Bands { get; }

    public int RowBytes { get; }

    /// <summary>The block that was unpacked last. Numbers of whole bytes have their lowest byte first.</summary>
    public byte[] Bytes => field ??= new byte[RowBytes * Rows];

    /// <summary>
    /// Whether the bytes of each number may be in reverse. GDAL 3.6 writes them so, against the specification, in a
    /// big-endian file with the floating-point predictor.
    /// </summary>
    public bool MayBeReversed => tiff.IsBigEndian() && predictor == Predictor.FLOATINGPOINT;

    /// <summary>Fills <see cref="Bytes"/>. False if the file is sparse, and does not store the block.</summary>
    /// <param name="index">The block's number.</param>
    /// <param name="usedRows">How many of its rows are in the image.</param>
    /// <param name="isReversed">See <see cref="MayBeReversed"/>.</param>
    public bool Unpack(int index, int usedRows, bool isReversed)
    {
        if (index >= offsets.Length || index >= storedSizes.Length)
        {
            throw Damaged();
        }

        if (offsets[index] == 0)
        {
            return false;
        }

        int size = usedRows * RowBytes;
        if (Decompress(index) < size)
        {
            throw Damaged();
        }

        // The library turns a big-endian file's numbers round. The floating-point predictor's planes are not numbers.
        Span<byte> used = Bytes.AsSpan(0, size);
        bool isTurned = compression != Zstandard;
        bool shouldBeTurned = predictor != Predictor.FLOATINGPOINT;
        if (tiff.IsBigEndian() && isTurned != shouldBeTurned)
        {
            ReverseEachNumber(used);
        }

        for (int row = 0; row < usedRows; row++)
        {
            TiffPredictor.Undo(predictor, used.Slice(row * RowBytes, RowBytes), bits / BitsInByte, Bands);
        }

        if (isReversed)
        {
            ReverseEachNumber(used);
        }

        return true;
    }

    private void RequireKnownCompression()
    {
        if (compression == Zstandard || tiff.IsCodecConfigured(compression))
        {
            return;
        }

        string name = compression switch
        {
            Lerc => "LERC",
            Lzma => "LZMA",
            WebP => "WebP",
            JpegXl => "JPEG XL",
            _ => $"method {(int)compression}",
        };
        throw new InputException(
            path,
            $"its cells are compressed with {name}, which is not read; convert it with: {GdalAdvice.Translate(path)}"
        );
    }

    /// <summary>The library knows the tag only for the methods that it has.</summary>
    private Predictor ReadPredictor()
    {
        var stated = Predictor.NONE;
        if (compression == Zstandard && tiff.Numbers<short>(TiffTag.PREDICTOR) is [short number, ..])
        {
            stated = (Predictor)number;
        }
        else if (compression is Compression.LZW or Compression.DEFLATE or Compression.ADOBE_DEFLATE)
        {
            stated = (Predictor)(tiff.GetField(TiffTag.PREDICTOR)?[0].ToInt() ?? (int)Predictor.NONE);
        }

        bool isKnown = stated is Predictor.HORIZONTAL or Predictor.FLOATINGPOINT && bits % BitsInByte == 0;
        return stated == Predictor.NONE || isKnown ? stated : throw Damaged();
    }

    /// <summary>Returns the number of bytes, which is negative if the block is damaged.</summary>
    private int Decompress(int index)
    {
        // As a number of bytes, this asks the library for all of a block.
        const int WholeBlock = -1;

        // Memory is set aside for whatever size is stated.
        if (compression != Compression.NONE && storedSizes[index] > fileBytes)
        {
            throw Damaged();
        }

        if (compression != Zstandard)
        {
            return tiff.IsTiled()
                ? tiff.ReadEncodedTile(index, Bytes, offset: 0, WholeBlock)
                : tiff.ReadEncodedStrip(index, Bytes, offset: 0, WholeBlock);
        }

        if (storedSizes[index] <= 0)
        {
            throw Damaged();
        }

        var packed = new byte[storedSizes[index]];
        int count = tiff.IsTiled()
            ? tiff.ReadRawTile(index, packed, offset: 0, packed.Length)
            : tiff.ReadRawStrip(index, packed, offset: 0, packed.Length);
        try
        {
            using var decompressor = new Decompressor();
            return count < 0 ? count : decompressor.Unwrap(packed.AsSpan(), Bytes.AsSpan());
        }
        catch (ZstdException)
        {
            throw Damaged();
        }
    }

    private void ReverseEachNumber(Span<byte> bytes)
    {
        if (bits % BitsInByte != 0)
        {
            return;
        }

        int size = bits / BitsInByte;
        for (int start = 0; start < bytes.Length; start += size)
        {
            bytes.Slice(start, size).Reverse();
        }
    }

    private InputException Damaged() => new(path, "its cells cannot be decoded; the file is damaged or cut short");
}
