namespace RoadNoiseModel.Geometry;

/// <summary>The square cells of a map, row by row from the north.</summary>
/// <param name="First">The centre of the north-west cell.</param>
/// <param name="Cell">Metres.</param>
/// <param name="Columns">Cells from west to east.</param>
/// <param name="Rows">Cells from north to south.</param>
internal readonly record struct Lattice(Vec2 First, double Cell, int Columns, int Rows)
{
    public long Count => (long)Columns * Rows;

    /// <summary>Cells from a box's north-west corner that cover it.</summary>
    public static Lattice Over(Vec2 low, Vec2 high, double cell)
    {
        int Cells(double length) => (int)Math.Clamp(Math.Ceiling((length / cell) - 1e-3), 1, int.MaxValue);
        return new Lattice(
            new Vec2(low.X + (cell / 2), high.Y - (cell / 2)),
            cell,
            Cells(high.X - low.X),
            Cells(high.Y - low.Y)
        );
    }

    public Vec2 Centre(double column, double row) => new(First.X + (column * Cell), First.Y - (row * Cell));
}
