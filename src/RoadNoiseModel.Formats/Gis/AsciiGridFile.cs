using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Esri's ASCII grid: a header of lines that each have a keyword and a number, and then the values, row by row from the
/// north.
/// </summary>
internal sealed partial class AsciiGridFile
{
    /// <summary>How many characters of a faulty word a message quotes.</summary>
    private const int LongestQuote = 20;

    private readonly string path;
    private readonly string text;

    /// <summary>The header's numbers, by their keywords in capitals.</summary>
    private readonly Dictionary<string, double> header = [];

    private AsciiGridFile(string path)
    {
        this.path = path;
        text = InputFile.ReadText(path);
    }

    public static Raster Read(string path)
    {
        Grid grid = new AsciiGridFile(path).ReadGrid();
        return new Raster(path, grid, () => PrjFile.ReadBeside(path));
    }

    public static byte[] Write(Lattice cells, IEnumerable<float[]> rows)
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        Vec2 southWestCorner = cells.Centre(-0.5, cells.Rows - 0.5);
        var text = new StringBuilder();
        text.Append(invariant, $"ncols {cells.Columns}\n");
        text.Append(invariant, $"nrows {cells.Rows}\n");
        text.Append(invariant, $"xllcorner {southWestCorner.X:0.######}\n");
        text.Append(invariant, $"yllcorner {southWestCorner.Y:0.######}\n");
        text.Append(invariant, $"cellsize {cells.Cell:0.#########}\n");
        text.Append(invariant, $"NODATA_value {Raster.NoData}\n");
        foreach (float[] row in rows)
        {
            text.AppendJoin(' ', row.Select(CellText));
            text.Append('\n');
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

    private static string CellText(float value)
    {
        float written = float.IsNaN(value) ? Raster.NoData : value;
        return written.ToString("0.00", CultureInfo.InvariantCulture);
    }

    /// <summary>A keyword and its number, straight after the last such line. "nan" is a value, not a keyword.</summary>
    [GeneratedRegex(@"\G\s*(?!(?i:nan)\s)(?<keyword>[A-Za-z_]+)[ \t]+(?<number>\S+)", RegexOptions.CultureInvariant)]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    private Grid ReadGrid()
    {
        int headerEnd = ReadHeader();

        // DX and DY are GDAL's keywords for cells that are not square.
        double width = Required("CELLSIZE", "DX");
        double height = Required("CELLSIZE", "DY");
        if (width <= 0 || height <= 0)
        {
            throw new InputException(path, "the cell size must be above zero");
        }

        double columns = Required("NCOLS");
        double rows = Required("NROWS");
        var values = new float[Raster.CountCells(columns, rows, path)];
        int count = ReadValues(headerEnd, values);

        // The header places the lower left cell, by its outer corner or by its centre.
        double cellsEast = header.ContainsKey("XLLCORNER") ? 0.5 : 0;
        double cellsNorth = header.ContainsKey("YLLCORNER") ? rows - 0.5 : rows - 1;
        var northWestCentre = new Vec2(
            Required("XLLCORNER", "XLLCENTER") + (cellsEast * width),
            Required("YLLCORNER", "YLLCENTER") + (cellsNorth * height)
        );
        if (count != values.Length)
        {
            throw new InputException(path, $"the header promises {values.Length} cells, and there are {count}");
        }

        return new Grid(northWestCentre, new Vec2(width, -height), (int)columns, values);
    }

    /// <summary>Returns the index in the text at which the header ends.</summary>
    private int ReadHeader()
    {
        int end = 0;
        for (Match line = HeaderLine().Match(text); line.Success; line = line.NextMatch())
        {
            Group number = line.Groups["number"];
            header[line.Groups["keyword"].Value.ToUpperInvariant()] = NumberAt(number.Index, number.Length);
            end = line.Index + line.Length;
        }

        return end;
    }

    /// <summary>Returns how many values the file has, which may be more than there is room for.</summary>
    private int ReadValues(int start, float[] values)
    {
        double noData = header.GetValueOrDefault("NODATA_VALUE", Raster.NoData);
        int count = 0;
        foreach (ValueMatch word in Word().EnumerateMatches(text, start))
        {
            double value = NumberAt(word.Index, word.Length);
            if (count < values.Length)
            {
                values[count] = value == noData ? float.NaN : (float)value;
            }

            count++;
        }

        return count;
    }

    /// <summary>The header's number for the first of these keywords that it has.</summary>
    private double Required(params string[] keywords)
    {
        string? found = Array.Find(keywords, header.ContainsKey);
        if (found is null || !double.IsFinite(header[found]))
        {
            throw new InputException(path, $"the grid's header has no {keywords[0]}");
        }

        return header[found];
    }

    /// <summary>With a decimal point or a decimal comma.</summary>
    private double NumberAt(int start, int length)
    {
        string word = text.Substring(start, length);
        if (double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return value;
        }

        int line = text.AsSpan(0, start).Count('\n') + 1;
        throw new InputException($"{path}({line})", $"'{word[..Math.Min(LongestQuote, length)]}' is not a number");
    }
}
