using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Turns the bits of a TIFF image's unpacked block into numbers.</summary>
internal sealed class TiffSamples
{
    private const int BitsInByte = 8;
    private const int BitsInLong = 64;

    private readonly int bits;
    private readonly bool arePlainBytes;

    /// <summary>The way from a sample's bits to its number.</summary>
    private readonly Func<ulong, double> numberOf;

    public TiffSamples(Tiff tiff, string path)
    {
        bits = tiff.WholeNumber(TiffTag.BITSPERSAMPLE);
        int unusedBits = BitsInLong - bits;

        // Programs disagree on the order of the bytes in a number that has three.
        bool isKnownSize = bits is (>= 1 and <= 32 and not 24) or BitsInLong;
        numberOf = ((SampleFormat)tiff.WholeNumber(TiffTag.SAMPLEFORMAT), bits) switch
        {
            (SampleFormat.IEEEFP, 16) => sample => (double)BitConverter.UInt16BitsToHalf((ushort)sample),
            (SampleFormat.IEEEFP, 32) => sample => BitConverter.UInt32BitsToSingle((uint)sample),
            (SampleFormat.IEEEFP, 64) => BitConverter.UInt64BitsToDouble,

            // Shifting up and down again repeats the sign.
            (SampleFormat.INT, _) when isKnownSize => sample => (long)(sample << unusedBits) >> unusedBits,
            (SampleFormat.UINT or SampleFormat.VOID, _) when isKnownSize => sample => sample,
            _ => throw new InputException(
                path,
                $"its kind of number is not read; convert it with: {GdalAdvice.Translate(path, "-ot Float64 ")}"
            ),
        };
        arePlainBytes = bits == BitsInByte && numberOf(byte.MaxValue) > 0;
    }

    /// <summary>Fills a span with one band's numbers along a row of the block that was unpacked last.</summary>
    public void Read(TiffBlocks blocks, int bandInBlock, int row, int firstColumn, Span<float> numbers)
    {
        ReadOnlySpan<byte> bytes = blocks.Bytes.AsSpan(row * blocks.RowBytes, blocks.RowBytes);
        int bands = blocks.Bands;
        long place = ((long)firstColumn * bands) + bandInBlock;
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = arePlainBytes ? bytes[(int)place] : NumberAt(bytes, firstBit: place * bits);
            place += bands;
        }
    }

    private float NumberAt(ReadOnlySpan<byte> row, long firstBit) =>
        (float)numberOf(bits % BitsInByte == 0 ? WholeBytes(row, firstBit) : PackedBits(row, firstBit));

    /// <summary>The lowest byte comes first.</summary>
    private ulong WholeBytes(ReadOnlySpan<byte> row, long firstBit)
    {
        ReadOnlySpan<byte> bytes = row.Slice((int)(firstBit / BitsInByte), bits / BitsInByte);
        ulong sample = 0;
        for (int at = bytes.Length - 1; at >= 0; at--)
        {
            sample = (sample << BitsInByte) | bytes[at];
        }

        return sample;
    }

    /// <summary>The highest bit comes first, whatever the file's byte order.</summary>
    private ulong PackedBits(ReadOnlySpan<byte> row, long firstBit)
    {
        ulong sample = 0;
        for (long bit = firstBit; bit < firstBit + bits; bit++)
        {
            int shift = BitsInByte - 1 - (int)(bit % BitsInByte);
            sample = (sample << 1) | (uint)((row[(int)(bit / BitsInByte)] >> shift) & 1);
        }

        return sample;
    }
}
