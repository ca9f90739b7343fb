using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Evens out the scatter of rough levels, which would fray a contour where the level hardly changes. A cell is averaged
/// only with opposite pairs of neighbours that nearly agree with it, so slopes and shadows stay as they are.
/// </summary>
internal static class Speckle
{
    /// <summary>Decibels. Two rough levels of one place seldom differ by more.</summary>
    private const double Scatter = 0.8;

    /// <summary>The levels of a map, row by row, without their speckle. The cells at its edge are kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] RemovedFrom(float[] levels, int columns)
    {
        float[] even = [.. levels];
        int[] stepsToNeighbours = [1, columns - 1, columns, columns + 1];
        for (int row = 1; row < (levels.Length / columns) - 1; row++)
        {
            for (int cell = (row * columns) + 1; cell < ((row + 1) * columns) - 1; cell++)
            {
                even[cell] = Evened(levels, cell, stepsToNeighbours);
            }
        }

        return even;
    }

    /// <summary>A cell with no level agrees with none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Evened(float[] levels, int cell, int[] steps)
    {
        float sum = levels[cell];
        int count = 1;
        foreach (int step in steps)
        {
            float before = levels[cell - step];
            float after = levels[cell + step];
            if (Math.Abs(before - levels[cell]) < Scatter && Math.Abs(after - levels[cell]) < Scatter)
            {
                sum += (before + after) / 2;
                count++;
            }
        }

        return sum / count;
    }
}
