using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Lines of equal value through a grid, by marching squares.</summary>
internal static class Contours
{
    /// <summary>The multiples of an interval within a grid's values.</summary>
    public static IEnumerable<double> Levels(Grid grid, double interval)
    {
        float[] range = [.. grid.Values.Where(value => !float.IsNaN(value)).DefaultIfEmpty()];
        int first = (int)Math.Floor(range.Min() / interval) + 1;
        return Enumerable.Range(first, (int)Math.Floor(range.Max() / interval) - first + 1).Select(n => n * interval);
    }

    /// <summary>They stop at cells with no value.</summary>
    public static LineString[] At(Grid grid, double level)
    {
        var merger = new LineMerger();
        float Value(int column, int row) => grid.Values[(row * grid.Columns) + column];
        List<Coordinate> crossings = [];
        void Cross(int column, int row, int right, int down)
        {
            (double from, double to) = (Value(column, row), Value(column + right, row + down));
            if (from >= level != to >= level)
            {
                // Kept off the cells' centres, where four lines could meet.
                double t = Math.Clamp((level - from) / (to - from), 1e-4, 1 - 1e-4);
                Vec2 place = grid.Centre(column + (right * t), row + (down * t));
                crossings.Add(new Coordinate(place.X, place.Y));
            }
        }

        for (int row = 0; row + 1 < grid.Rows; row++)
        {
            for (int column = 0; column + 1 < grid.Columns; column++)
            {
                float mean =
                    (Value(column, row) + Value(column + 1, row) + Value(column, row + 1) + Value(column + 1, row + 1))
                    / 4;
                crossings.Clear();
                Cross(column, row, 1, 0);
                Cross(column + 1, row, 0, 1);
                Cross(column, row + 1, 1, 0);
                Cross(column, row, 0, 1);

                // At a saddle, the mean says which corners are joined.
                int turn = crossings.Count == 4 && mean >= level != Value(column, row) >= level ? 1 : 0;
                for (int i = 0; i < crossings.Count && !float.IsNaN(mean); i += 2)
                {
                    merger.Add(new LineString([crossings[i + turn], crossings[(i + turn + 1) % crossings.Count]]));
                }
            }
        }

        return [.. merger.GetMergedLineStrings().Cast<LineString>()];
    }

    /// <summary>A grid whose contours all close: gaps on lanes and in buildings take their loudest neighbour, and it has a silent border.</summary>
    public static Grid Closed(Grid grid)
    {
        const float Silent = -1e4f;
        const int Passes = 4;
        int columns = grid.Columns + 2;
        float[] values =
        [
            .. Enumerable
                .Range(0, columns * (grid.Rows + 2))
                .Select(i => (Column: (i % columns) - 1, Row: (i / columns) - 1))
                .Select(cell =>
                    cell.Column < 0 || cell.Row < 0 || cell.Column == grid.Columns || cell.Row == grid.Rows
                        ? Silent
                        : grid.Values[(cell.Row * grid.Columns) + cell.Column]
                ),
        ];
        for (int pass = 0; pass < Passes; pass++)
        {
            float[] before = values;
            values =
            [
                .. before.Select(
                    (value, i) =>
                        !float.IsNaN(value)
                            ? value
                            : new[] { i - 1, i + 1, i - columns, i + columns }
                                .Select(next => before[next])
                                .Where(next => next > Silent)
                                .DefaultIfEmpty(float.NaN)
                                .Max()
                ),
            ];
        }

        return new Grid(
            grid.First - grid.Step,
            grid.Step,
            columns,
            Array.ConvertAll(values, value => float.IsNaN(value) ? Silent : value)
        );
    }
}
