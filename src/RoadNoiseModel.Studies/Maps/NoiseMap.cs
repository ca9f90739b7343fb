using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// A map's cells, cut into square tiles that are numbered row by row from the north-west. Tiles do not depend on each
/// other, so they give the same map wherever and whenever they are made. A tile's values also run row by row.
/// </summary>
/// <param name="Lattice">All of the cells.</param>
/// <param name="IsExact">Whether every cell is calculated, and none interpolated.</param>
internal sealed record NoiseMap(Lattice Lattice, bool IsExact)
{
    /// <summary>Cells along a tile's side. The tiles at the east and south edges may have fewer.</summary>
    private const int TileSize = 128;

    public int TileCount => TileColumns * TilesAlong(Lattice.Rows);

    private int TileColumns => TilesAlong(Lattice.Columns);

    public Lattice CellsOf(int tile)
    {
        int firstColumn = tile % TileColumns * TileSize;
        int firstRow = tile / TileColumns * TileSize;
        return new Lattice(
            Lattice.Centre(firstColumn, firstRow),
            Lattice.Cell,
            Math.Min(TileSize, Lattice.Columns - firstColumn),
            Math.Min(TileSize, Lattice.Rows - firstRow)
        );
    }

    /// <summary>The values of one tile.</summary>
    public float[] Make(int tile, LevelField field, IProgress<double>? progress, CancellationToken cancellation) =>
        new TileRefiner(CellsOf(tile), field, IsExact, cancellation).Run(progress);

    /// <summary>The map's rows from the north. Only one row of tiles is held at a time.</summary>
    public IEnumerable<float[]> Rows(Func<int, float[]> valuesOfTile)
    {
        for (int westTile = 0; westTile < TileCount; westTile += TileColumns)
        {
            float[][] tiles = [.. Enumerable.Range(westTile, TileColumns).Select(valuesOfTile)];
            for (int row = 0; row < CellsOf(westTile).Rows; row++)
            {
                float[] values = new float[Lattice.Columns];
                for (int i = 0; i < tiles.Length; i++)
                {
                    int width = CellsOf(westTile + i).Columns;
                    tiles[i].AsSpan(row * width, width).CopyTo(values.AsSpan(i * TileSize));
                }

                yield return values;
            }
        }
    }

    public Grid Whole(Func<int, float[]> valuesOfTile)
    {
        float[] values = new float[Lattice.Count];
        foreach ((int index, float[] row) in Rows(valuesOfTile).Index())
        {
            row.CopyTo(values, index * Lattice.Columns);
        }

        return new Grid(Lattice.First, new Vec2(Lattice.Cell, -Lattice.Cell), Lattice.Columns, values);
    }

    private static int TilesAlong(int cells) => ((cells - 1) / TileSize) + 1;
}
