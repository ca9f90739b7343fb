using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>A map as square tiles that do not depend on each other, so that they give the same result wherever and whenever they are made.</summary>
internal sealed record NoiseMap(Lattice Lattice, bool IsExact)
{
    /// <summary>Cells along a tile's side.</summary>
    public const int TileSize = 128;

    /// <summary>Metres around the objects of a site that a map covers by default.</summary>
    private const double Margin = 100;

    public int TileColumns => ((Lattice.Columns - 1) / TileSize) + 1;

    public int TileCount => TileColumns * (((Lattice.Rows - 1) / TileSize) + 1);

    /// <summary>Cells with their edges at multiples of the spacing, over the sites and a margin.</summary>
    public static Lattice Covering(Box objects, double cell)
    {
        Vec2 Snapped(Vec2 corner, Func<double, double> round) =>
            new(round(corner.X / cell) * cell, round(corner.Y / cell) * cell);
        return Lattice.Over(
            Snapped(objects.Low - new Vec2(Margin, Margin), Math.Floor),
            Snapped(objects.High + new Vec2(Margin, Margin), Math.Ceiling),
            cell
        );
    }

    /// <summary>The least of 1, 2, 5, 10, 20 ... that is no less than a value.</summary>
    public static double RoundUp(double value) =>
        new double[] { 1, 2, 5, 10 }
            .Select(digit => digit * Math.Pow(10, Math.Floor(Math.Log10(value))))
            .First(round => round >= value * (1 - 1e-9));

    /// <summary>The cells of a tile that lie on the map.</summary>
    public Lattice Tile(int index)
    {
        (int column, int row) = (index % TileColumns * TileSize, index / TileColumns * TileSize);
        return new Lattice(
            Lattice.Centre(column, row),
            Lattice.Cell,
            Math.Min(TileSize, Lattice.Columns - column),
            Math.Min(TileSize, Lattice.Rows - row)
        );
    }

    public float[] Make(int tile, LevelField field, IProgress<double>? progress, CancellationToken cancellation) =>
        new TileRefiner(Tile(tile), field, IsExact, cancellation).Run(progress);

    /// <summary>The map's rows from the north. Only one row of tiles is held at a time.</summary>
    public IEnumerable<float[]> Rows(Func<int, float[]> tile)
    {
        for (int first = 0; first < TileCount; first += TileColumns)
        {
            (int Width, float[] Values)[] tiles =
            [
                .. Enumerable.Range(first, TileColumns).Select(index => (Tile(index).Columns, tile(index))),
            ];
            for (int row = 0; row < Tile(first).Rows; row++)
            {
                yield return [.. tiles.SelectMany(part => part.Values[(row * part.Width)..((row + 1) * part.Width)])];
            }
        }
    }

    public Grid Whole(Func<int, float[]> tile) =>
        new(
            Lattice.First,
            new Vec2(Lattice.Cell, -Lattice.Cell),
            Lattice.Columns,
            [.. Rows(tile).SelectMany(row => row)]
        );
}
