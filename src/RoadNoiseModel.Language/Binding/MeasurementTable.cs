using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// The measurements of a table, the columns that were not used, and what else was left out or assumed.
/// </summary>
internal sealed record TableMeasurements(
    string Path,
    List<Measurement> Measurements,
    string[] UnreadColumns,
    string[] Warnings
);

/// <summary>
/// Reads measurements from a table. A row may hold a reading, a traffic count, or both. The rows of one session share
/// their counts and their weather.
/// </summary>
internal sealed class MeasurementTable
{
    /// <summary>The range of <see cref="Air"/>, in degrees Fahrenheit.</summary>
    private const double ColdestFahrenheit = -40;
    private const double HottestFahrenheit = 131;

    private static readonly string[] LevelNames = ["leq_dba", "leq", "measured_dba", "measured"];

    private readonly InputTable table;
    private readonly Site site;
    private readonly HashSet<string> receiverNames;
    private readonly Labels sessions = new();
    private readonly Labels fieldSites = new();
    private readonly WeatherColumns weather;
    private readonly CountColumns counts;
    private readonly BandColumns bands;
    private readonly int receiverColumn;
    private readonly int levelColumn;
    private readonly int? sessionColumn;
    private readonly int? siteColumn;
    private readonly int? backgroundColumn;

    private MeasurementTable(InputTable table, Site site, IEnumerable<Vehicle> vehicles, UnitSystem? units)
    {
        this.table = table;
        this.site = site;
        receiverNames = [.. site.Receivers.Select(receiver => receiver.Name)];
        var speeds = new SpeedColumns(table, units);
        weather = new WeatherColumns(table, speeds);
        counts = new CountColumns(table, site, vehicles, speeds);
        receiverColumn = table.Require("receiver");
        levelColumn = table.Require(LevelNames);
        sessionColumn = table.Find("session", "measurement");
        siteColumn = table.Find("site");
        backgroundColumn = table.Find("background_dba", "background");
        bands = new BandColumns(table);
    }

    /// <exception cref="InputException">The table is faulty, or names something that the site lacks.</exception>
    public static TableMeasurements Read(string path, Site site, IEnumerable<Vehicle> vehicles, UnitSystem? units)
    {
        var request = new TableRequest(["receiver", "duration_min", "roadway", .. LevelNames])
        {
            IsName = label => site.Objects.Any(item => item.Name == label),
        };
        InputTable table = TableReader.Read(path, request);
        var reader = new MeasurementTable(table, site, vehicles, units);
        List<Measurement> measurements = [];
        foreach (IEnumerable<InputRow> session in table.Rows.GroupBy(reader.SessionOf))
        {
            measurements.AddRange(reader.ReadSession([.. session]));
        }

        return new TableMeasurements(path, measurements, [.. table.UnreadColumns], [.. table.Warnings]);
    }

    private Session SessionOf(InputRow row)
    {
        string fieldSite = fieldSites.Of(row, siteColumn);
        if (sessionColumn is null)
        {
            return new Session(fieldSite, Name: "", OnlyLine: row.Line);
        }

        return new Session(fieldSite, sessions.Of(table.Text(row, sessionColumn.Value)), OnlyLine: null);
    }

    /// <summary>One measurement for each receiver that the session's rows name.</summary>
    private List<Measurement> ReadSession(InputRow[] sessionRows)
    {
        ImmutableArray<TrafficCount> traffic = counts.Read(sessionRows);
        ILookup<string, InputRow> rowsByReceiver = sessionRows
            .Where(row => row[receiverColumn].Length > 0 || HasLevel(row))
            .ToLookup(ReceiverOf);
        if (rowsByReceiver.Count == 0)
        {
            throw table.Error(sessionRows[0], "this count belongs to no reading; give its rows one 'session'");
        }

        List<Measurement> measurements = [];
        foreach (IEnumerable<InputRow> receiverRows in rowsByReceiver)
        {
            InputRow row = RowWithLevel([.. receiverRows]);
            measurements.Add(ReadMeasurement(row, sessionRows, traffic));
        }

        return measurements;
    }

