using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Values at the centres of a grid's cells, such as elevations or levels. A cell may have no value.</summary>
public sealed class Grid
{
    /// <summary>Makes a grid from a copy of one value for each cell.</summary>
    /// <param name="cells">Where the cells are.</param>
    /// <param name="values">Row by row from the north, each row from the west. NaN is no value.</param>
    /// <exception cref="ArgumentException">There is not one value for each cell, or a value is infinite.</exception>
    public Grid(Lattice cells, IEnumerable<float> values)
        : this(cells.First, new Vec2(cells.Cell, -cells.Cell), cells.Columns, [.. Guard.NotNull(values)])
    {
        if (cells.Count == 0 || Values.Length != cells.Count)
        {
            throw new ArgumentException("A grid needs one value for each of its cells.", nameof(values));
        }

        if (Values.Any(float.IsInfinity))
        {
            throw new ArgumentException("A grid's values must not be infinite.", nameof(values));
        }
    }

    /// <summary>Takes the array as it is, without a copy.</summary>
    internal Grid(Vec2 first, Vec2 step, int columns, float[] values)
    {
        First = first;
        Step = step;
        Columns = columns;
        Values = values;
    }

    /// <summary>The number of cells in a row.</summary>
    public int Columns { get; }

    /// <summary>The number of rows.</summary>
    public int Rows => Values.Length / Columns;

    /// <summary>The centre of the first cell.</summary>
    internal Vec2 First { get; }

    /// <summary>From column to column, and from row to row; Y is negative where the north comes first.</summary>
    internal Vec2 Step { get; }

    /// <summary>Row by row. NaN is no value.</summary>
    internal float[] Values { get; }

    /// <summary>The value of a cell, or null if it has none. Columns and rows count from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The grid has no such cell.</exception>
    public double? this[int column, int row]
    {
        get
        {
            Guard.Between(column, 0, Columns - 1);
            Guard.Between(row, 0, Rows - 1);
            return NullIfNaN(Cell(column, row));
        }
    }

    /// <summary>The centre of a cell, without an elevation.</summary>
    public SitePoint CellCentre(int column, int row) => SitePoint.InPlan(Centre(column, row));

    /// <summary>The American spelling of <see cref="CellCentre"/>.</summary>
    public SitePoint CellCenter(int column, int row) => CellCentre(column, row);

    /// <summary>
    /// The value at a place in plan, interpolated bilinearly among those of the four nearest cells that have one.
    /// It is null off the grid, and where none of them has.
    /// </summary>
    public double? ValueAt(SitePoint place) => NullIfNaN(At(place.Plan));

    /// <summary>The centre of a cell; fractions give the places between centres.</summary>
    internal Vec2 Centre(double column, double row) => First + new Vec2(column * Step.X, row * Step.Y);

    /// <summary>The value of a cell that is on the grid; NaN if it has none.</summary>
    internal float Cell(int column, int row) => Values[(row * Columns) + column];

    /// <summary>As <see cref="ValueAt"/>, with NaN for no value.</summary>
    internal double At(Vec2 place)
    {
        // In cells from the first centre. The outer cells reach half a cell beyond their centres.
        double u = (place.X - First.X) / Step.X;
        double v = (place.Y - First.Y) / Step.Y;
        int rows = Rows;
        bool isOnGrid = u >= -0.5 && v >= -0.5 && u <= Columns - 0.5 && v <= rows - 0.5;
        if (!isOnGrid)
        {
            return double.NaN;
        }

        u = Math.Clamp(u, 0, Columns - 1);
        v = Math.Clamp(v, 0, rows - 1);
        int column = (int)u;
        int row = (int)v;
        double sum = 0;
        double weights = 0;
        AddCell(column, row, (column + 1 - u) * (row + 1 - v));
        AddCell(column + 1, row, (u - column) * (row + 1 - v));
        AddCell(column, row + 1, (column + 1 - u) * (v - row));
        AddCell(column + 1, row + 1, (u - column) * (v - row));
        return sum / weights;

        void AddCell(int cellColumn, int cellRow, double weight)
        {
            // A neighbour beyond the last column or row has no weight, and must not be read.
            if (weight <= 0)
            {
                return;
            }

            float value = Cell(cellColumn, cellRow);
            if (!float.IsNaN(value))
            {
                sum += weight * value;
                weights += weight;
            }
        }
    }

    private static double? NullIfNaN(double value) => double.IsNaN(value) ? null : value;
}
