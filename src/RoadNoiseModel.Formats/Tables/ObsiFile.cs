using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads on-board sound intensity: a row for each band, or a row for each run with a column for each band.</summary>
internal static class ObsiFile
{
    /// <summary>dBA in one band.</summary>
    public const double Lowest = 40,
        Highest = 130;

    public static readonly string[] BandColumn = ["band_hz", "hz", "frequency_hz", "frequency", "band"];

    private static readonly string[] LevelColumn = ["level_dba", "level_db", "obsi_dba", "level"];

    /// <summary>A file with one spectrum.</summary>
    public static Dictionary<int, double> ReadSpectrum(string path) =>
        ReadRuns(path) is [var only]
            ? only
            : throw new InputException(path, "the table must hold exactly one spectrum");

    public static List<Dictionary<int, double>> ReadRuns(string path)
    {
        InputTable table = TableReader.Read(path, [.. BandColumn, .. LevelColumn, .. BandColumns.Names]);
        if (table.Find(BandColumn) is null && new BandColumns(table) is { Count: > 0 } bands)
        {
            return [.. table.Rows.Select(row => bands.Read(row, Lowest, Highest)).Where(run => run.Count > 0)];
        }

        int band = table.Require(BandColumn),
            level = table.Require(LevelColumn);
        int? name = table.Find("run");
        OrderedDictionary<string, Dictionary<int, double>> runs = [];
        foreach (InputRow row in table.Rows)
        {
            double hertz = table.Number(row, band);
            string run = name is int column ? row[column] : "";
            runs.TryAdd(run, []);
            if (
                !Bands.Centres.Any(centre => centre == hertz)
                || !runs[run].TryAdd((int)hertz, table.Number(row, level, Lowest, Highest))
            )
            {
                throw table.Error(row, $"{row[band]} Hz is repeated, or is not the centre of a one-third-octave band");
            }
        }

        return [.. runs.Values];
    }
}