    /// <summary>Of one receiver's rows in a session, the first with a level. Any others must repeat it.</summary>
    private InputRow RowWithLevel(InputRow[] receiverRows)
    {
        InputRow first = receiverRows.FirstOrDefault(HasLevel) ?? receiverRows[0];
        foreach (InputRow row in receiverRows.Where(HasLevel))
        {
            if (table.Number(row, levelColumn) != table.Number(first, levelColumn))
            {
                string receiver = table.Text(first, receiverColumn);
                throw table.Error(
                    row,
                    $"receiver '{receiver}' has another level in this session, on line {first.Line}"
                );
            }
        }

        return first;
    }

    private Measurement ReadMeasurement(InputRow row, InputRow[] sessionRows, ImmutableArray<TrafficCount> traffic)
    {
        string receiver = ReceiverOf(row);
        Session session = SessionOf(row);
        string name = session.OnlyLine is null ? session.Name : $"line {session.OnlyLine}";
        double leq = table.Number(row, levelColumn, Measure.Level.Low, Measure.Level.High);
        return new Measurement(name, receiver, leq)
        {
            Counts = traffic,
            Air = AirOf(sessionRows),
            Wind = weather.StrongestWind(sessionRows),
            Weather = weather.Read([row, .. sessionRows], site.Weather),
            Background = table.OptionalNumber(row, backgroundColumn, Measure.Level.Low, Measure.Level.High),
            Bands = [.. bands.Read(row, MeasurementStatements.BandLevel.Low, MeasurementStatements.BandLevel.High)],
            Site = session.FieldSite,
            Session = session.Name,
        };
    }

    /// <summary>The name as the site spells it.</summary>
    private string ReceiverOf(InputRow row)
    {
        string name = table.Text(row, receiverColumn);
        if (receiverNames.Contains(name))
        {
            return name;
        }

        return Names.Known(name, receiverNames)
            ?? throw table.Error(row, Spelling.Unknown("receiver", name, site.Receivers.Select(known => known.Name)));
    }

    private bool HasLevel(InputRow row) => row[levelColumn].Length > 0;

    /// <summary>Null if the session says nothing of the air. What it leaves out is the site's.</summary>
    private Air? AirOf(InputRow[] sessionRows)
    {
        double? celsius = FirstNumber(sessionRows, ["temperature_c"], Air.Coldest, Air.Hottest);
        double? fahrenheit = FirstNumber(sessionRows, ["temperature_f"], ColdestFahrenheit, HottestFahrenheit);
        double? humidity = FirstNumber(sessionRows, ["humidity_percent", "humidity"], low: 0, high: 100);
        if (celsius is null && fahrenheit is not null)
        {
            celsius = Temperature.FromFahrenheit(fahrenheit.Value).Celsius;
        }

        if (celsius is null && humidity is null)
        {
            return null;
        }

        return new Air
        {
            Temperature = Temperature.FromCelsius(celsius ?? site.Air.Temperature.Celsius),
            HumidityPercent = humidity ?? site.Air.HumidityPercent,
        };
    }

    private double? FirstNumber(InputRow[] rows, string[] columnNames, double low, double high)
    {
        int? column = table.Find(columnNames);
        foreach (InputRow row in rows)
        {
            if (table.OptionalNumber(row, column, low, high) is double number)
            {
                return number;
            }
        }

        return null;
    }

    /// <summary>What the rows of one session have in common.</summary>
    /// <param name="FieldSite">The name of the field site, or empty.</param>
    /// <param name="Name">The name of the session, or empty.</param>
    /// <param name="OnlyLine">In a table that names no sessions each row is one, and this is its line.</param>
    private sealed record Session(string FieldSite, string Name, int? OnlyLine);
}
