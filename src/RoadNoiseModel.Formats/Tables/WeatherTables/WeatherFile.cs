using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>The clock that a table's times are by.</summary>
public enum TableClock
{
    /// <summary>The site's own.</summary>
    Local,

    /// <summary>Coordinated Universal Time.</summary>
    Utc,
}

/// <summary>What a table of weather may not say of itself.</summary>
public sealed record WeatherFileOptions
{
    /// <summary>Where the site's coordinates lie on the earth. With <see cref="Site"/>, it places the sun.</summary>
    public Georeference? Where { get; init; }

    /// <summary>The site that the weather is wanted for.</summary>
    public Site? Site { get; init; }

    /// <summary>
    /// The hours by which the site's clock is ahead of UTC, such as -6; by default from its longitude.
    /// </summary>
    public double? UtcOffset
    {
        get;
        init => field = value is null ? null : Guard.Between(value.Value, -12, 14);
    }

    /// <summary>By default it is what the table says, or else local time.</summary>
    public TableClock? Clock { get; init; }

    /// <summary>The unit of speeds that state none: "mph", "kt", "m/s" or "km/h".</summary>
    public string? WindUnit
    {
        get;
        init =>
            field =
                value is null || TableUnit.Find(value) is { Kind: UnitKind.Speed }
                    ? value
                    : throw new ArgumentException($"'{value}' is not a unit of speed.", nameof(WindUnit));
    }

    /// <summary>The height at which the wind was measured; 10 m by default, as at an airport.</summary>
    public Length WindHeight
    {
        get;
        init => field = new Weather { WindHeight = value }.WindHeight;
    } = new Weather().WindHeight;
}

/// <summary>Reads hourly weather or a wind rose from a text table or an Excel workbook.</summary>
public static class WeatherFile
{
    /// <summary>Thirty years of hourly reports, with those in between.</summary>
    private const int MostRows = 500_000;

    /// <summary>
    /// A table with shares, or with a column for each class of speed, is a rose. Any other has a row for each report.
    /// </summary>
    /// <exception cref="InputException">The file is missing or faulty, or holds no wind.</exception>
    public static WeatherRecord Read(string path, WeatherFileOptions? options = null)
    {
        options ??= new WeatherFileOptions();
        InputTable table = TableReader.Read(
            path,
            [.. WindColumns.Names, .. SkyColumns.Names, .. ReportTimes.Names, .. WindRose.Names]
        );
        if (table.Rows.Count > MostRows)
        {
            throw new InputException(path, "it has more than the limit of 500,000 rows of weather");
        }

        List<string> notes = [];
        WeatherRecord record = WindRose.Is(table)
            ? new WindRose(table, options, notes).Read()
            : new HourlyWeather(table, options, notes).Read();
        if (record.Spells.IsEmpty)
        {
            throw new InputException(path, "no row gives a wind or a calm");
        }

        return record with
        {
            Notes = [.. notes],
            Warnings = [.. table.Warnings.Distinct().Select(warning => $"{table.FileName}: {warning}")],
        };
    }
}
