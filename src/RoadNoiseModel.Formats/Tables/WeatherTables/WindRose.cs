using System.Text.RegularExpressions;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>
/// Reads a wind rose: a row for each direction and speed with its share, or a row for each direction with a column for
/// each class of speed.
/// </summary>
internal sealed partial class WindRose(InputTable table, WeatherFileOptions options, List<string> notes)
{
    /// <summary>Parts of the whole by which shares may miss it: by rounding, and before they are refused.</summary>
    private const double Rounding = 0.01;
    private const double MostMiss = 0.1;

    /// <summary>Whole numbers that add up to more than two roses' percentages are counts.</summary>
    private const double LeastCount = 250;

    private const double LargestShare = 1e9;

    private static readonly string[] CountNames = ["hours", "count", "observations"];
    private static readonly string[] ShareNames = ["share", "frequency", "percent", "freq", .. CountNames];

    private readonly WindColumns wind = new(table, options);
    private readonly SkyColumns sky = new(table);

    public static IEnumerable<string> Names => [.. ShareNames, "calm"];

    /// <summary>A column "hours" beside dates holds the time of day.</summary>
    public static bool Is(InputTable table) =>
        WindColumns.FindSpeed(table) is null
            ? table.Columns.Any(heading => SpeedClass.Read(heading) is not null)
            : FindShare(table) is not null && !table.Columns.Any(heading => InputTable.Matches(heading, "date"));

    public WeatherRecord Read()
    {
        List<InputRow> rows = [.. table.Rows.Where(row => !InputTable.Matches(row[wind.Direction], "total", "all"))];
        int? shares = WindColumns.FindSpeed(table) is null ? null : FindShare(table);
        List<Cell> cells = [.. shares is int column ? FromList(rows, column) : FromMatrix(rows)];
        cells.RemoveAll(cell => cell.Share == 0);
        if (cells.Count == 0)
        {
            return new WeatherRecord([]);
        }

        bool isCounted = shares is int index && CountNames.Any(name => Mentions(table.Columns[index], name));
        cells = isCounted ? cells : AddingUp(cells, mayBeCounts: shares is null);
        double usualCover = sky.CoverWhereMissing(
            cells.Select(cell => cell.Row).Distinct().Where(NeedsCloud).Select(sky.Cloud)
        );
        notes.Add("Each cell of the rose counts at the middle of its sector and of its class of speed.");
        return new WeatherRecord([.. cells.Select(cell => SpellOf(cell, usualCover))]) { IsRose = true };
    }

