using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Fills one tile. A block is calculated at its corners, the middles of its sides and its centre. If the corners predict the rest and nothing
/// near it can make the level jump, its quarters are interpolated; otherwise each quarter becomes a block.
/// </summary>
internal sealed class TileRefiner(Lattice tile, LevelField field, bool isExact, CancellationToken cancellation)
{
    /// <summary>Decibels by which the corners may miss.</summary>
    private const double Tolerance = 0.3;

    /// <summary>The most points that are calculated between two reports of progress.</summary>
    private const int Batch = 512;

    private readonly float[] values = new float[tile.Count];
    private readonly bool[] isCalculated = new bool[tile.Count];
    private readonly Buffer<int> found = new();

    public float[] Run(IProgress<double>? progress)
    {
        int largest =
            isExact ? 2
            : field.IsRough ? 4
            : 32;
        List<Block> blocks =
        [
            .. from top in Enumerable.Range(0, Math.Max(1, ((tile.Rows - 2) / largest) + 1)).Select(i => i * largest)
            from left in Enumerable.Range(0, Math.Max(1, ((tile.Columns - 2) / largest) + 1)).Select(i => i * largest)
            select new Block(
                left,
                top,
                Math.Min(left + largest, tile.Columns - 1),
                Math.Min(top + largest, tile.Rows - 1)
            ),
        ];

        // Each round has about twice the points of the one before.
        for (double done = 0, share = 1.0 / (largest - 1); blocks.Count > 0; (done, share) = (done + share, 2 * share))
        {
            int[] wanted =
            [
                .. blocks
                    .SelectMany(Nodes)
                    .Select(node => Index(node.Column, node.Row))
                    .Distinct()
                    .Where(index => !isCalculated[index]),
            ];
            foreach ((int batch, int[] indexes) in wanted.Chunk(Batch).Index())
            {
                float[] levels = field.At(
                    Array.ConvertAll(indexes, index => tile.Centre(index % tile.Columns, index / tile.Columns)),
                    cancellation
                );
                for (int i = 0; i < indexes.Length; i++)
                {
                    (values[indexes[i]], isCalculated[indexes[i]]) = (levels[i], true);
                }

                progress?.Report(Math.Min(1, done + (share * ((batch * Batch) + indexes.Length) / wanted.Length)));
            }

            ILookup<bool, Block> smooth = blocks
                .Where(block => block.Right - block.Left > 2 || block.Bottom - block.Top > 2)
                .ToLookup(IsSmooth);
            smooth[true].SelectMany(block => block.Quarters).ToList().ForEach(Fill);
            blocks = [.. smooth[false].SelectMany(block => block.Quarters)];
        }

        return values;
    }

    private static IEnumerable<(int Column, int Row)> Nodes(Block block) =>
        from row in new[] { block.Top, (block.Top + block.Bottom) / 2, block.Bottom }
        from column in new[] { block.Left, (block.Left + block.Right) / 2, block.Right }
        select (column, row);

    private int Index(int column, int row) => (row * tile.Columns) + column;

    private float Between(Block block, int column, int row)
    {
        float across = (float)(column - block.Left) / Math.Max(1, block.Right - block.Left),
            down = (float)(row - block.Top) / Math.Max(1, block.Bottom - block.Top);
        float Along(int edge) => float.Lerp(values[Index(block.Left, edge)], values[Index(block.Right, edge)], across);
        return float.Lerp(Along(block.Top), Along(block.Bottom), down);
    }

    private bool IsSmooth(Block block)
    {
        Box box = Box.Around(tile.Centre(block.Left, block.Top), tile.Centre(block.Right, block.Bottom));
        return !field.Breaks(box with { Half = box.Half * 1.5 }, found)
            && (
                Nodes(block).All(node => float.IsNaN(values[Index(node.Column, node.Row)]))
                || Nodes(block)
                    .All(node =>
                        Math.Abs(values[Index(node.Column, node.Row)] - Between(block, node.Column, node.Row))
                        <= Tolerance
                    )
            );
    }

    private void Fill(Block block)
    {
        for (int row = block.Top; row <= block.Bottom; row++)
        {
            for (int column = block.Left; column <= block.Right; column++)
            {
                values[Index(column, row)] = isCalculated[Index(column, row)]
                    ? values[Index(column, row)]
                    : Between(block, column, row);
            }
        }
    }

    /// <summary>The first and last column and row.</summary>
    private readonly record struct Block(int Left, int Top, int Right, int Bottom)
    {
        public Block[] Quarters =>
            ((Left + Right) / 2, (Top + Bottom) / 2) is var (column, row)
                ?
                [
                    new(Left, Top, column, row),
                    new(column, Top, Right, row),
                    new(Left, row, column, Bottom),
                    new(column, row, Right, Bottom),
                ]
                : [];
    }
}
