using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Decodes a window of a photograph block by block, and averages it down as it goes.</summary>
internal sealed class PatchReader
{
    /// <summary>A copy at half size has its width rounded, so it may be a little coarser than that.</summary>
    private const double LevelTolerance = 1.05;

    private readonly PhotoBands bands;
    private readonly int[] usedBands;

    /// <summary>The pixels along a side of a cell.</summary>
    private readonly int step;

    private readonly PhotoPatch patch;

    /// <summary>The pixels that the patch's cells cover.</summary>
    private readonly PixelWindow window;

    /// <summary>The sums of the rows of cells that have been begun and not finished.</summary>
    private readonly Dictionary<int, Vector4[]> sumsByRow = [];

    private Pixel[] blockPixels = [];
    private float[] numbers = [];

    private PatchReader(PhotoBands bands, int step, PhotoPatch patch, PixelWindow window)
    {
        this.bands = bands;
        usedBands = bands.Used;
        this.step = step;
        this.patch = patch;
        this.window = window;
    }

    /// <summary>Reads from the smallest copy of the image that is fine enough.</summary>
    /// <param name="header">The photograph.</param>
    /// <param name="wanted">The window, in the pixels of the image itself.</param>
    /// <param name="reduction">How many of those pixels a cell may be wide.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static PhotoPatch Read(PhotoHeader header, PixelWindow wanted, int reduction, CancellationToken cancellation)
    {
        PixelWindow whole = header.Whole;
        double coarsest = reduction * LevelTolerance;
        PhotoLevel level = header.Levels.Last(one => (double)whole.Columns / one.Columns <= coarsest);
        var scale = new Vec2((double)whole.Columns / level.Columns, (double)whole.Rows / level.Rows);
        int step = Math.Max(1, (int)Math.Round(reduction / scale.X));
        Box inLevel = Box.Around(
            new Vec2(wanted.Left / scale.X, wanted.Top / scale.Y),
            new Vec2(wanted.Right / scale.X, wanted.Bottom / scale.Y)
        );
        PixelWindow cells = level.Whole.Under(inLevel).InCells(step, step);
        var covered = new PixelWindow(cells.Left * step, cells.Top * step, cells.Right * step, cells.Bottom * step);

        PhotoPatch PatchOf(PhotoLevel image, PhotoBands bands)
        {
            var patch = new PhotoPatch(cells, scale * step);
            new PatchReader(bands, step, patch, covered.Within(level.Whole)).Fill(image, cancellation);
            return patch;
        }

        PhotoPatch colours = PatchOf(level, header.Bands);
        if (level.Mask is { } mask)
        {
            colours.HideBy(PatchOf(mask, PhotoBands.Mask));
        }

        return colours;
    }

    private void Fill(PhotoLevel level, CancellationToken cancellation)
    {
        using IPhotoBlocks blocks = level.Open(cancellation);
        numbers = new float[Math.Min(blocks.Columns, window.Columns)];
        blockPixels = new Pixel[numbers.Length * Math.Min(blocks.Rows, window.Rows)];
        PixelWindow needed = window.InCells(blocks.Columns, blocks.Rows);
        for (int down = needed.Top; down < needed.Bottom; down++)
        {
            for (int across = needed.Left; across < needed.Right; across++)
            {
                cancellation.ThrowIfCancellationRequested();
                AddBlock(blocks, across, down);
            }

            FinishRowsAbove((down + 1) * blocks.Rows);
        }
    }

    private void AddBlock(IPhotoBlocks blocks, int across, int down)
    {
        int left = across * blocks.Columns;
        int top = down * blocks.Rows;
        PixelWindow part = window.Within(new PixelWindow(left, top, left + blocks.Columns, top + blocks.Rows));
        Span<Pixel> PixelsOf(int row) => blockPixels.AsSpan((row - part.Top) * part.Columns, part.Columns);

        Span<float> rowNumbers = numbers.AsSpan(0, part.Columns);
        bool isStored = false;
        foreach (int band in usedBands)
        {
            bool hasBand = blocks.Load(across, down, band);
            if (hasBand && !isStored)
            {
                Array.Clear(blockPixels);
                isStored = true;
            }

            for (int row = part.Top; hasBand && row < part.Bottom; row++)
            {
                blocks.Read(band, row - top, part.Left - left, rowNumbers);
                bands.Paint(band, rowNumbers, PixelsOf(row));
            }
        }

        for (int row = part.Top; isStored && row < part.Bottom; row++)
        {
            AddRow(row, part.Left - window.Left, PixelsOf(row));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(int row, int firstInWindow, ReadOnlySpan<Pixel> pixels)
    {
        if (step == 1)
        {
            pixels.CopyTo(patch.Row(row)[firstInWindow..]);
            return;
        }

        if (!sumsByRow.TryGetValue(row / step, out Vector4[]? sums))
        {
            sums = new Vector4[patch.Cells.Columns];
            sumsByRow.Add(row / step, sums);
        }

        int at = 0;
        for (int cell = firstInWindow / step; at < pixels.Length; cell++)
        {
            int end = Math.Min(pixels.Length, ((cell + 1) * step) - firstInWindow);
            Vector4 sum = Vector4.Zero;
            for (; at < end; at++)
            {
                sum += pixels[at].Weighted;
            }

            sums[cell] += sum;
        }
    }

    /// <summary>The last cells may reach beyond the image's right and lower edges, and hold fewer pixels.</summary>
    private void FinishRowsAbove(int nextRow)
    {
        foreach ((int cellRow, Vector4[] sums) in sumsByRow.ToArray())
        {
            int top = cellRow * step;
            int rows = Math.Min(step, window.Bottom - top);
            if (top + rows > nextRow)
            {
                continue;
            }

            Span<Pixel> cells = patch.Row(cellRow);
            for (int cell = 0; cell < cells.Length; cell++)
            {
                int columns = Math.Min(step, window.Columns - (cell * step));
                cells[cell] = Pixel.FromWeighted(sums[cell] / ((float)columns * rows));
            }

            sumsByRow.Remove(cellRow);
        }
    }
}
