using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Values at the centres of a grid's cells, row by row. NaN is no value.</summary>
/// <param name="First">The centre of the first cell.</param>
/// <param name="Step">From column to column, and from row to row; the second is negative where the north comes first.</param>
/// <param name="Columns">Cells in a row.</param>
/// <param name="Values">The values.</param>
internal sealed record Grid(Vec2 First, Vec2 Step, int Columns, float[] Values)
{
    public int Rows => Values.Length / Columns;

    public Vec2 Centre(double column, double row) => First + new Vec2(column * Step.X, row * Step.Y);

    /// <summary>Bilinear among the neighbours that have values; NaN off the grid.</summary>
    public double At(Vec2 place)
    {
        double u = (place.X - First.X) / Step.X,
            v = (place.Y - First.Y) / Step.Y;
        if (!(u >= -0.5 && v >= -0.5 && u <= Columns - 0.5 && v <= Rows - 0.5))
        {
            return double.NaN;
        }

        (u, v) = (Math.Clamp(u, 0, Columns - 1), Math.Clamp(v, 0, Rows - 1));
        (int column, int row, double sum, double weights) = ((int)u, (int)v, 0, 0);
        for (int corner = 0; corner < 4; corner++)
        {
            double weight = (corner % 2 == 0 ? column + 1 - u : u - column) * (corner < 2 ? row + 1 - v : v - row);
            if (
                weight > 0
                && Values[((row + (corner / 2)) * Columns) + column + (corner % 2)] is var value
                && !float.IsNaN(value)
            )
            {
                (sum, weights) = (sum + (weight * value), weights + weight);
            }
        }

        return sum / weights;
    }
}
