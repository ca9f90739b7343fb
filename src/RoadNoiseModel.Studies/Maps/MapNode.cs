using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// A place on one of a series of nested square lattices. Each adds the centres of the squares of the one before, and so
/// is turned by 45 degrees and has twice as many nodes. The last has a node in every cell.
/// </summary>
/// <param name="Column">It may be just off the map, and then stands for the cell at the edge.</param>
/// <param name="Row">The same.</param>
/// <param name="Stride">Columns from one node of its lattice to the next.</param>
/// <param name="IsTurned">Whether the next node is also so many rows away.</param>
internal readonly record struct MapNode(int Column, int Row, int Stride, bool IsTurned)
{
    /// <summary>The first lattice has at least about this many nodes, and under four times as many.</summary>
    private const double FewestFirst = 50;

    /// <summary>The distance to the next node, in cells.</summary>
    public double Spacing => IsTurned ? Stride * Math.Sqrt(2) : Stride;

    /// <summary>A power of two.</summary>
    public static int FirstStride(Lattice cells) => 1 << Math.Max(0, Math.ILogB(Math.Sqrt(cells.Count / FewestFirst)));

    /// <summary>The nodes of the first lattice.</summary>
    public static IEnumerable<MapNode> First(Lattice cells)
    {
        int stride = FirstStride(cells);
        for (int row = 0; row < cells.Rows - 1 + stride; row += stride)
        {
            for (int column = 0; column < cells.Columns - 1 + stride; column += stride)
            {
                yield return new MapNode(column, row, stride, IsTurned: false);
            }
        }
    }

    /// <summary>The four nearest nodes of the next lattice, or none after the last.</summary>
    public MapNode[] Children()
    {
        if (IsTurned)
        {
            MapNode upright = this with { IsTurned = false };
            return [upright.Moved(1, 0), upright.Moved(0, 1), upright.Moved(-1, 0), upright.Moved(0, -1)];
        }

        MapNode turned = this with { Stride = Stride / 2, IsTurned = true };
        return Stride == 1 ? [] : [turned.Moved(1, 1), turned.Moved(-1, 1), turned.Moved(-1, -1), turned.Moved(1, -1)];
    }

    /// <summary>Whether it is on the map, or in a square of the lattice before it that the map enters.</summary>
    public bool IsOn(Lattice cells) =>
        Column >= 0 && Row >= 0 && Column < cells.Columns - 1 + (2 * Stride) && Row < cells.Rows - 1 + (2 * Stride);

    private MapNode Moved(int across, int down) =>
        this with
        {
            Column = Column + (across * Stride),
            Row = Row + (down * Stride),
        };
}
