using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Makes a grid whose contours all close, so that they can be filled with colour. It gains a silent border one cell
/// wide, and its gaps, which lie on lanes and in buildings, take the value of their loudest neighbour.
/// </summary>
internal static class BorderedGrid
{
    /// <summary>Decibels, so far below any level that a contour keeps close to the last cell that has one.</summary>
    private const float Silent = -1e4f;

    /// <summary>Gaps are filled to this many cells from their edges. What lies deeper is silent.</summary>
    private const int FillDepth = 4;

    public static Grid Of(Grid grid)
    {
        int columns = grid.Columns + 2;
        float[] values = new float[columns * (grid.Rows + 2)];
        Array.Fill(values, Silent);
        for (int row = 0; row < grid.Rows; row++)
        {
            Array.Copy(grid.Values, row * grid.Columns, values, ((row + 1) * columns) + 1, grid.Columns);
        }

        for (int depth = 0; depth < FillDepth; depth++)
        {
            values = WithEdgesOfGapsFilled(values, columns);
        }

        float[] withoutGaps = Array.ConvertAll(values, value => float.IsNaN(value) ? Silent : value);
        return new Grid(grid.First - grid.Step, grid.Step, columns, withoutGaps);
    }

    /// <summary>The border has no gaps, so every gap has four neighbours.</summary>
    private static float[] WithEdgesOfGapsFilled(float[] values, int columns)
    {
        float[] filled = [.. values];
        for (int i = 0; i < values.Length; i++)
        {
            if (float.IsNaN(values[i]))
            {
                filled[i] = Loudest(values[i - 1], values[i + 1], values[i - columns], values[i + columns]);
            }
        }

        return filled;
    }

    /// <summary>NaN if all of them are gaps or silent.</summary>
    private static float Loudest(params ReadOnlySpan<float> neighbours)
    {
        float loudest = Silent;
        foreach (float value in neighbours)
        {
            loudest = float.MaxNumber(loudest, value);
        }

        return loudest > Silent ? loudest : float.NaN;
    }
}
