using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>The tables have the layouts of their sources, and invented values.</summary>
public class WeatherFileTests
{
    private const double Knot = 0.514444;
    private const double Mph = 0.44704;

    private const string Mesonet = """
        station,valid,tmpf,dwpf,relh,drct,sknt,p01i,gust,skyc1,skyc2,skyc3,skyc4,skyl1,metar
        XYZ,2025-06-01 04:55,M,M,M,M,M,M,M,M,M,M,M,M,M
        XYZ,2025-06-01 05:20,60.00,50.00,70.00,300.00,25.00,T,35.00,OVC,M,M,M,900.00,SPECI
        XYZ,2025-06-01 05:53,59.00,50.00,70.00,270.00,10.00,0.00,M,FEW,BKN,M,M,4000.00,KXYZ
        XYZ,2025-06-01 06:53,59.00,50.00,80.00,0.00,0.00,0.00,M,CLR,M,M,M,M,KXYZ
        XYZ,2025-06-01 07:53,59.00,50.00,60.00,M,4.00,0.00,M,VV ,M,M,M,M,KXYZ
        XYZ,2025-06-01 08:53,59.00,50.00,70.00,M,12.00,0.00,M,CLR,M,M,M,M,KXYZ
        XYZ,2025-06-01 17:53,59.00,50.00,70.00,360.00,5.00,0.00,M,SCT,M,M,M,M,KXYZ
        """;

    private const string Noaa = """
        STATION,DATE,REPORT_TYPE,SOURCE,HourlyDryBulbTemperature,HourlySkyConditions,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed,REPORT_TYPE
        1,2025-01-05T12:51:00,FM-15,7,41,FEW:02 70 BKN:07 250,220,25,8,FM-15
        1,2025-01-05T13:00:00,FM-12,4,41,41,220,,9,FM-12
        1,2025-01-05T13:51:00,FM-15,7,41,CLR:00,VRB,,3,FM-15
        1,2025-01-05T14:51:00,FM-15,7,41s,OVC:08 12,200,,88s,FM-15
        1,2025-01-05T23:59:00,SOD  ,6,,,,,,SOD
        """;

    [Fact]
    public void The_Mesonets_reports_count_once_an_hour_by_the_sites_clock()
    {
        WeatherRecord record = Read(Mesonet, new() { UtcOffset = -6 });

        Assert.Equal([23, 0, 1, 11], record.Spells.Select(spell => spell.Hour!.Value));
        Assert.Equal([10, 0, 4, 5], record.Spells.Select(spell => Math.Round(SpeedOf(spell) / Knot, 3)));
        Assert.Equal([270, null, null, 0], record.Spells.Select(spell => spell.Weather.WindFrom));
        Assert.Equal([0.75, 0, 1, 3.5 / 8], record.Spells.Select(spell => spell.Weather.CloudCover));
        Assert.Equal([false, false, true, false], record.Spells.Select(spell => spell.IsVariable));
        Assert.Equal(TimeOfDay.Day, record.Spells[3].Weather.Time);
        Assert.Equal(14 - 4, record.MissingHours);
        Assert.Equal(15, record.MeanTemperature!.Value.Celsius, 6);
        Assert.Equal(70, record.MeanHumidityPercent!.Value, 6);
    }

    [Fact]
    public void The_Mesonets_times_are_universal_unless_its_titles_or_the_user_say_otherwise()
    {
        string titled = "#DEBUG: Format Typ    -> comma\n#DEBUG: Time Zone     -> America/Chicago\n" + Mesonet;

        Assert.Contains("--utc-offset", Refusal(Mesonet), StringComparison.Ordinal);
        Assert.Equal(5, Read(titled).Spells[0].Hour);
        Assert.Equal(5, Read(Mesonet, new() { Clock = TableClock.Local }).Spells[0].Hour);
    }

    [Theory]
    [InlineData(",8,", Mph)]
    [InlineData(",8.2,", 1)]
    public void NOAAs_two_versions_are_told_apart_and_its_summaries_left_out(string speed, double unit)
    {
        WeatherRecord record = Read(Noaa.Replace(",8,", speed, StringComparison.Ordinal));

        Assert.Equal([12, 13], record.Spells.Select(spell => spell.Hour!.Value));
        Assert.Equal(3 * unit, SpeedOf(record.Spells[1]), 6);
        Assert.Equal([0.75, 0], record.Spells.Select(spell => spell.Weather.CloudCover));
        Assert.True(record.Spells[1].IsVariable);
        Assert.Equal(1, record.MissingHours);
        Assert.Contains(record.Notes, note => note.Contains("--wind-unit", StringComparison.Ordinal));
    }

