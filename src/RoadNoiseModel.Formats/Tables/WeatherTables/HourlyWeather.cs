using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads a table that has a row for each report, and keeps one report for each hour.</summary>
internal sealed class HourlyWeather
{
    /// <summary>Meters a second. Airports give no direction to a shifting wind of up to 6 knots, or 7 mph.</summary>
    private const double StrongestVariableWind = 3.2;

    /// <summary>With a greater part of the hours missing, the rest may not stand for them.</summary>
    private const double MostMissing = 0.1;

    /// <summary>It takes about a week before the afternoon is surely the warmest part of the mean day.</summary>
    private const int FewestHoursForDailyCycle = 168;

    private readonly InputTable table;
    private readonly WeatherFileOptions options;
    private readonly List<string> notes;
    private readonly WindColumns wind;
    private readonly SkyColumns sky;
    private readonly ReportTimes times;
    private readonly AirColumns air;
    private readonly EndedColumn speed;
    private readonly TableUnit? speedUnit;

    public HourlyWeather(InputTable table, WeatherFileOptions options, List<string> notes)
    {
        this.table = table;
        this.options = options;
        this.notes = notes;
        wind = new WindColumns(table, options);
        sky = new SkyColumns(table);
        times = new ReportTimes(table, sky.TimeColumn);
        speed = wind.RequireSpeed();

        bool isNoaa = InputTable.Matches(table.Columns[speed.Index], WindColumns.NoaaSpeed);
        speedUnit = wind.UnitOf(speed) ?? (isNoaa ? NoaaUnit() : null);
        TableUnit noaaScale = speedUnit == TableUnit.Mph ? TableUnit.Fahrenheit : TableUnit.Celsius;
        air = new AirColumns(table, isNoaa ? noaaScale : null);
    }

    public WeatherRecord Read()
    {
        List<InputRow> rows = RowsOfReports();
        SiteClock? clock =
            times.Exist && rows.Count > 0 ? new SiteClock(table, times.StatedClock, times.Of(rows[0]), options) : null;
        List<Report> reports = rows.ConvertAll(row => ReportIn(row, clock));
        bool hasDates = clock is { HasDates: true };
        List<Report> hours = hasDates ? OneForEachHour(reports) : reports;
        List<Report> usable = hours.FindAll(hour => hour.Wind is not null);
        if (usable.Count == 0)
        {
            return new WeatherRecord([]);
        }

        DateTime? first = hasDates ? hours[0].HourStart : null;
        DateTime? last = hasDates ? hours[^1].HourStart : null;
        int span = (int?)(last - first)?.TotalHours + 1 ?? hours.Count;
        WarnOfGaps(span, usable.Count);
        NoteTimes(clock, usable);
        return new WeatherRecord([.. Spells(usable)])
        {
            MissingHours = span - usable.Count,
            First = first,
            Last = last,
            MeanTemperature = usable.Average(hour => hour.Celsius) is double mean
                ? Temperature.FromCelsius(mean)
                : null,
            MeanHumidityPercent = usable.Average(hour => hour.HumidityPercent),
        };
    }

    /// <summary>
    /// NOAA's files do not name their unit. The first version has whole mph, and the second tenths of m/s.
    /// </summary>
    private TableUnit NoaaUnit()
    {
        bool hasTenths = table.Rows.Any(row =>
            WrittenNumber.Read(row[speed.Index]) is { } number && !double.IsInteger(number.With(DecimalMark.Point))
        );
        TableUnit unit = hasTenths ? TableUnit.Find("m/s")! : TableUnit.Mph;
        notes.Add(
            $"NOAA's wind speeds are read in {unit.Name}, because they {(hasTenths ? "have decimals" : "are whole")}; "
                + "--wind-unit sets another unit."
        );
        return unit;
    }

    /// <summary>Without NOAA's summaries of the day and the month.</summary>
    private List<InputRow> RowsOfReports()
    {
        // Some of NOAA's files have this column twice.
        int type = table.Columns.ToList().FindIndex(name => InputTable.Matches(name, "report_type"));
        List<InputRow> rows = [.. table.Rows.Where(row => type < 0 || row[type] is not ("SOD" or "SOM"))];
        if (table.Find("station") is int station && rows.Find(row => row[station] != rows[0][station]) is { } other)
        {
            throw table.Error(
                other,
                $"this row is of the station '{other[station]}', and the first of '{rows[0][station]}'; keep one"
            );
        }

        return rows;
    }

