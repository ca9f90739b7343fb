namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads every table that the product takes, from text or Excel, as people save them.</summary>
internal static class TableReader
{
    /// <summary>How far down a header is looked for.</summary>
    private const int MostTitleRows = 30;

    /// <summary>
    /// The header is the early row that has most of the expected column names, whichever separator or sheet that takes.
    /// What stands above it is a title.
    /// </summary>
    public static InputTable Read(string path, params string[] expected)
    {
        TableFile file = TableFile.Read(path);
        List<Candidate> candidates = BestOfEachReading(file, expected);
        if (candidates.Count == 0)
        {
            throw new InputException(path, "the file is empty");
        }

        if (file.IsWorkbook && candidates.Count > 1)
        {
            RefuseTie(path, best: candidates[0], next: candidates[1]);
        }

        return TableUnder(candidates[0]);
    }

    /// <summary>The likeliest header of each sheet or separator, best first.</summary>
    private static List<Candidate> BestOfEachReading(TableFile file, string[] expected)
    {
        HashSet<string> expectedKeys = [.. expected.Select(InputTable.Key)];
        List<Candidate> bestOfEach = [];
        foreach (TableReading reading in file.Readings)
        {
            List<Candidate> earlyRows = [];
            foreach (InputRow row in reading.Rows.Take(MostTitleRows))
            {
                int expectedNames = row.Cells.Count(cell => expectedKeys.Contains(InputTable.Key(cell)));
                earlyRows.Add(new Candidate(reading, row, expectedNames));
            }

            if (BestFirst(earlyRows).FirstOrDefault() is { } best)
            {
                bestOfEach.Add(best);
            }
        }

        return [.. BestFirst(bestOfEach)];
    }

    private static IEnumerable<Candidate> BestFirst(List<Candidate> candidates) =>
        candidates
            .OrderByDescending(candidate => candidate.ExpectedNames)
            .ThenByDescending(candidate => candidate.Header.FilledCells.Count());

    private static void RefuseTie(string path, Candidate best, Candidate next)
    {
        if (best.ExpectedNames > 0 && next.ExpectedNames == best.ExpectedNames)
        {
            string bestSheet = best.Reading.Place[path.Length..];
            string nextSheet = next.Reading.Place[path.Length..];
            throw new InputException(
                path,
                $"both {bestSheet} and {nextSheet} hold such a table; keep one sheet in the workbook"
            );
        }
    }

    private static InputTable TableUnder(Candidate chosen)
    {
        InputRow header = chosen.Header;
        InputRow[] rows = [.. chosen.Reading.Rows.Where(row => row.Line > header.Line && !row.Repeats(header))];
        var table = new InputTable(chosen.Reading.Place, header, rows);
        if (rows.FirstOrDefault(row => row.IsWiderThan(header)) is { } wide)
        {
            throw table.Error(
                wide,
                $"this row has more cells than the header's {header.Cells.Length}; "
                    + "a decimal comma or a missing quote may have split one"
            );
        }

        return table;
    }

    /// <summary>A row that may be the header, with the number of its cells that are expected column names.</summary>
    private sealed record Candidate(TableReading Reading, InputRow Header, int ExpectedNames);
}
