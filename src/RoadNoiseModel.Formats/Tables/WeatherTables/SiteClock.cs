using RoadNoiseModel.FieldData;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>
/// Turns the times of a table into the site's hours, and tells whether each is in the day or the night.
/// </summary>
internal sealed class SiteClock
{
    /// <summary>
    /// Degrees. A lower sun does not warm the ground. It stands this high about an hour after it rises, where Pasquill
    /// ends the night.
    /// </summary>
    private const double LowestWarmingSun = 10;

    private const double DegreesPerHour = 15;

    /// <summary>Stands for the date of a table that has none.</summary>
    private static readonly DateTime AnyDay = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);

    /// <summary>The longitude and the latitude, if they are known.</summary>
    private readonly Vec2? place;

    private readonly bool isUtc;
    private readonly bool isOffsetGuessed;

    /// <summary>Hours by which the site's clock is ahead of UTC.</summary>
    private readonly double? offset;

    /// <param name="table">The table.</param>
    /// <param name="stated">The clock that its headings state.</param>
    /// <param name="first">The time of its first report.</param>
    /// <param name="options">What the user says.</param>
    public SiteClock(InputTable table, TableClock? stated, ReportTime first, WeatherFileOptions options)
    {
        HasDates = first.Date is not null;
        place = PlaceOf(options, table.FileName) ?? StationPlace(table);
        isUtc = first.UtcOffset is double own ? own == 0 : (options.Clock ?? stated) == TableClock.Utc;
        double? known = options.UtcOffset ?? (isUtc ? null : first.UtcOffset);
        isOffsetGuessed = known is null;
        offset = known ?? (place is { } degrees ? Math.Round(degrees.X / DegreesPerHour) : null);
        if (isUtc && offset is null)
        {
            throw table.HeaderError(
                "its times are taken to be in UTC; give the site's hours from UTC, as --utc-offset -6 for Central "
                    + "time, or else --times local"
            );
        }
    }

    public bool HasDates { get; }

    public string TimesNote =>
        isUtc ? $"The table's times are read as UTC, and {OffsetWords}." : "The table's times are read as local.";

    public string DayNote =>
        UsesSun
            ? Invariant($"It is day while the sun is more than {LowestWarmingSun} degrees high")
                + (isUtc ? "." : $"; for that, {OffsetWords}.")
            : "Day is taken to be from 07:00 to 17:00. With dates in the table and a 'crs' in the scenario, the sun "
                + "would decide.";

    private bool UsesSun => HasDates && place is not null;

    private string OffsetWords =>
        Invariant($"the site's clock is taken as UTC{offset:+0.##;-0.##;+0} all year")
        + (isOffsetGuessed ? ", by its longitude (--utc-offset sets it)" : "");

    /// <summary>The time by the site's clock.</summary>
    public DateTime Local(ReportTime time)
    {
        DateTime written = (time.Date ?? AnyDay) + time.SinceMidnight;
        double? own = time.UtcOffset ?? (isUtc ? 0 : null);
        return written.AddHours(offset - own ?? 0);
    }

    public TimeOfDay TimeAt(DateTime local)
    {
        if (!UsesSun)
        {
            return WeatherSpell.TimeByClock(local.Hour);
        }

        double elevation = Sun.Elevation(local.AddHours(-offset!.Value), place!.Value);
        return elevation > LowestWarmingSun ? TimeOfDay.Day : TimeOfDay.Night;
    }

    private static Vec2? PlaceOf(WeatherFileOptions options, string fileName) =>
        options is { Where.Frame: { } frame, Site.Receivers: [{ } receiver, ..] }
            ? frame.Crs.Degrees(receiver.Position.Plan * (1 / frame.Unit), fileName)
            : null;

    /// <summary>The weather station is near enough to the site to place the sun.</summary>
    private static Vec2? StationPlace(InputTable table)
    {
        InputRow row = table.Rows[0];
        double? Degrees(double most, params string[] names) =>
            table.Find(names) is int column && !WeatherCells.IsMissing(row[column])
                ? table.Number(row, column, -most, most, TableUnit.Degree)
                : null;

        return Degrees(180, "longitude", "lon") is double east && Degrees(90, "latitude", "lat") is double north
            ? new Vec2(east, north)
            : null;
    }
}
