using System.Globalization;
using System.Text.RegularExpressions;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>The time of a report, as its table writes it.</summary>
/// <param name="Date">Null if the table gives only the time of day.</param>
/// <param name="SinceMidnight">The time of day.</param>
/// <param name="UtcOffset">The hours by which it is ahead of UTC, if its cell says so.</param>
internal readonly record struct ReportTime(DateTime? Date, TimeSpan SinceMidnight, double? UtcOffset);

/// <summary>Finds and reads the date and the time of each report, in one column or in several.</summary>
internal sealed partial class ReportTimes
{
    private const int HoursInADay = 24;
    private const int HoursInHalfADay = 12;
    private const int MonthsInAYear = 12;

    private static readonly string[] DateNames = ["valid", "date_time", "timestamp", "date"];
    private static readonly string[] TimeNames = ["time", "hour", "hr", "local_time", "hour_of_day"];
    private static readonly string[] PartNames = ["year", "month", "day"];

    private readonly InputTable table;
    private readonly EndedColumn? date;
    private readonly EndedColumn? time;

    /// <summary>The columns of the year, the month and the day, if the table has all three.</summary>
    private readonly int[]? parts;

    /// <summary>Whether the hours are numbered from 1 to 24 by their ends, as for air quality models.</summary>
    private readonly bool numbersHoursByEnd;

    private readonly bool datesHaveTimes;
    private readonly bool hasDayFirst;

    /// <param name="table">The table.</param>
    /// <param name="dayOrNight">A column that may have a time's name, but holds "day" and "night".</param>
    public ReportTimes(InputTable table, int? dayOrNight)
    {
        static bool IsZone(string ending) => ending is "UTC" or "GMT" or "Z" or "GMTTIMEZONE" or "LOCAL" or "LST";

        this.table = table;
        date = table.FindEnded(DateNames, IsZone);
        time = TimeNames
            .Select(name => table.FindEnded([name], IsZone))
            .FirstOrDefault(column => column is { } found && found.Index != dayOrNight);
        int[] found = [.. PartNames.Select(name => table.Find(name)).OfType<int>()];
        parts = date is null && found.Length == PartNames.Length ? found : null;

        HashSet<string> hours = [.. table.Rows.Select(row => time is { } column ? row[column.Index] : "")];
        numbersHoursByEnd = hours.Contains("24") && !hours.Contains("0") && !hours.Contains("00");
        datesHaveTimes =
            date is { } dates && table.Rows.Any(row => row[dates.Index].Contains(':', StringComparison.Ordinal));
        hasDayFirst = Exist && HasDayFirst();
    }

    public static IEnumerable<string> Names => [.. DateNames, .. TimeNames, .. PartNames];

    public bool Exist => date is not null || time is not null;

    /// <summary>
    /// The clock that the headings or titles state. The Mesonet's "valid" is in UTC unless a title says not.
    /// </summary>
    public TableClock? StatedClock
    {
        get
        {
            string zone = $"{date?.Ending}{time?.Ending}";
            string? title = table
                .Titles.Select(row => InputTable.Key(row[0]))
                .FirstOrDefault(key => key.StartsWith("DEBUGTIMEZONE", StringComparison.Ordinal));
            if ((title ?? zone) is { Length: > 0 } stated)
            {
                return Universal().IsMatch(stated) ? TableClock.Utc : TableClock.Local;
            }

            return date is { } column && InputTable.Matches(table.Columns[column.Index], "valid")
                ? TableClock.Utc
                : null;
        }
    }

    public ReportTime Of(InputRow row)
    {
        Match stamp = Stamp().Match(TextOf(row));
        try
        {
            if (stamp.Success)
            {
                return new ReportTime(DateOf(stamp), SinceMidnight(stamp), UtcOffset(stamp));
            }
        }
        catch (ArgumentOutOfRangeException)
        {
            // There is no such day or hour, which is the same fault to a user.
        }

        throw table.Error(row, $"'{TextOf(row)}' is not a time such as 2025-07-31 14:53, or an hour such as 14");
    }