    /// <summary>
    /// At noon of a solstice the sun stands 90 degrees less the latitude high, and 23.44 more or less.
    /// </summary>
    [Theory]
    [InlineData("2025-06-21 18:02", 40, 73.44)]
    [InlineData("2025-12-21 17:58", 40, 26.56)]
    [InlineData("2025-06-21 06:02", 40, -26.56)]
    [InlineData("2025-12-21 17:58", -35, 78.44)]
    public void The_sun_stands_where_it_must_at_90_degrees_west(string utc, double latitude, double elevation)
    {
        DateTime time = DateTime.Parse(utc, System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(elevation, Sun.Elevation(time, new Vec2(-90, latitude)), 0.05);
    }

    [Fact]
    public void The_sun_decides_day_and_night_where_the_site_has_a_system()
    {
        // 45 degrees north and 93 west. The sun sets at about 20:00 standard time in June, and 16:30 in December.
        var options = new WeatherFileOptions
        {
            Where = Georeference.In(Crs.FromEpsg(32615)),
            Site = new Site { Receivers = [Sketch.At(500_000, 4_983_000)] },
        };
        const string Table = "time (UTC),wind (kt),direction\n2025-06-21 23:30,5,90\n2025-12-21 22:30,5,90";

        WeatherRecord record = Read(Table, options);

        Assert.Equal([17, 16], record.Spells.Select(spell => spell.Hour!.Value));
        Assert.Equal([TimeOfDay.Day, TimeOfDay.Night], record.Spells.Select(spell => spell.Weather.Time!.Value));
    }

    [Fact]
    public void Times_in_the_wrong_zone_are_warned_of()
    {
        static string Row(int hour) =>
            $"2025-03-{1 + (hour / 24):00} {hour % 24:00}:53,{60 - Math.Abs((hour % 24) - 15)},90,5,CLR";
        string table = "valid,tmpf,drct,sknt,skyc1\n" + string.Join('\n', Enumerable.Range(0, 240).Select(Row));

        Assert.Contains(
            "warmest at 09:00",
            Read(table, new() { UtcOffset = -6 }).Warnings.Single(),
            StringComparison.Ordinal
        );
        Assert.Empty(Read(table, new() { Clock = TableClock.Local }).Warnings);
    }

    [Theory]
    [InlineData("time", "2025-07-31 14:53", 14)]
    [InlineData("date", "7/31/2025 2:53 PM", 14)]
    [InlineData("date", "31.07.25 12:10 AM", 0)]
    [InlineData("timestamp", "2025-07-31T19:53:00Z", 14)]
    [InlineData("timestamp", "2025-07-31T14:53:00-05:00", 14)]
    [InlineData("date,time", "2025-07-31 00:00,1899-12-31 14:53", 14)]
    [InlineData("date,time", "2025-07-31,1453", 14)]
    [InlineData("year,month,day,hour", "2025,7,31,14", 14)]
    [InlineData("hour", "14", 14)]
    [InlineData("hour", "24", 23)]
    public void A_time_may_be_written_in_many_ways(string headings, string cells, int hour) =>
        Assert.Equal(hour, Read($"{headings},wind_mph,dir\n{cells},5,N", new() { UtcOffset = -5 }).Spells[0].Hour);

    [Theory]
    [InlineData("wind_speed_kt", "10", 10 * Knot)]
    [InlineData("Wind speed (km/h)", "36", 10)]
    [InlineData("wind_speed_ms", "4", 4)]
    [InlineData("speed", "10 mph", 10 * Mph)]
    [InlineData("speed", "Calm", 0)]
    public void A_speed_has_its_unit_in_its_heading_or_its_cell(string heading, string cell, double metresPerSecond) =>
        Assert.Equal(metresPerSecond, SpeedOf(Read($"hour,{heading},direction\n3,{cell},WSW").Spells[0]), 4);

    [Theory]
    [InlineData("cloud (%)", "25", 0.25)]
    [InlineData("cloud", "25%", 0.25)]
    [InlineData("cloud_cover_oktas", "2", 0.25)]
    [InlineData("Sky cover (tenths)", "2", 0.2)]
    [InlineData("sky", "FEW020 BKN035", 0.75)]
    public void Cloud_may_be_in_any_unit(string heading, string cell, double cover) =>
        Assert.Equal(cover, Read($"hour,wind_mph,dir,{heading}\n3,5,N,{cell}").Spells[0].Weather.CloudCover, 6);

    [Theory]
    [InlineData("gradient (C/100 m)", 0.09)]
    [InlineData("temperature_gradient_f_per_100_ft", 5 / 30.48)]
    public void A_gradient_is_in_its_headings_unit(string heading, double gradient) =>
        Assert.Equal(gradient, Read($"wind_mph,dir,{heading}\n5,N,9").Spells[0].Weather.TemperatureGradient!.Value, 6);

    [Theory]
    [InlineData("M,90")]
    [InlineData(",90")]
    [InlineData("999.9,90")]
    [InlineData("-9999,90")]
    [InlineData("15,999")]
    [InlineData("15,")]
    public void A_missing_wind_is_counted_and_is_no_calm(string cells)
    {
        WeatherRecord record = Read($"hour,wind_mph,dir\n1,5,N\n2,{cells}");

        Assert.Single(record.Spells);
        Assert.Equal(1, record.MissingHours);
    }

    [Fact]
    public void A_rose_reads_alike_as_a_list_and_as_a_matrix()
    {
        string[] roses =
        [
            "direction,speed (mph),share (%)\ncalm,,10\nN,4-8,20\nN,10,30\nE,6,40",
            "from,speed_mph,hours\n0,0,876\n360,6,1752\n0,10,2628\n90,6,3504",
            "Direction,4-8 mph,8 to 12 mph,Total\nCalm,,,10\nNorth,20,30,50\nEast,40,-,40\nTotal,60,30,100",
            "# Wind Speed Units: miles per hour\nDirection,Calm , 4.0  8.0, 8.0 12.0,20.0+\n"
                + "350-010,10.00,20.0,30.0,0.0\n080-100,,40.0,0.0,0.0",
        ];
        foreach (WeatherRecord rose in roses.Select(text => Read(text)))
        {
            double whole = rose.Spells.Sum(spell => spell.Share);
            Assert.True(rose.IsRose);
            Assert.Equal([0.1, 0.2, 0.3, 0.4], rose.Spells.Select(spell => Math.Round(spell.Share / whole, 6)));
            Assert.Equal([0, 6, 10, 6], rose.Spells.Select(spell => Math.Round(SpeedOf(spell) / Mph, 6)));
            Assert.Equal([null, 0, 0, 90], rose.Spells.Select(spell => spell.Weather.WindFrom));
        }
    }

    [Fact]
    public void A_roses_shares_must_make_a_whole()
    {
        const string Headings = "period,cloud,direction,speed_mph,share\n";
        WeatherRecord apart = Read(Headings + "day,CLR,N,5,100\nnight,OVC,S,5,100");

        Assert.Equal(14 / 10.0, apart.Spells[1].Share / apart.Spells[0].Share, 6);
        Assert.Equal(TimeOfDay.Night, apart.Spells[1].Weather.Time);
        Assert.Contains("add up to 94", Read(Headings + "day,CLR,N,5,94").Warnings.Single(), StringComparison.Ordinal);
        Assert.Contains("add up to 80", Refusal(Headings + "day,CLR,N,5,80"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hour,wind_speed,dir\n1,5,N", "(1): error: 'wind_speed' has no unit")]
    [InlineData("hour,wind_mph,dir,cloud\n1,5,N,4", "(1): error: 'cloud' has no unit")]
    [InlineData("hour,wind_mph,dir,gradient\n1,5,N,4", "'gradient' needs its unit")]
    [InlineData("hour,wind_mph,dir\n1,5,400", "(2): error: 'dir' is '400'")]
    [InlineData("hour,wind_mph,dir\n1,-5,40", "(2): error: -5 mph is not a wind")]
    [InlineData("hour,wind_mph,dir\n1,M,40", "no row gives a wind")]
    [InlineData("date,wind_mph,dir\n2025-02-30 10:00,5,40", "(2): error: '2025-02-30 10:00' is not a time")]
    [InlineData("date,wind_mph,dir\n2025-02-03,5,40", "is not a time")]
    [InlineData("station,hour,wind_mph,dir\nA,1,5,N\nB,1,5,N", "(3): error: this row is of the station 'B'")]
    [InlineData("direction,4-7,8-12\nN,50,50", "'4-7' has no unit")]
    [InlineData("direction,7-Apr,13-18 mph\nN,5,95", "'7-Apr' is not a class of speed")]
    public void What_cannot_be_understood_is_refused_with_its_place(string table, string message) =>
        Assert.Contains(message, Refusal(table), StringComparison.Ordinal);

    private static double SpeedOf(WeatherSpell spell) => spell.Weather.WindSpeed.MetresPerSecond;

    private static string Refusal(string table) => Assert.Throws<InputException>(() => Read(table)).Message;

    private static WeatherRecord Read(string table, WeatherFileOptions? options = null)
    {
        using var folder = new TempFolder();
        return WeatherFile.Read(folder.Write("weather.csv", table), options);
    }
}
