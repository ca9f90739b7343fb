using RoadNoiseModel.Acoustics;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads on-board sound intensity (OBSI) from a text table or an Excel workbook.</summary>
public static class ObsiFile
{
    /// <summary>The lowest level in dBA that one band can plausibly have beside a rolling tyre.</summary>
    internal const double Lowest = 40;

    /// <summary>The highest such level in dBA.</summary>
    internal const double Highest = 130;

    private static readonly string[] LevelNames = ["level_dba", "level_db", "obsi_dba", "level"];

    /// <summary>
    /// Reads a row for each run with a column for each band, such as <c>1000</c>; or a row for each band with the
    /// columns <c>band_hz</c> and <c>level_dba</c>, and <c>run</c> if there are several runs.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, or holds no run.</exception>
    public static ImmutableArray<ObsiRun> Read(string path) => Read(path, warn: null);

    /// <summary>The same, and tells <paramref name="warn"/> of each thing that was left out or assumed.</summary>
    public static ImmutableArray<ObsiRun> Read(string path, Action<string>? warn)
    {
        InputTable table = ReadTable(path);
        List<Dictionary<int, double>> runs = ReadRuns(table);
        table.PassWarnings(warn);
        if (runs.Count == 0)
        {
            throw new InputException(path, "there are no runs");
        }

        return [.. runs.Select(levels => new ObsiRun(levels))];
    }

    /// <summary>The levels in dBA by band centre, from a file with exactly one run.</summary>
    internal static Dictionary<int, double> ReadSpectrum(string path, Action<string> warn)
    {
        InputTable table = ReadTable(path);
        List<Dictionary<int, double>> runs = ReadRuns(table);
        table.Warnings.ForEach(warn);
        if (runs.Count != 1)
        {
            throw new InputException(path, "the table must hold exactly one spectrum");
        }

        return runs[0];
    }

    private static InputTable ReadTable(string path) =>
        TableReader.Read(path, [.. CurveFile.HertzNames, .. LevelNames, .. BandColumns.Names]);

    private static int? BandColumnOf(InputTable table) => table.FindMeasured(CurveFile.HertzNames, UnitKind.Frequency);

    /// <summary>All the runs are averaged, which is right only if they are of one pavement.</summary>
    private static void WarnOfSeveralPavements(InputTable table)
    {
        if (table.Find("pavement", "surface", "site") is not int column)
        {
            return;
        }

        var labels = new Labels();
        string[] names =
        [
            .. table.Rows.Select(row => labels.Of(row, column)).Where(name => name.Length > 0).Distinct(),
        ];
        if (names.Length > 1)
        {
            table.Warnings.Add(
                $"the column '{table.Columns[column]}' names {Spelling.List(names)}, whose runs are read as those of "
                    + "one pavement; give each its own file"
            );
        }
    }

    private static List<Dictionary<int, double>> ReadRuns(InputTable table)
    {
        WarnOfSeveralPavements(table);
        if (BandColumnOf(table) is not null)
        {
            return ReadRowForEachBand(table);
        }

        var bandColumns = new BandColumns(table);
        return bandColumns.Count > 0 ? ReadRowForEachRun(table, bandColumns) : ReadRowForEachBand(table);
    }

    private static List<Dictionary<int, double>> ReadRowForEachRun(InputTable table, BandColumns bandColumns) =>
        [.. table.Rows.Select(row => bandColumns.Read(row, Lowest, Highest)).Where(run => run.Count > 0)];

    private static List<Dictionary<int, double>> ReadRowForEachBand(InputTable table)
    {
        int bandColumn = BandColumnOf(table) ?? table.Require(CurveFile.HertzNames);
        int levelColumn = table.Require(LevelNames);
        int? runColumn = table.Find("run");
        var runNames = new Labels();

        OrderedDictionary<string, Dictionary<int, double>> runs = [];
        foreach (InputRow row in table.Rows)
        {
            double hertz = table.Number(row, bandColumn, double.MinValue, double.MaxValue, TableUnit.Hertz);
            if (!Bands.Centres.Any(centre => centre == hertz))
            {
                throw BadBand(row);
            }

            double level = table.Number(row, levelColumn, Lowest, Highest);
            string run = runNames.Of(row, runColumn);
            runs.TryAdd(run, []);
            if (!runs[run].TryAdd((int)hertz, level))
            {
                throw BadBand(row);
            }
        }

        return [.. runs.Values];

        InputException BadBand(InputRow row) =>
            table.Error(row, $"{row[bandColumn]} Hz is repeated, or is not the center of a one-third-octave band");
    }
}
