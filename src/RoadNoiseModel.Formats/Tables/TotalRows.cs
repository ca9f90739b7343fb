using System.Text.RegularExpressions;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>
/// Finds the rows that sum up others. A label alone does not make one, since a shop may be called "Total Wine" and a
/// pavement "Average": its numbers must agree too.
/// </summary>
internal sealed partial class TotalRows
{
    /// <summary>A longer table was written by a program, so it is searched only if a row has a total's label.</summary>
    private const int MostRowsByHand = 10_000;

    /// <summary>The columns in which a label may stand, besides a row's first cell of text.</summary>
    private static readonly string[] LabelColumns = ["name", "roadway", "lane", "receiver", "vehicle", "run"];

    private readonly List<InputRow> rows;
    private readonly Label?[] labels;
    private readonly int width;
    private readonly RowTally all;
    private readonly List<string> warnings;

    private TotalRows(List<InputRow> rows, Label?[] labels, int width, List<string> warnings)
    {
        this.rows = rows;
        this.labels = labels;
        this.width = width;
        this.warnings = warnings;
        all = new RowTally(width);
        foreach (InputRow row in rows.SkipLast(1).Where((_, index) => labels[index] is null))
        {
            all.Add(row);
        }
    }

    private enum Wording
    {
        /// <summary>"Total" and nothing else.</summary>
        Total,

        /// <summary>"Total" among other words, as in "EB total".</summary>
        HasTotal,

        /// <summary>"Average", "Max" and the like.</summary>
        Statistic,
    }

    /// <summary>Whether the labels are known to name nothing.</summary>
    private bool KnowsNames { get; init; }

    /// <summary>The rows of data. Each row that is left out, or kept in doubt, is named in a warning.</summary>
    public static List<InputRow> Without(
        List<InputRow> rows,
        InputRow header,
        Func<string, bool>? isName,
        List<string> warnings
    )
    {
        int width = header.Cells.Length;
        int[] labelColumns =
        [
            .. Enumerable.Range(0, width).Where(column => InputTable.Matches(header[column], LabelColumns)),
        ];

        // "Average" is the name of a pavement.
        bool IsOfPavement(Label? label) =>
            label is { Wording: Wording.Statistic } && InputTable.Matches(header[label.Column], "pavement", "surface");

        Label?[] labels =
        [
            .. rows.Select(row => LabelOf(row, labelColumns, isName))
                .Select(label => IsOfPavement(label) ? null : label),
        ];
        if (rows.Count < 2 || (rows.Count > MostRowsByHand && labels.All(label => label is null)))
        {
            return rows;
        }

        return new TotalRows(rows, labels, width, warnings) { KnowsNames = isName is not null }.Data();
    }

    private static Label? LabelOf(InputRow row, int[] labelColumns, Func<string, bool>? isName)
    {
        int firstText = Array.FindIndex(row.Cells, cell => cell.Length > 0 && char.IsLetter(cell[0]));

        // A row that names a known thing belongs to it, whatever a column of notes says.
        if (isName is not null && labelColumns.Any(column => isName(row[column])))
        {
            firstText = -1;
        }

        foreach (int column in labelColumns.Prepend(firstText).Where(column => column >= 0))
        {
            if (
                WordingOf(row[column]) is { } wording
                && isName?.Invoke(row[column]) != true
                && !row.Cells.Any(Shape().IsMatch)
            )
            {
                return new Label(row[column], column, wording);
            }
        }

        return null;
    }

    private static Wording? WordingOf(string cell) =>
        cell switch
        {
            _ when OnlyTotal().IsMatch(cell) => Wording.Total,
            _ when TotalAmongWords().IsMatch(cell) => Wording.HasTotal,
            _ when StatisticName().IsMatch(cell) => Wording.Statistic,
            _ => null,
        };

