using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Where the cells of an image lie on the map, in the file's coordinates.</summary>
/// <param name="First">The centre of the first cell.</param>
/// <param name="ColumnStep">From one column to the next.</param>
/// <param name="RowStep">From one row to the next.</param>
internal sealed record CellPlacement(Vec2 First, Vec2 ColumnStep, Vec2 RowStep)
{
    /// <summary>The part of a cell by which two places may differ through rounding, and count as one.</summary>
    private const double SamePlaceCells = 0.01;

    /// <summary>Up to this size, a rotated grid is resampled at half its cell size, to keep its ridges.</summary>
    private const int MostCellsHalved = 5_000_000;

    /// <summary>The signed area of a cell.</summary>
    private double Area => ColumnStep.Cross(RowStep);

    /// <summary>From the outer corner of the first cell.</summary>
    public static CellPlacement AtCorner(Vec2 corner, Vec2 columnStep, Vec2 rowStep) =>
        new(corner + ((columnStep + rowStep) * 0.5), columnStep, rowStep);

    /// <summary>Whether another puts an image of this size in the same place.</summary>
    public bool Agrees(CellPlacement other, int columns, int rows)
    {
        double tolerance = SamePlaceCells * Math.Min(ColumnStep.Length, RowStep.Length);
        return Corners(columns, rows)
            .Zip(other.Corners(columns, rows))
            .All(pair => (pair.First - pair.Second).Length <= tolerance);
    }

    /// <summary>The image as a grid with north up. Its values may be reordered where they are.</summary>
    public Grid NorthUp(int columns, float[] values, string path)
    {
        RequirePossible(path);
        int rows = values.Length / columns;
        var upright = new CellPlacement(First, new Vec2(ColumnStep.X, 0), new Vec2(0, RowStep.Y));
        return Agrees(upright, columns, rows) ? Flipped(columns, values) : Resampled(columns, values, path);
    }

    public void RequirePossible(string path)
    {
        if (!double.IsFinite(First.X + First.Y + Area) || Area == 0)
        {
            throw new InputException(path, "its place or its cell size is impossible");
        }
    }

    public Vec2 Centre(double column, double row) => First + (ColumnStep * column) + (RowStep * row);

    /// <summary>The column and the row whose <see cref="Centre"/> is a point, by Cramer's rule.</summary>
    public Vec2 CellAt(Vec2 point)
    {
        Vec2 fromFirst = point - First;
        return new Vec2(fromFirst.Cross(RowStep) / Area, ColumnStep.Cross(fromFirst) / Area);
    }

    private Vec2[] Corners(int columns, int rows) =>
        [Centre(-0.5, -0.5), Centre(columns - 0.5, -0.5), Centre(-0.5, rows - 0.5), Centre(columns - 0.5, rows - 0.5)];

    private Grid Flipped(int columns, float[] values)
    {
        int rows = values.Length / columns;
        bool startsSouth = RowStep.Y > 0;
        bool startsEast = ColumnStep.X < 0;

        // Reversing all of the values reverses both the order of the rows and each row.
        if (startsSouth)
        {
            Array.Reverse(values);
        }

        if (startsSouth != startsEast)
        {
            for (int row = 0; row < rows; row++)
            {
                Array.Reverse(values, row * columns, columns);
            }
        }

        Vec2 northWest = Centre(startsEast ? columns - 1 : 0, startsSouth ? rows - 1 : 0);
        return new Grid(northWest, new Vec2(Math.Abs(ColumnStep.X), -Math.Abs(RowStep.Y)), columns, values);
    }

    private Grid Resampled(int columns, float[] values, string path)
    {
        var image = new Grid(first: new Vec2(0, 0), step: new Vec2(1, 1), columns, values);
        double cell = Math.Min(ColumnStep.Length, RowStep.Length) / (values.Length <= MostCellsHalved ? 2 : 1);
        Grid grid = Raster.Covering(Box.Around(Corners(columns, image.Rows)), cell, path);
        int rows = grid.Rows;
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < grid.Columns; column++)
            {
                Vec2 inImage = CellAt(grid.Centre(column, row));
                grid.Values[(row * grid.Columns) + column] = (float)image.At(inImage);
            }
        }

        return grid;
    }
}
