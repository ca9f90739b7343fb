using BitMiracle.LibTiff.Classic;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Reads the stored numbers of a TIFF image's bands.</summary>
internal sealed class TiffCells
{
    /// <summary>Elevations lie between these sizes, and a float with its bytes reversed seldom does.</summary>
    private const float SmallestLikely = 1e-4f;
    private const float LargestLikely = 1e7f;

    private readonly int columns;
    private readonly int rows;
    private readonly int cells;
    private readonly TiffSamples samples;
    private readonly TiffBlocks blocks;

    public TiffCells(Tiff tiff, string path)
    {
        columns = tiff.WholeNumber(TiffTag.IMAGEWIDTH);
        rows = tiff.WholeNumber(TiffTag.IMAGELENGTH);
        cells = Raster.CountCells(columns, rows, path);
        samples = new TiffSamples(tiff, path);
        blocks = new TiffBlocks(tiff, path);
    }

    /// <summary>Whether a band that has been read has blocks that the file does not store.</summary>
    public bool HasAbsentBlocks { get; private set; }

    /// <summary>A band's numbers, row by row.</summary>
    /// <param name="band">The band, from 0.</param>
    /// <param name="absent">The number for cells that a sparse file does not store.</param>
    public float[] Read(int band, float absent)
    {
        float[] numbers = Read(band, absent, isReversed: false);
        if (!blocks.MayBeReversed)
        {
            return numbers;
        }

        float[] reversed = Read(band, absent, isReversed: true);
        return reversed.Count(IsLikely) > numbers.Count(IsLikely) ? reversed : numbers;
    }

    private static bool IsLikely(float number) => Math.Abs(number) is > SmallestLikely and < LargestLikely;

    private float[] Read(int band, float absent, bool isReversed)
    {
        var numbers = new float[cells];
        Array.Fill(numbers, absent);
        int blocksAcross = ((columns - 1) / blocks.Columns) + 1;
        int blocksDown = ((rows - 1) / blocks.Rows) + 1;
        int blockIndex = blocks.Bands == 1 ? band * blocksAcross * blocksDown : 0;
        for (int top = 0; top < rows; top += blocks.Rows)
        {
            for (int left = 0; left < columns; left += blocks.Columns)
            {
                if (blocks.Unpack(blockIndex, Math.Min(blocks.Rows, rows - top), isReversed))
                {
                    CopyBlock(numbers, top, left, band % blocks.Bands);
                }
                else
                {
                    HasAbsentBlocks = true;
                }

                blockIndex++;
            }
        }

        return numbers;
    }

    /// <summary>The last blocks may reach beyond the image's right and lower edges.</summary>
    private void CopyBlock(float[] numbers, int top, int left, int bandInBlock)
    {
        int usedRows = Math.Min(blocks.Rows, rows - top);
        int usedColumns = Math.Min(blocks.Columns, columns - left);
        for (int row = 0; row < usedRows; row++)
        {
            Span<float> inGrid = numbers.AsSpan(((top + row) * columns) + left, usedColumns);
            samples.Read(blocks, bandInBlock, row, firstColumn: 0, inGrid);
        }
    }
}
