using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Geometry;

/// <summary>The square cells of a map or grid. Columns count from the west, and rows from the north.</summary>
public readonly record struct Lattice
{
    /// <summary>The part of a cell by which an area may stick out, through rounding, without adding a cell.</summary>
    private const double Overhang = 1e-3;

    /// <summary>Lays out cells from the centre of the north-west one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A coordinate is not finite, or the cell size or a count is not above zero.
    /// </exception>
    public Lattice(SitePoint northWestCentre, Length cell, int columns, int rows)
        : this(northWestCentre.FinitePlan(nameof(northWestCentre)), cell.Metres, columns, rows)
    {
        Guard.Positive(cell.Metres, nameof(cell));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(columns);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
    }

    internal Lattice(Vec2 first, double cell, int columns, int rows)
    {
        First = first;
        Cell = cell;
        Columns = columns;
        Rows = rows;
    }

    /// <summary>The side of a cell, in metres.</summary>
    public double Cell { get; internal init; }

    /// <summary>The number of cells from west to east.</summary>
    public int Columns { get; internal init; }

    /// <summary>The number of cells from north to south.</summary>
    public int Rows { get; internal init; }

    /// <summary>The number of cells in all.</summary>
    public long Count => (long)Columns * Rows;

    /// <summary>The centre of the north-west cell.</summary>
    internal Vec2 First { get; init; }

    /// <summary>The cells that cover a rectangle, laid out from its north-west corner.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is not finite, the corners are the wrong way round, or the cell size is not above zero.
    /// </exception>
    public static Lattice Over(SitePoint southWest, SitePoint northEast, Length cell)
    {
        Vec2 low = southWest.FinitePlan(nameof(southWest));
        Vec2 high = northEast.FinitePlan(nameof(northEast));
        if (high.X < low.X || high.Y < low.Y)
        {
            throw new ArgumentException("Must not lie south or west of the other corner.", nameof(northEast));
        }

        return Over(low, high, Guard.Positive(cell.Metres, nameof(cell)));
    }

    /// <summary>The centre of a cell, without an elevation.</summary>
    public SitePoint CellCentre(int column, int row) => SitePoint.InPlan(Centre(column, row));

    /// <summary>The American spelling of <see cref="CellCentre"/>.</summary>
    public SitePoint CellCenter(int column, int row) => CellCentre(column, row);

    internal static Lattice Over(Vec2 low, Vec2 high, double cell)
    {
        var first = new Vec2(low.X + (cell / 2), high.Y - (cell / 2));
        return new Lattice(first, cell, CellsAlong(high.X - low.X, cell), CellsAlong(high.Y - low.Y, cell));
    }

    /// <summary>The centre of a cell; fractions give the places between centres.</summary>
    internal Vec2 Centre(double column, double row) => new(First.X + (column * Cell), First.Y - (row * Cell));

    private static int CellsAlong(double length, double cell) =>
        (int)Math.Clamp(Math.Ceiling((length / cell) - Overhang), 1, int.MaxValue);
}
