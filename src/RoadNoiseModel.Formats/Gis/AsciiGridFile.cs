using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Esri's ASCII grid.</summary>
internal static partial class AsciiGridFile
{
    public const float NoData = -9999;

    public static Raster Read(string path)
    {
        string text = InputFile.ReadText(path);
        Dictionary<string, double> header = [];
        double Number(int start, int length) =>
            double.TryParse(
                text.Substring(start, length).Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
                ? value
                : throw new InputException(
                    $"{path}({text.AsSpan(0, start).Count('\n') + 1})",
                    $"'{text.Substring(start, Math.Min(20, length))}' is not a number"
                );
        int end = 0;
        for (Match line = HeaderLine().Match(text); line.Success; line = line.NextMatch())
        {
            (header[line.Groups[1].Value.ToUpperInvariant()], end) = (
                Number(line.Groups[2].Index, line.Groups[2].Length),
                line.Index + line.Length
            );
        }

        double Given(params string[] keys) =>
            keys.Where(header.ContainsKey).Select(key => header[key]).FirstOrDefault(double.NaN) is var value
            && double.IsFinite(value)
                ? value
                : throw new InputException(path, $"the grid's header has no {keys[0]}");
        var cell = new Vec2(Given("CELLSIZE", "DX"), Given("CELLSIZE", "DY"));
        float[] values = cell is { X: > 0, Y: > 0 }
            ? Raster.Cells(Given("NCOLS"), Given("NROWS"), path)
            : throw new InputException(path, "the cell size must be above zero");
        int count = 0;
        foreach (ValueMatch word in Word().EnumerateMatches(text, end))
        {
            double value = Number(word.Index, word.Length);
            values[Math.Min(count++, values.Length - 1)] =
                value == header.GetValueOrDefault("NODATA_VALUE", NoData) ? float.NaN : (float)value;
        }

        var first = new Vec2(
            Given("XLLCORNER", "XLLCENTER") + (header.ContainsKey("XLLCORNER") ? cell.X / 2 : 0),
            Given("YLLCORNER", "YLLCENTER") + ((Given("NROWS") - (header.ContainsKey("YLLCORNER") ? 0.5 : 1)) * cell.Y)
        );
        return count == values.Length
            ? new Raster(path, new Grid(first, cell with { Y = -cell.Y }, (int)Given("NCOLS"), values), () =>
                Crs.Beside(path)
            )
            : throw new InputException(path, $"the header promises {values.Length} cells, and there are {count}");
    }

    public static byte[] Write(Lattice grid, IEnumerable<float[]> rows)
    {
        var text = new StringBuilder();
        Vec2 corner = grid.Centre(-0.5, grid.Rows - 0.5);
        text.Append(
            CultureInfo.InvariantCulture,
            $"ncols {grid.Columns}\nnrows {grid.Rows}\nxllcorner {corner.X:0.######}\nyllcorner {corner.Y:0.######}\ncellsize {grid.Cell:0.#########}\nNODATA_value {NoData}\n"
        );
        foreach (float[] row in rows)
        {
            text.AppendJoin(
                    ' ',
                    row.Select(value =>
                        (float.IsNaN(value) ? NoData : value).ToString("0.00", CultureInfo.InvariantCulture)
                    )
                )
                .Append('\n');
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

    [GeneratedRegex(@"\G\s*(?!(?i:nan)\s)([A-Za-z_]+)[ \t]+(\S+)", RegexOptions.CultureInvariant)]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
