namespace RoadNoiseModel.Formats.Tables;

/// <summary>One named surface's runs, each a level by frequency.</summary>
internal sealed record Curves(string Name, List<SortedDictionary<double, double>> Runs);

/// <summary>Reads levels by frequency: in one column with optional <c>surface</c> and <c>run</c> columns, or in a column for each surface.</summary>
internal static class CurveFile
{
    public static List<Curves> Read(
        string path,
        string[] frequencyNames,
        string[] levelNames,
        Func<double, string?> levelProblem
    )
    {
        InputTable table = TableReader.Read(path, [.. frequencyNames, .. levelNames]);
        int frequency = table.Require(frequencyNames);
        int? level = table.Find(levelNames),
            surface = table.Find("surface", "pavement", "site", "pad"),
            run = table.Find("run", "sample");
        int[] columns = level is int only
            ? [only]
            : [.. table.UnreadColumns.ToArray().Select(name => table.Require(name))];
        OrderedDictionary<(string Surface, string Run), SortedDictionary<double, double>> runs = [];
        foreach (
            (int column, InputRow row) in columns
                .SelectMany(_ => table.Rows, (column, row) => (column, row))
                .Where(cell => cell.row[cell.column].Length > 0)
        )
        {
            string name =
                level is null ? table.Columns[column]
                : surface is int named ? table.Text(row, named)
                : Path.GetFileNameWithoutExtension(path);
            (string, string) key = (name, run is int numbered ? row[numbered] : "");
            double value = table.Number(row, column);
            runs.TryAdd(key, []);
            if (levelProblem(value) is { } problem)
            {
                throw table.Error(row, $"'{table.Columns[column]}' is {row[column]}: {problem}");
            }

            if (!runs[key].TryAdd(table.Number(row, frequency, 1e-3, 1e6), value))
            {
                throw table.Error(
                    row,
                    $"the frequency {row[frequency]} is repeated; tell runs apart with a column 'run'"
                );
            }
        }

        return runs.Count == 0
            ? throw new InputException(
                path,
                $"there are no levels; they go in a column '{levelNames[0]}', or in a column for each surface"
            )
            :
            [
                .. runs.GroupBy(entry => entry.Key.Surface, entry => entry.Value)
                    .Select(group => new Curves(group.Key, [.. group])),
            ];
    }
}
