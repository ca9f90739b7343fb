using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Geometry;

/// <summary>Square cells over a part of the plan, numbered row by row from its low corner.</summary>
internal readonly record struct Cells(Vec2 Low, double Size, int Columns, int Rows)
{
    public int Count => Columns * Rows;

    public double PerMetre { get; } = 1 / Size;

    public static Cells Over(Box bounds, double size) =>
        new(bounds.Low, size, (int)(2 * bounds.Half.X / size) + 1, (int)(2 * bounds.Half.Y / size) + 1);
}

/// <summary>Visits the cells that a line passes through, in order; after Amanatides and Woo.</summary>
internal struct CellWalk
{
    /// <summary>Stands in for a direction's component of zero, so that no distance is NaN.</summary>
    private const double LeastComponent = 1e-12;

    private readonly Vec2 low;
    private readonly double size;
    private readonly int columns;
    private readonly int rows;
    private readonly double leaves;
    private Axis across;
    private Axis up;

    /// <summary>
    /// Starts at the first cell of a line that runs from a point, in a unit direction, for some metres.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellWalk(in Cells cells, Vec2 from, Vec2 direction, double length)
    {
        low = cells.Low;
        size = cells.Size;
        columns = cells.Columns;
        rows = cells.Rows;
        Vec2 start = from - cells.Low;
        double perX = 1 / (Math.Abs(direction.X) < LeastComponent ? LeastComponent : direction.X);
        double perY = 1 / (Math.Abs(direction.Y) < LeastComponent ? LeastComponent : direction.Y);

        // The distances at which the line meets the four sides of all the cells.
        double west = -start.X * perX;
        double east = ((cells.Columns * cells.Size) - start.X) * perX;
        double south = -start.Y * perY;
        double north = ((cells.Rows * cells.Size) - start.Y) * perY;
        Entered = double.MaxNative(0, double.MaxNative(double.MinNative(west, east), double.MinNative(south, north)));
        leaves = double.MinNative(
            length,
            double.MinNative(double.MaxNative(west, east), double.MaxNative(south, north))
        );
        across = new Axis(start.X, direction.X * Entered, perX, cells, cells.Columns);
        up = new Axis(start.Y, direction.Y * Entered, perY, cells, cells.Rows);
    }

    /// <summary>Metres along the line to where it enters the present cell.</summary>
    public double Entered { get; private set; }

    public readonly bool IsInside
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Entered <= leaves && (uint)across.Cell < (uint)columns && (uint)up.Cell < (uint)rows;
    }

    public readonly int Cell => (up.Cell * columns) + across.Cell;

    /// <summary>The low corner of the present cell.</summary>
    public readonly Vec2 Corner
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(low.X + (across.Cell * size), low.Y + (up.Cell * size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Next()
    {
        if (across.NextBorder < up.NextBorder)
        {
            Entered = across.NextBorder;
            across.Cross();
        }
        else
        {
            Entered = up.NextBorder;
            up.Cross();
        }
    }

    /// <summary>The line's progress through the columns, or through the rows.</summary>
    private struct Axis
    {
        public int Cell;

        /// <summary>Metres along the line.</summary>
        public double NextBorder;

        private readonly int step;
        private readonly double betweenBorders;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Axis(double start, double toEntry, double metresPerUnit, in Cells cells, int count)
        {
            double size = cells.Size;
            bool rises = metresPerUnit > 0;
            Cell = Math.Clamp(double.ConvertToIntegerNative<int>((start + toEntry) * cells.PerMetre), 0, count - 1);
            NextBorder = (((rises ? Cell + 1 : Cell) * size) - start) * metresPerUnit;
            step = rises ? 1 : -1;
            betweenBorders = size * Math.Abs(metresPerUnit);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Cross()
        {
            Cell += step;
            NextBorder += betweenBorders;
        }
    }
}