    private static bool Mentions(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static int? FindShare(InputTable table) =>
        table.FindEnded(ShareNames, ending => ending is "PERCENT" or "PCT" or "HOURS")?.Index
        ?? table
            .Columns.Index()
            .Where(column => column.Item == "%")
            .Select(column => (int?)column.Index)
            .FirstOrDefault();

    private static bool IsNear(double sum, double whole, double miss) => Math.Abs(sum - whole) <= miss * whole;

    private bool NeedsCloud(InputRow row) => sky.Time(row) is not null && sky.Gradient(row) is null;

    private WeatherSpell SpellOf(Cell cell, double usualCover)
    {
        Weather weather = cell.Wind with
        {
            Time = sky.Time(cell.Row),
            CloudCover = sky.Cloud(cell.Row) ?? usualCover,
            TemperatureGradient = sky.Gradient(cell.Row),
        };
        return new WeatherSpell(weather) { Share = cell.Share };
    }

    private IEnumerable<Cell> FromList(List<InputRow> rows, int shares)
    {
        EndedColumn speeds = wind.RequireSpeed();
        TableUnit? unit = wind.UnitOf(speeds);
        foreach (InputRow row in rows)
        {
            string text = WindColumns.IsCalm(row[wind.Direction]) ? "calm" : row[speeds.Index];
            SpeedClass speed = (
                WrittenNumber.Is(text) && !text.EndsWith('+') ? Plain(row, speeds.Index) : SpeedClass.Read(text)
            ) ?? throw table.Refusal(row, speeds.Index, "a speed, or a class such as 4-7");
            table.Text(row, shares);
            yield return CellOf(row, shares, speed with { Unit = speed.Unit ?? unit }, table.Columns[speeds.Index]);
        }
    }

    private SpeedClass Plain(InputRow row, int column)
    {
        CellValue cell = table.Value(row, column);
        return new SpeedClass(cell.Value, cell.IsInCell ? cell.Unit : null);
    }

    private IEnumerable<Cell> FromMatrix(List<InputRow> rows)
    {
        Dictionary<int, SpeedClass> classes = [];
        foreach ((int column, string heading) in table.Columns.Index())
        {
            if (SpeedClass.Read(heading) is { } speed)
            {
                classes.Add(table.Found(column), speed);
            }
        }

        // Excel turns a heading such as 4-7 into a date, and its winds must not be lost.
        if (table.UnreadColumns.FirstOrDefault(heading => heading.Any(char.IsAsciiDigit)) is { } stray)
        {
            throw table.HeaderError($"'{stray}' is not a class of speed such as '4-7 mph'");
        }

        TableUnit? unit = wind.Agreed(classes.Values.Select(speed => speed.Unit).FirstOrDefault(one => one is not null))
            ?? UnitInTitles();
        foreach (InputRow row in rows)
        {
            // The share of calm may stand in any column of its row but the sky's, such as that of the totals.
            if (WindColumns.IsCalm(row[wind.Direction]))
            {
                int column = Enumerable
                    .Range(0, row.Cells.Length)
                    .Where(index => !sky.Reads(index))
                    .FirstOrDefault(
                        index => WrittenNumber.Read(row[index])?.With(DecimalMark.Point) > 0,
                        classes.Keys.First()
                    );
                yield return CellOf(row, column, default, "calm");
                continue;
            }

            foreach ((int column, SpeedClass speed) in classes)
            {
                yield return CellOf(row, column, speed with { Unit = speed.Unit ?? unit }, table.Columns[column]);
            }
        }
    }

    /// <summary>Such as the Mesonet's "# Wind Speed Units: miles per hour".</summary>
    private TableUnit? UnitInTitles()
    {
        string titles = string.Join(' ', table.Titles.SelectMany(row => row.Cells));
        string[] named = [.. UnitName().Matches(titles).Select(name => name.Value)];
        TableUnit[] units =
        [
            .. named.Select(name => TableUnit.Find(Mentions(name, "meters") ? "m/s" : name)!).Distinct(),
        ];
        return units.Length == 1 ? units[0] : null;
    }

    private Cell CellOf(InputRow row, int column, SpeedClass speed, string speedHeading)
    {
        double share = row[column] is "" or "-" ? 0 : table.Value(row, column).Value;
        if (share is < 0 or > LargestShare)
        {
            throw table.Refusal(row, column, "a share of the time, from 0 up");
        }

        double? from = wind.From(row);
        if (speed.Speed > 0 && from is null && !WindColumns.IsVariable(row[wind.Direction]))
        {
            throw table.Refusal(row, wind.Direction, "a direction, calm or VRB");
        }

        TableUnit unit = speed.Speed == 0 ? TableUnit.Mph : speed.Unit ?? throw wind.NoUnit(speedHeading);
        return new Cell(row, wind.Wind(row, speed.Speed, unit, from), share);
    }

    /// <summary>Shares must make a whole: together, or for the day and for the night apart.</summary>
    private List<Cell> AddingUp(List<Cell> cells, bool mayBeCounts)
    {
        double sum = cells.Sum(cell => cell.Share);
        if (IsNear(sum, 100, Rounding) || IsNear(sum, 1, Rounding))
        {
            return cells;
        }

        ILookup<TimeOfDay?, Cell> byTime = cells.ToLookup(cell => sky.Time(cell.Row));
        bool IsWhole(TimeOfDay time) => IsNear(byTime[time].Sum(cell => cell.Share), 100, Rounding);
        if (byTime.Count == 2 && IsWhole(TimeOfDay.Day) && IsWhole(TimeOfDay.Night))
        {
            notes.Add("The day and the night each add up to 100 %; they count for 10 and 14 hours of the 24.");
            return cells.ConvertAll(cell => cell with { Share = cell.Share * HoursOf(sky.Time(cell.Row)) });
        }

        string found = Invariant($"its shares add up to {sum:0.##}, not 100");
        if (mayBeCounts && sum >= LeastCount && cells.All(cell => double.IsInteger(cell.Share)))
        {
            table.Warnings.Add($"{found}, so they are read as numbers of hours");
        }
        else if (IsNear(sum, 100, MostMiss))
        {
            table.Warnings.Add($"{found}, and are scaled to that; if the rest is calm, give it a row");
        }
        else
        {
            throw table.HeaderError(
                $"{found}; give calm a row too, or give numbers of hours under the heading 'hours'"
            );
        }

        return cells;

        static int HoursOf(TimeOfDay? time) =>
            Enumerable.Range(0, TrafficHours.HoursInADay).Count(hour => WeatherSpell.TimeByClock(hour) == time);
    }

    [GeneratedRegex(@"\b(mph|miles per hour|knots|kts?|m/s|meters per second|km/h)\b", RegexOptions.IgnoreCase)]
    private static partial Regex UnitName();

    private sealed record Cell(InputRow Row, Weather Wind, double Share);
}