    private static int Whole(Match stamp, string part) =>
        stamp.Groups[part].Success ? int.Parse(stamp.Groups[part].Value, CultureInfo.InvariantCulture) : 0;

    private static double? UtcOffset(Match stamp)
    {
        double hours = Whole(stamp, "zoneHours") + (Whole(stamp, "zoneMinutes") / 60.0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(hours, 14);
        return stamp.Groups["zone"].Value switch
        {
            "" => null,
            ['-', ..] => -hours,
            _ => hours,
        };
    }

    private string TextOf(InputRow row)
    {
        string day = date is { } column ? row[column.Index] : string.Join('-', (parts ?? []).Select(part => row[part]));
        if (time is not { } clock)
        {
            // Excel shows midnight as a date alone.
            return day.Contains(':', StringComparison.Ordinal) || !datesHaveTimes ? day : $"{day} 00:00";
        }

        // A workbook gives a date alone a time of midnight, and a time alone a day in 1899.
        string hour = ExcelDayZero().Replace(row[clock.Index], "");
        return DateAlone().IsMatch(hour) ? hour : $"{DateAlone().Match(day).Value} {hour}".Trim();
    }

    /// <summary>Dates with the year last are American, unless one of them cannot be.</summary>
    private bool HasDayFirst()
    {
        Match[] yearLast =
        [
            .. table.Rows.Select(row => Stamp().Match(TextOf(row))).Where(stamp => stamp.Groups["first"].Success),
        ];
        bool isDayFirst = yearLast.Any(stamp => Whole(stamp, "first") > MonthsInAYear);
        if (yearLast.Length > 0 && !isDayFirst && yearLast.All(stamp => Whole(stamp, "second") <= MonthsInAYear))
        {
            table.Warnings.Add("its dates are read with the month first, though the day could be");
        }

        return isDayFirst;
    }

    private DateTime? DateOf(Match stamp)
    {
        if (!stamp.Groups["year"].Success)
        {
            return null;
        }

        // Two digits are a year from 1970 to 2069.
        int year = Whole(stamp, "year");
        year += year < 70 ? 2000 : (year < 100 ? 1900 : 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(year, 1900);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(year, 2200);
        bool isYearLast = stamp.Groups["first"].Success;
        string month = isYearLast ? (hasDayFirst ? "second" : "first") : "month";
        string day = isYearLast ? (hasDayFirst ? "first" : "second") : "day";
        return new DateTime(year, Whole(stamp, month), Whole(stamp, day), 0, 0, 0, DateTimeKind.Unspecified);
    }

    private TimeSpan SinceMidnight(Match stamp)
    {
        int hour = Whole(stamp, "hour") - (numbersHoursByEnd ? 1 : 0);
        if (stamp.Groups["half"].Success)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(hour, HoursInHalfADay);
            hour = (hour % HoursInHalfADay) + (stamp.Groups["half"].Value is "P" or "p" ? HoursInHalfADay : 0);
        }

        var sinceMidnight = new TimeSpan(hour, Whole(stamp, "minute"), 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sinceMidnight.TotalHours, HoursInADay);
        return sinceMidnight;
    }

    [GeneratedRegex(
        """
            ^( ( (?<year>[0-9]{4}) [-/.] (?<month>[0-9]{1,2}) [-/.] (?<day>[0-9]{1,2})
               | (?<first>[0-9]{1,2}) [-/.] (?<second>[0-9]{1,2}) [-/.] (?<year>[0-9]{4}|[0-9]{2}) ) (T|\s+) )?
            (?<hour>[0-9]{1,2}) (:? (?<minute>[0-5][0-9]) (:[0-9]{2}(\.[0-9]+)?)? )? \s* ((?<half>[AP])M)? \s*
            (?<zone> Z | UTC | [-+] (?<zoneHours>[0-9]{2}) :? (?<zoneMinutes>[0-9]{2}) )?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Stamp();

    [GeneratedRegex("^[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}")]
    private static partial Regex DateAlone();

    [GeneratedRegex("^1899-12-3[01] ")]
    private static partial Regex ExcelDayZero();

    [GeneratedRegex("UTC|GMT|^Z+$")]
    private static partial Regex Universal();
}