    private List<InputRow> Data()
    {
        bool endsInBareTotal = labels[^1] is null && IsBareTotal(rows[^1]);
        if (labels[^1] is null && !endsInBareTotal)
        {
            all.Add(rows[^1]);
        }

        List<InputRow> data = [];
        List<InputRow> totals = [];
        var sinceTotal = new RowTally(width);
        foreach ((int index, InputRow row) in rows.Index())
        {
            if (IsTotal(index, sinceTotal) || (endsInBareTotal && index == rows.Count - 1))
            {
                totals.Add(row);
                sinceTotal = new RowTally(width);
            }
            else
            {
                data.Add(row);
                sinceTotal.Add(row);
            }
        }

        if (TableBody.Lines(totals) is { } lines)
        {
            string what = totals.Count == 1 ? "is a total or summary, and is" : "are totals or summaries, and are";
            warnings.Add($"{lines} {what} left out");
        }

        return data;
    }

    private bool IsTotal(int index, RowTally sinceTotal)
    {
        if (labels[index] is not { } label || HasNeighbourAlike(index, label))
        {
            return false;
        }

        InputRow row = rows[index];
        RowTally[] groups = [sinceTotal, all];
        if (label.Wording == Wording.HasTotal)
        {
            // The subtotal of one row repeats it, under its name with "total" added.
            bool repeatsRowAbove =
                index > 0 && label.Text.Contains(rows[index - 1][label.Column], StringComparison.Ordinal);
            return groups.Any(group => group.IsOnlySummedBy(row) && (group.Count > 1 || repeatsRowAbove));
        }

        bool lacksCells = all.Count > 0 && all.HasGapsIn(row);
        if (label.Wording == Wording.Statistic)
        {
            bool isAtEnd = Array.FindLastIndex(labels, other => other is null) < index;
            bool agrees = groups.Any(group => group.Count > 1 && group.IsDescribedBy(row));
            if (agrees && (isAtEnd || row.NumberCount > 1))
            {
                return true;
            }

            // "Max" may well be the name of the last home.
            if (!isAtEnd || !InputTable.Matches(label.Text, "average", "avg", "mean"))
            {
                return false;
            }
        }
        else if (
            KnowsNames
            || lacksCells
            || groups.Any(group => group.IsSummedBy(row) || (group.Count > 1 && group.SumsIn(row) > 0))
        )
        {
            return true;
        }

        warnings.Add(
            $"line {row.Line} is labeled '{label.Text}', but does not sum up the others, so it is read as data"
        );
        return false;
    }

    /// <summary>The points of one line, or the readings at one receiver, repeat their name.</summary>
    private bool HasNeighbourAlike(int index, Label label) =>
        (index > 0 && labels[index - 1] == label) || (index + 1 < labels.Length && labels[index + 1] == label);

    /// <summary>A last row of sums with no label, or with one in another language.</summary>
    private bool IsBareTotal(InputRow last)
    {
        if (all.Count < 2 || !all.IsOnlySummedBy(last))
        {
            return false;
        }

        if (all.IsGap(last, column: 0) && !last.Cells.Any(cell => cell.Any(char.IsLetter)))
        {
            return true;
        }

        if (all.Count > 2 && last.NumberCount > 1 && all.SumsIn(last) == last.NumberCount)
        {
            warnings.Add(
                $"line {last.Line} holds the sums of the lines above; it is read, so delete it if it is a total"
            );
        }

        return false;
    }

    [GeneratedRegex(
        @"^((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|suma|gesamt|overall)\s*[:=]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OnlyTotal();

    [GeneratedRegex(
        @"^((grand |sub-?)?totals?|sum of|overall)\b|^all( (lanes|vehicles|roads|roadways|receivers|sites|runs))?$|"
            + @"\b(sub)?totals?:?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TotalAmongWords();

    [GeneratedRegex(
        @"^((energy|log) )?(average|avg|mean|median|count|(min|max)(imum)?|"
            + @"sd|st(d|andard)?\.? ?dev(iation)?)[.:]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StatisticName();

    /// <summary>The start of a shape in WKT. A row that has one is a feature, even a wall called "Median".</summary>
    [GeneratedRegex(@"^[A-Za-z0-9=; ]+\([( ]*-?[0-9.]+ +-?[0-9]")]
    private static partial Regex Shape();

    private sealed record Label(string Text, int Column, Wording Wording);
}
