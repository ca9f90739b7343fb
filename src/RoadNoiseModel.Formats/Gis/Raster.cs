using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A grid of values in a file's own coordinates, and the system that the file states.</summary>
public sealed class Raster
{
    internal Raster(Grid grid, Func<Crs?> crs)
    {
        Grid = grid;
        Crs = crs;
    }

    internal Grid Grid { get; }

    internal Func<Crs?> Crs { get; }

    internal const int MostCells = 100_000_000;

    /// <summary>Whether a path ends in .tif, .tiff or .asc.</summary>
    public static bool IsRaster(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".TIF" or ".TIFF" or ".ASC";

    internal static Raster Read(string path) => IsAscii(path) ? AsciiGridFile.Read(path) : GeoTiffFile.Read(path);

    /// <summary>The files, with their content, for rows of values on cells in the site's metres.</summary>
    internal static List<PendingFile> Files(string path, Lattice cells, IEnumerable<float[]> rows, Georeference where)
    {
        Lattice own = cells with { First = cells.First * (1 / where.Unit), Cell = cells.Cell / where.Unit };
        Crs? crs = where.Frame?.Crs;
        return IsAscii(path)
            ? [new PendingFile(path, AsciiGridFile.Write(own, rows)), .. LayerWriter.Prj(path, crs)]
            : [new PendingFile(path, GeoTiffFile.Write(own, rows, crs))];
    }

    internal static float[] Cells(double columns, double rows, string path) =>
        columns >= 1 && rows >= 1 && columns * rows <= MostCells && double.IsInteger(columns) && double.IsInteger(rows)
            ? new float[(int)(columns * rows)]
            : throw new InputException(
                path,
                FormattableString.Invariant(
                    $"a grid of {columns} x {rows} cells is not from 1 to the limit of {MostCells:N0}; clip it to the site"
                )
            );

    /// <summary>As elevations in the site's metres. Unless the transform only scales it, it is resampled at its own cell size.</summary>
    internal Grid InSite(Func<Vec2, Vec2> toSite, Func<Vec2, Vec2>? fromSite, double zUnit, string path)
    {
        if (fromSite is null)
        {
            return new Grid(
                toSite(Grid.First),
                toSite(Grid.First + Grid.Step) - toSite(Grid.First),
                Grid.Columns,
                Array.ConvertAll(Grid.Values, z => (float)(z * zUnit))
            );
        }

        Box bounds = Box.Around([
            .. Enumerable
                .Range(0, 9)
                .Select(i => toSite(Grid.Centre((Grid.Columns - 1) * (i % 3) / 2, (Grid.Rows - 1) * (i / 3) / 2))),
        ]);
        double cell = Math.Min(
            (toSite(Grid.Centre(1, 0)) - toSite(Grid.First)).Length,
            (toSite(Grid.Centre(0, 1)) - toSite(Grid.First)).Length
        );
        Grid resampled = Covering(bounds, cell, path);
        for (int i = 0; i < resampled.Values.Length; i++)
        {
            resampled.Values[i] = (float)(
                zUnit * Grid.At(fromSite(resampled.Centre(i % resampled.Columns, i / resampled.Columns)))
            );
        }

        return resampled;
    }

    /// <summary>An empty grid of square cells over a box.</summary>
    internal static Grid Covering(Box bounds, double cell, string path)
    {
        double columns = Math.Ceiling(2 * bounds.Half.X / cell) + 1,
            rows = Math.Ceiling(2 * bounds.Half.Y / cell) + 1;
        float[] values = Cells(columns, rows, path);
        Array.Fill(values, float.NaN);
        return new Grid(
            new Vec2(bounds.Centre.X - bounds.Half.X, bounds.Centre.Y + bounds.Half.Y),
            new Vec2(cell, -cell),
            (int)columns,
            values
        );
    }

    private static bool IsAscii(string path) => path.EndsWith(".asc", StringComparison.OrdinalIgnoreCase);
}
