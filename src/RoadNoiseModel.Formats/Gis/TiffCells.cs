using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Reads the values of a TIFF image with one band. They are stored in blocks: either tiles, or strips, which are read
/// as tiles that are as wide as the image.
/// </summary>
internal sealed class TiffCells
{
    /// <summary>Below this is no value: programs mark empty cells with the lowest float, and may not say so.</summary>
    private const double LowestValue = -1e30;

    private const int BitsInByte = 8;

    /// <summary>As the number of bytes to decode, this asks the library for all of a block.</summary>
    private const int WholeBlock = -1;

    private readonly Tiff tiff;
    private readonly float? noData;
    private readonly string path;
    private readonly int columns;
    private readonly int rows;
    private readonly int blockColumns;
    private readonly int blockRows;
    private readonly int bytesPerSample;
    private readonly float[] values;

    /// <summary>The block that was decoded last.</summary>
    private readonly byte[] block;

    private TiffCells(Tiff tiff, float? noData, string path)
    {
        this.tiff = tiff;
        this.noData = noData;
        this.path = path;
        columns = tiff.WholeNumber(TiffTag.IMAGEWIDTH);
        rows = tiff.WholeNumber(TiffTag.IMAGELENGTH);
        bytesPerSample = tiff.WholeNumber(TiffTag.BITSPERSAMPLE) / BitsInByte;
        values = new float[Raster.CountCells(columns, rows, path)];
        if (tiff.IsTiled())
        {
            blockColumns = tiff.WholeNumber(TiffTag.TILEWIDTH);
            blockRows = tiff.WholeNumber(TiffTag.TILELENGTH);
        }
        else
        {
            // Unsigned, because TIFF's default is 2^32 - 1 rows, which means one strip for the whole image.
            uint rowsPerStrip = (uint)tiff.WholeNumber(TiffTag.ROWSPERSTRIP);
            blockColumns = columns;
            blockRows = (int)Math.Min(rowsPerStrip, (uint)rows);
        }

        block = new byte[Raster.CountCells(blockColumns, blockRows, path) * bytesPerSample];
    }

    /// <summary>The values row by row, with NaN for none.</summary>
    public static float[] Read(Tiff tiff, float? noData, string path) => new TiffCells(tiff, noData, path).ReadAll();

    private float[] ReadAll()
    {
        Func<int, double> sampleAt = SampleReader();
        int blockIndex = 0;
        for (int top = 0; top < rows; top += blockRows)
        {
            for (int left = 0; left < columns; left += blockColumns)
            {
                Decode(blockIndex);
                CopyBlock(top, left, sampleAt);
                blockIndex++;
            }
        }

        return values;
    }

    /// <summary>The way to the number that starts at a byte of the block.</summary>
    private Func<int, double> SampleReader()
    {
        var format = (SampleFormat)tiff.WholeNumber(TiffTag.SAMPLEFORMAT);
        return (format, bytesPerSample) switch
        {
            (SampleFormat.IEEEFP, sizeof(float)) => at => BitConverter.ToSingle(block, at),
            (SampleFormat.IEEEFP, sizeof(double)) => at => BitConverter.ToDouble(block, at),
            (SampleFormat.INT, sizeof(short)) => at => BitConverter.ToInt16(block, at),
            (SampleFormat.INT or SampleFormat.UINT, sizeof(int)) => at => BitConverter.ToInt32(block, at),
            (SampleFormat.UINT, sizeof(ushort)) => at => BitConverter.ToUInt16(block, at),
            (SampleFormat.UINT, sizeof(byte)) => at => block[at],
            _ => throw new InputException(
                path,
                "its kind of number is not supported; save it as 32-bit floating point"
            ),
        };
    }

    private void Decode(int blockIndex)
    {
        int decodedBytes = tiff.IsTiled()
            ? tiff.ReadEncodedTile(blockIndex, block, offset: 0, WholeBlock)
            : tiff.ReadEncodedStrip(blockIndex, block, offset: 0, WholeBlock);
        if (decodedBytes < 0)
        {
            throw new InputException(
                path,
                "its cells cannot be decoded; if it is not damaged, save it with Deflate or LZW compression"
            );
        }
    }

    /// <summary>The last blocks may reach beyond the image's right and lower edges.</summary>
    private void CopyBlock(int top, int left, Func<int, double> sampleAt)
    {
        int usedRows = Math.Min(blockRows, rows - top);
        int usedColumns = Math.Min(blockColumns, columns - left);
        for (int row = 0; row < usedRows; row++)
        {
            for (int column = 0; column < usedColumns; column++)
            {
                float value = (float)sampleAt(((row * blockColumns) + column) * bytesPerSample);
                bool isEmpty = value == noData || value < LowestValue;
                values[((top + row) * columns) + left + column] = isEmpty ? float.NaN : value;
            }
        }
    }
}
