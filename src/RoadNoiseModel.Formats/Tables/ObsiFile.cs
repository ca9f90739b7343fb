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
    public static ImmutableArray<ObsiRun> Read(string path)
    {
        List<Dictionary<int, double>> runs = ReadRuns(path);
        if (runs.Count == 0)
        {
            throw new InputException(path, "there are no runs");
        }

        return [.. runs.Select(levels => new ObsiRun(levels))];
    }

    /// <summary>The levels in dBA by band centre, from a file with exactly one run.</summary>
    internal static Dictionary<int, double> ReadSpectrum(string path)
    {
        List<Dictionary<int, double>> runs = ReadRuns(path);
        if (runs.Count != 1)
        {
            throw new InputException(path, "the table must hold exactly one spectrum");
        }

        return runs[0];
    }

    private static List<Dictionary<int, double>> ReadRuns(string path)
    {
        InputTable table = TableReader.Read(path, [.. CurveFile.HertzNames, .. LevelNames, .. BandColumns.Names]);
        if (table.Find(CurveFile.HertzNames) is not null)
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
        int bandColumn = table.Require(CurveFile.HertzNames);
        int levelColumn = table.Require(LevelNames);
        int? runColumn = table.Find("run");

        OrderedDictionary<string, Dictionary<int, double>> runs = [];
        foreach (InputRow row in table.Rows)
        {
            double hertz = table.Number(row, bandColumn);
            if (!Bands.Centres.Any(centre => centre == hertz))
            {
                throw BadBand(row);
            }

            double level = table.Number(row, levelColumn, Lowest, Highest);
            string run = runColumn is int column ? row[column] : "";
            runs.TryAdd(run, []);
            if (!runs[run].TryAdd((int)hertz, level))
            {
                throw BadBand(row);
            }
        }

        return [.. runs.Values];

        InputException BadBand(InputRow row) =>
            table.Error(row, $"{row[bandColumn]} Hz is repeated, or is not the centre of a one-third-octave band");
    }
}
