using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Fills one tile, calculating as few cells as it can. The tile is cut into blocks, and each is calculated at nine
/// nodes: its corners, the middles of its sides and its centre. If the corners predict the other nodes, and nothing
/// near the block can make the level jump, its quarters are interpolated. Otherwise each quarter becomes a block.
/// </summary>
internal sealed class TileRefiner(Lattice tile, LevelField field, bool isExact, CancellationToken cancellation)
{
    /// <summary>Decibels by which the corners may miss a node. It keeps 99 % of the cells within 0.5 dB.</summary>
    private const double Tolerance = 0.3;

    /// <summary>A block is enlarged by this factor to look for breaks, since the level changes fast near one.</summary>
    private const double Neighbourhood = 1.5;

    /// <summary>Cells from corner to corner of a block in which every cell is a node.</summary>
    private const int FinestSpan = 2;

    /// <summary>The first span on ground from an elevation grid, whose ridges no line gives away.</summary>
    private const int RoughSpan = 4;

    /// <summary>The first span on ground that bends only at lines.</summary>
    private const int SmoothSpan = 32;

    /// <summary>The most cells that are calculated between two reports of progress.</summary>
    private const int BatchSize = 512;

    private readonly float[] values = new float[tile.Count];
    private readonly bool[] isCalculated = new bool[tile.Count];
    private readonly Buffer<int> scratch = new();

    public float[] Run(IProgress<double>? progress)
    {
        int span = FirstSpan();
        List<Block> blocks = FirstBlocks(span);

        // Each round has about twice the nodes of the one before, and 1 + 2 + ... + span / 2 is span - 1.
        double done = 0;
        double share = 1.0 / (span - 1);
        while (blocks.Count > 0)
        {
            int[] wanted = UncalculatedNodes(blocks);
            int calculated = 0;
            foreach (int[] batch in wanted.Chunk(BatchSize))
            {
                Calculate(batch);
                calculated += batch.Length;
                progress?.Report(Math.Min(1, done + (share * calculated / wanted.Length)));
            }

            blocks = InterpolateOrSplit(blocks);
            done += share;
            share *= 2;
        }

        return values;
    }

    private int FirstSpan()
    {
        if (isExact)
        {
            return FinestSpan;
        }

        return field.IsRough ? RoughSpan : SmoothSpan;
    }

    /// <summary>Neighbours share the cells of their common side. A tile one cell wide still gets its blocks.</summary>
    private List<Block> FirstBlocks(int span)
    {
        int lastColumn = tile.Columns - 1;
        int lastRow = tile.Rows - 1;
        List<Block> blocks = [];
        for (int top = 0; top < Math.Max(1, lastRow); top += span)
        {
            for (int left = 0; left < Math.Max(1, lastColumn); left += span)
            {
                blocks.Add(new Block(left, top, Math.Min(left + span, lastColumn), Math.Min(top + span, lastRow)));
            }
        }

        return blocks;
    }

    private int[] UncalculatedNodes(List<Block> blocks) =>
        [.. blocks.SelectMany(block => block.Nodes()).Select(IndexOf).Distinct().Where(index => !isCalculated[index])];

    private void Calculate(int[] indexes)
    {
        Vec2[] places = Array.ConvertAll(indexes, index => tile.Centre(index % tile.Columns, index / tile.Columns));
        float[] levels = field.At(places, cancellation);
        for (int i = 0; i < indexes.Length; i++)
        {
            values[indexes[i]] = levels[i];
            isCalculated[indexes[i]] = true;
        }
    }

    /// <summary>Fills the smooth blocks, and returns the quarters of the others.</summary>
    private List<Block> InterpolateOrSplit(List<Block> blocks)
    {
        List<Block> finer = [];
        foreach (Block block in blocks.Where(block => block.Span > FinestSpan))
        {
            if (IsSmooth(block))
            {
                foreach (Block quarter in block.Quarters())
                {
                    Interpolate(quarter);
                }
            }
            else
            {
                finer.AddRange(block.Quarters());
            }
        }

        return finer;
    }

    private bool IsSmooth(Block block)
    {
        Box box = Box.Around(tile.Centre(block.Left, block.Top), tile.Centre(block.Right, block.Bottom));
        if (field.MayJumpIn(box with { Half = box.Half * Neighbourhood }, scratch))
        {
            return false;
        }

        Cell[] nodes = block.Nodes();
        bool hasNoLevel = nodes.All(node => float.IsNaN(ValueOf(node)));
        return hasNoLevel || nodes.All(node => Math.Abs(ValueOf(node) - FromCorners(block, node)) <= Tolerance);
    }

    private void Interpolate(Block block)
    {
        for (int row = block.Top; row <= block.Bottom; row++)
        {
            for (int column = block.Left; column <= block.Right; column++)
            {
                var cell = new Cell(column, row);
                if (!isCalculated[IndexOf(cell)])
                {
                    values[IndexOf(cell)] = FromCorners(block, cell);
                }
            }
        }
    }

    /// <summary>Bilinear, in decibels.</summary>
    private float FromCorners(Block block, Cell cell)
    {
        float across = (float)(cell.Column - block.Left) / Math.Max(1, block.Right - block.Left);
        float down = (float)(cell.Row - block.Top) / Math.Max(1, block.Bottom - block.Top);
        return float.Lerp(Along(block.Top), Along(block.Bottom), down);

        float Along(int row) =>
            float.Lerp(ValueOf(new Cell(block.Left, row)), ValueOf(new Cell(block.Right, row)), across);
    }

    private float ValueOf(Cell cell) => values[IndexOf(cell)];

    private int IndexOf(Cell cell) => (cell.Row * tile.Columns) + cell.Column;

    private readonly record struct Cell(int Column, int Row);

    /// <summary>A rectangle of cells, by its first and last column and row.</summary>
    private readonly record struct Block(int Left, int Top, int Right, int Bottom)
    {
        public int Span => Math.Max(Right - Left, Bottom - Top);

        private int MiddleColumn => (Left + Right) / 2;

        private int MiddleRow => (Top + Bottom) / 2;

        public Cell[] Nodes() =>
            [
                new(Left, Top),
                new(MiddleColumn, Top),
                new(Right, Top),
                new(Left, MiddleRow),
                new(MiddleColumn, MiddleRow),
                new(Right, MiddleRow),
                new(Left, Bottom),
                new(MiddleColumn, Bottom),
                new(Right, Bottom),
            ];

        public Block[] Quarters() =>
            [
                new(Left, Top, MiddleColumn, MiddleRow),
                new(MiddleColumn, Top, Right, MiddleRow),
                new(Left, MiddleRow, MiddleColumn, Bottom),
                new(MiddleColumn, MiddleRow, Right, Bottom),
            ];
    }
}