    private Report ReportIn(InputRow row, SiteClock? clock)
    {
        DateTime? local = null;
        if (clock is not null)
        {
            ReportTime written = times.Of(row);
            if (written.Date is not null != clock.HasDates)
            {
                throw table.Error(row, "some rows have a date and some have none");
            }

            local = clock.Local(written);
        }

        return new Report(local, WindIn(row))
        {
            Time = sky.Time(row) ?? (local is { } time ? clock!.TimeAt(time) : null),
            Cloud = sky.Cloud(row),
            Gradient = sky.Gradient(row),
            Celsius = air.Celsius(row),
            HumidityPercent = air.HumidityPercent(row),
        };
    }

    /// <summary>Null if it is missing.</summary>
    private Weather? WindIn(InputRow row)
    {
        string direction = row[wind.Direction];
        bool lacksSpeed = WeatherCells.IsMissing(row[speed.Index]);
        if (WindColumns.IsCalm(row[speed.Index]) || (lacksSpeed && WindColumns.IsCalm(direction)))
        {
            return wind.Wind(row, 0, TableUnit.Mph, from: null);
        }

        if (table.Measured(row, speed.Index) is not { } cell)
        {
            return null;
        }

        TableUnit unit = (cell.IsInCell ? cell.Unit : speedUnit) ?? throw wind.NoUnit(table.Columns[speed.Index]);
        Weather weather = wind.Wind(row, cell.Value, unit, wind.From(row));
        bool isVariable =
            WindColumns.IsVariable(direction) || weather.WindSpeed.MetresPerSecond <= StrongestVariableWind;
        return weather.WindFrom is not null || isVariable ? weather : null;
    }

    /// <summary>
    /// The fullest report of each hour, and of those the routine one, which comes at the same minute every hour.
    /// Special reports come with bad weather, and would give it too much weight.
    /// </summary>
    private List<Report> OneForEachHour(List<Report> reports)
    {
        Dictionary<int, int> timesAtMinute = reports.CountBy(report => report.Local!.Value.Minute).ToDictionary();
        List<Report> hours =
        [
            .. reports
                .GroupBy(report => report.HourStart)
                .OrderBy(hour => hour.Key)
                .Select(hour =>
                    hour.OrderBy(report => report.Wind is null)
                        .ThenBy(report => report.Cloud is null)
                        .ThenBy(report => report.Celsius is null)
                        .ThenByDescending(report => timesAtMinute[report.Local!.Value.Minute])
                        .ThenByDescending(report => report.Local)
                        .First()
                ),
        ];
        if (hours.Count < reports.Count)
        {
            notes.Add($"Each hour counts once, so {hours.Count} of the {reports.Count} reports are used.");
        }

        return hours;
    }

    private IEnumerable<WeatherSpell> Spells(List<Report> hours)
    {
        double usualCover = sky.CoverWhereMissing(
            hours.Where(hour => hour is { Time: not null, Gradient: null }).Select(hour => hour.Cloud)
        );
        return hours.Select(hour => new WeatherSpell(
            hour.Wind! with
            {
                Time = hour.Time,
                CloudCover = hour.Cloud ?? usualCover,
                TemperatureGradient = hour.Gradient,
            }
        )
        {
            Hour = hour.Local?.Hour,
        });
    }

    private void WarnOfGaps(int span, int usable)
    {
        if (span - usable > MostMissing * span)
        {
            table.Warnings.Add(
                $"{span - usable} of its {span} hours have no wind speed and direction, and are left out"
            );
        }
    }

    private void NoteTimes(SiteClock? clock, List<Report> hours)
    {
        if (clock is null)
        {
            notes.Add("The table has no times, so each row counts as one hour.");
            return;
        }

        notes.Add(clock.TimesNote);
        if (sky.TimeColumn is null)
        {
            notes.Add(clock.DayNote);
        }

        // Times in the wrong zone would turn day into night unseen.
        List<Report> measured = hours.FindAll(hour => hour.Celsius is not null);
        var means = measured
            .GroupBy(hour => hour.Local!.Value.Hour)
            .ToDictionary(same => same.Key, same => same.Average(hour => hour.Celsius));
        if (measured.Count >= FewestHoursForDailyCycle && means.Values.Distinct().Count() > 1)
        {
            int warmest = means.MaxBy(mean => mean.Value).Key;
            if (warmest is < 11 or > 17)
            {
                table.Warnings.Add(
                    Invariant($"it is warmest at {warmest:00}:00 by the site's clock, and not in the afternoon; ")
                        + "check --times and --utc-offset"
                );
            }
        }
    }

    /// <summary>One row. What it lacks is null.</summary>
    private sealed record Report(DateTime? Local, Weather? Wind)
    {
        public TimeOfDay? Time { get; init; }

        public double? Cloud { get; init; }

        public double? Gradient { get; init; }

        public double? Celsius { get; init; }

        public double? HumidityPercent { get; init; }

        public DateTime? HourStart => Local?.Date.AddHours(Local.Value.Hour);
    }
}
