using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Esri's ASCII grid: a header of lines that each have a keyword and a number, and then the values, row by row from the
/// north.
/// </summary>
internal sealed partial class AsciiGridFile
{
    /// <summary>How many characters of a faulty word a message quotes.</summary>
    private const int LongestQuote = 20;

    /// <summary>What DOS programs put at the end of a text.</summary>
    private const char EndOfFile = '\u001A';

    private static readonly string[] Keywords =
    [
        "NCOLS",
        "NROWS",
        "XLLCORNER",
        "YLLCORNER",
        "XLLCENTER",
        "YLLCENTER",
        "CELLSIZE",
        "DX",
        "DY",
        "NODATA_VALUE",
    ];

    private readonly string path;
    private readonly string text;

    /// <summary>The header's numbers, by their keywords in capitals.</summary>
    private readonly Dictionary<string, double> header = [];

    private readonly List<string> warnings = [];

    private AsciiGridFile(string path, byte[] content)
    {
        this.path = path;
        text = InputFile.Decode(content, path).TrimEnd(EndOfFile);
    }

    public static Raster Read(string path, byte[] content) => new AsciiGridFile(path, content).ReadRaster();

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
    [GeneratedRegex(
        @"\G\s*(?!(?i:nan|inf|null)\s)(?<keyword>[A-Za-z_]+)[ \t]+(?<number>\S+)",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    /// <summary>How C libraries print what is not a finite number, and how GRASS marks an empty cell.</summary>
    [GeneratedRegex(
        @"^([-+]?(nan(\(\w*\))?|inf|1[.,]#(inf|ind|qnan)0*)|null|\*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoNumber();

    /// <summary>A number such as 1,250, whose comma may part either thousands or decimals.</summary>
    [GeneratedRegex(@"(?<!\S)-?[1-9]\d{0,2},\d{3}(?!\S)")]
    private static partial Regex DoubtfulComma();

    /// <summary>A comma that cannot part thousands.</summary>
    [GeneratedRegex(@",(?!\d{3}(?!\S))|\d{4},|(?<!\d)0,")]
    private static partial Regex DecimalComma();

    private Raster ReadRaster()
    {
        int headerEnd = ReadHeader();
        double columns = Required("NCOLS");
        double rows = Required("NROWS");
        CellPlacement placement = Placement(rows);
        var values = new float[Raster.CountCells(columns, rows, path)];
        int count = ReadValues(headerEnd, values);
        if (count != values.Length)
        {
            throw new InputException(path, $"the header promises {values.Length} cells, and there are {count}");
        }

        CheckCommas();
        CheckRowLength(headerEnd, (int)columns, (int)rows);
        var draft = new RasterDraft(path, (int)columns, values, warnings)
        {
            Place = new RasterPlace(path, warnings) { Placement = placement, TakesWorldFile = false },
            Band = new BandFacts { NoData = header.GetValueOrDefault("NODATA_VALUE", Raster.NoData) },
        };
        return draft.ToRaster();
    }

    private CellPlacement Placement(double rows)
    {
        // DX and DY are GDAL's keywords for cells that are not square.
        double width = Required("CELLSIZE", "DX");
        double height = Required("CELLSIZE", "DY");
        if (width <= 0 || height <= 0)
        {
            throw new InputException(path, "the cell size must be above zero");
        }

        // The header places the lower left cell, by its outer corner or by its centre.
        double cellsEast = header.ContainsKey("XLLCORNER") ? 0.5 : 0;
        double cellsNorth = header.ContainsKey("YLLCORNER") ? rows - 0.5 : rows - 1;
        var northWestCentre = new Vec2(
            Required("XLLCORNER", "XLLCENTER") + (cellsEast * width),
            Required("YLLCORNER", "YLLCENTER") + (cellsNorth * height)
        );
        return new CellPlacement(northWestCentre, new Vec2(width, 0), new Vec2(0, -height));
    }

    /// <summary>Returns the index in the text at which the header ends.</summary>
    private int ReadHeader()
    {
        int end = 0;
        for (Match line = HeaderLine().Match(text); line.Success; line = line.NextMatch())
        {
            Group written = line.Groups["keyword"];
            Group number = line.Groups["number"];
            string keyword = written.Value.ToUpperInvariant().Replace("CENTRE", "CENTER", StringComparison.Ordinal);
            keyword = keyword is "NODATA" or "NODATAVALUE" ? "NODATA_VALUE" : keyword;
            end = line.Index + line.Length;
            if (!Keywords.Contains(keyword))
            {
                string unknown = $"{Quoted(written.Index, written.Length)} {Quoted(number.Index, number.Length)}";
                warnings.Add($"'{unknown}' is no part of an ASCII grid's header, and was left out");
                continue;
            }

            double value = NumberAt(number.Index, number.Length);
            if (!header.TryAdd(keyword, value) && !header[keyword].Equals(value))
            {
                throw new InputException(PlaceOf(number.Index), $"the header gives {keyword} twice");
            }
        }

        return end;
    }

    /// <summary>Returns how many values the file has, which may be more than there is room for.</summary>
    private int ReadValues(int start, float[] values)
    {
        int count = 0;
        foreach (ValueMatch word in Word().EnumerateMatches(text, start))
        {
            double value = NumberAt(word.Index, word.Length);
            if (count < values.Length)
            {
                values[count] = (float)value;
            }

            count++;
        }

        return count;
    }

    /// <summary>Commas are read as decimal. That needs one that can be nothing else, or no decimal point.</summary>
    private void CheckCommas()
    {
        if (!text.Contains(',', StringComparison.Ordinal) || DecimalComma().IsMatch(text))
        {
            return;
        }

        Match doubtful = DoubtfulComma().Match(text);
        if (!doubtful.Success)
        {
            return;
        }

        if (text.Contains('.', StringComparison.Ordinal))
        {
            throw new InputException(
                PlaceOf(doubtful.Index),
                $"'{doubtful.Value}' has a comma, and other numbers a decimal point; "
                    + "write the grid without thousands separators"
            );
        }

        warnings.Add($"its commas, as in '{doubtful.Value}', were taken to part decimals, and not thousands");
    }

    /// <summary>Lines may break anywhere, but a line for each column hints at a header in the wrong order.</summary>
    private void CheckRowLength(int start, int columns, int rows)
    {
        ReadOnlySpan<char> body = text.AsSpan(start).Trim();
        int firstLineEnd = body.IndexOf('\n');
        bool hasLineForEachColumn = firstLineEnd > 0 && body.Count('\n') + 1 == columns;
        if (hasLineForEachColumn && rows > 1 && columns != rows && Word().Count(body[..firstLineEnd]) == rows)
        {
            warnings.Add(
                $"it has {columns} lines of {rows} values, and was read as its header says, in {rows} rows of "
                    + $"{columns}; are NCOLS and NROWS swapped?"
            );
        }
    }

    /// <summary>The header's number for the first of these keywords that it has.</summary>
    private double Required(params string[] keywords)
    {
        string[] found = Array.FindAll(keywords, header.ContainsKey);
        if (found.Length == 0 || !double.IsFinite(header[found[0]]))
        {
            throw new InputException(path, $"the grid's header has no {keywords[0]}");
        }

        if (found.Length > 1)
        {
            warnings.Add($"its header gives both {found[0]} and {found[1]}; {found[0]} was used");
        }

        return header[found[0]];
    }

    /// <summary>With a decimal point or a decimal comma. NaN for a word that stands for no number.</summary>
    private double NumberAt(int start, int length)
    {
        ReadOnlySpan<char> word = text.AsSpan(start, length);
        if (word.Contains(','))
        {
            word = word.ToString().Replace(',', '.');
        }

        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return value;
        }

        return NoNumber().IsMatch(word)
            ? double.NaN
            : throw new InputException(PlaceOf(start), $"'{Quoted(start, length)}' is not a number");
    }

    private string Quoted(int start, int length) => text.Substring(start, Math.Min(LongestQuote, length));

    private string PlaceOf(int index) => $"{path}({text.AsSpan(0, index).Count('\n') + 1})";
}
