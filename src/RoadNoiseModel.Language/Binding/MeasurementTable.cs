using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads measurements from a table. A row may hold a reading, a traffic count, or both; the rows of one session share their counts.</summary>
internal sealed class MeasurementTable
{
    private static readonly string[] LevelNames = ["leq_dba", "leq", "measured_dba", "measured"],
        SessionNames = ["session", "measurement"];

    private readonly InputTable table;
    private readonly Site site;
    private readonly UnitSystem? units;
    private readonly (Vehicle Vehicle, int Column)[] vehicles;

    private MeasurementTable(string path, Site site, IEnumerable<Vehicle> known, UnitSystem? units)
    {
        (table, this.site, this.units) = (
            TableReader.Read(path, ["receiver", "duration_min", "roadway", .. LevelNames]),
            site,
            units
        );
        vehicles =
        [
            .. known.SelectMany(vehicle =>
                table.FindOneOrMany(vehicle.Name) is int column ? [(vehicle, column)] : Array.Empty<(Vehicle, int)>()
            ),
        ];
    }

    /// <summary>The measurements, and the names of the columns that were not used.</summary>
    public static Tuple<List<Measurement>, string[]> Read(
        string path,
        Site site,
        IEnumerable<Vehicle> vehicles,
        UnitSystem? units
    )
    {
        var reader = new MeasurementTable(path, site, vehicles, units);
        return Tuple.Create(reader.ReadAll(), reader.table.UnreadColumns.ToArray());
    }

    private List<Measurement> ReadAll()
    {
        int receiver = table.Require("receiver"),
            level = table.Require(LevelNames);
        int? session = table.Find(SessionNames),
            place = table.Find("site"),
            background = table.Find("background_dba", "background");
        var bands = new BandColumns(table);
        HashSet<string> receivers = [.. site.Receivers.Select(known => known.Name)];
        string Session(InputRow row) => session is int column ? table.Text(row, column) : "";
        string Place(InputRow row) => place is int column ? row[column] : "";
        List<Measurement> measurements = [];
        foreach (
            InputRow[] rows in table
                .Rows.GroupBy(row => (Place(row), Session(row), session is null ? row.Line : 0))
                .Select(group => group.ToArray())
        )
        {
            ImmutableArray<TrafficCount> counts = Counts(rows);
            IGrouping<string, InputRow>[] readings =
            [
                .. rows.Where(row => row[receiver].Length + row[level].Length > 0)
                    .GroupBy(row => table.Text(row, receiver)),
            ];
            foreach (
                IGrouping<string, InputRow> reading in readings.Length > 0
                    ? readings
                    : throw table.Error(rows[0], "this count belongs to no reading; give its rows one 'session'")
            )
            {
                InputRow row = reading.FirstOrDefault(candidate => candidate[level].Length > 0) ?? reading.First();
                if (
                    reading.FirstOrDefault(other =>
                        other[level].Length > 0 && table.Number(other, level) != table.Number(row, level)
                    ) is
                    { } other
                )
                {
                    throw table.Error(
                        other,
                        $"receiver '{reading.Key}' has another level in this session, on line {row.Line}"
                    );
                }

                measurements.Add(
                    new Measurement(
                        session is null ? $"line {row.Line}" : Session(row),
                        receivers.Contains(reading.Key)
                            ? reading.Key
                            : throw table.Error(
                                row,
                                Spelling.Unknown("receiver", reading.Key, site.Receivers.Select(known => known.Name))
                            ),
                        table.Number(row, level, Measure.Level.Low, Measure.Level.High)
                    )
                    {
                        Counts = counts,
                        Air = AirOf(rows),
                        Wind = rows.Select(any => SpeedIn(any, "wind", 0))
                            .Max(
                                Comparer<Speed?>.Create(
                                    (a, b) => Nullable.Compare(a?.MetresPerSecond, b?.MetresPerSecond)
                                )
                            ),
                        Background = table.OptionalNumber(row, background, Measure.Level.Low, Measure.Level.High),
                        Bands = [.. bands.Read(row, MeasurementBinder.BandLevel.Low, MeasurementBinder.BandLevel.High)],
                        Site = Place(row),
                        Session = Session(row),
                    }
                );
            }
        }

        return measurements;
    }

    private ImmutableArray<TrafficCount> Counts(InputRow[] rows)
    {
        int? laneColumn = table.Find("lane"),
            roadColumn = table.Find("roadway"),
            minutes = vehicles.Length > 0
                ? table.Require("duration_min", "minutes")
                : table.Find("duration_min", "minutes");
        List<TrafficCount> counts = [];
        foreach (InputRow row in rows.Where(row => vehicles.Any(vehicle => row[vehicle.Column].Length > 0)))
        {
            Roadway road =
                roadColumn is null && site.Roadways is [Roadway only] ? only
                : table.Text(row, table.Require("roadway")) is var name
                && site.Roadways.FirstOrDefault(known => known.Name == name) is { } found
                    ? found
                : throw table.Error(row, Spelling.Unknown("roadway", name, site.Roadways.Select(known => known.Name)));
            string? lane = laneColumn is int column && row[column].Length > 0 ? row[column] : null;
            if (lane is not null && !road.Lanes.Any(known => known.Name == lane))
            {
                throw table.Error(
                    row,
                    Spelling.Unknown(
                        "lane",
                        lane,
                        road.Lanes.Select(known => known.Name).Where(known => known.Length > 0)
                    )
                );
            }

            InputRow timed =
                row[minutes!.Value].Length > 0 ? row : rows.FirstOrDefault(any => any[minutes.Value].Length > 0) ?? row;
            double seconds =
                60
                * table.Number(
                    timed,
                    minutes.Value,
                    MeasurementBinder.Duration.Low / 60,
                    MeasurementBinder.Duration.High / 60
                );
            TrafficCount count = MeasurementBinder.Hourly(
                [
                    new(
                        road.Name,
                        lane,
                        [.. vehicles.SelectMany(vehicle => FlowIn(row, vehicle.Vehicle, vehicle.Column))]
                    ),
                ],
                seconds
            )[0];

            // The same count may be repeated beside each receiver of its session.
            TrafficCount? earlier = counts.Find(other =>
                other.Roadway == road.Name && (other.Lane is null || lane is null || other.Lane == lane)
            );
            if (earlier is null)
            {
                counts.Add(count);
            }
            else if (earlier.Lane != lane || !earlier.Flows.SequenceEqual(count.Flows))
            {
                throw table.Error(row, $"this session has another count for {road.Label}");
            }
        }

        return [.. counts];
    }

    private IEnumerable<Flow> FlowIn(InputRow row, Vehicle vehicle, int column)
    {
        double count = table.OptionalNumber(row, column, 0, Measure.Volume.High) ?? 0,
            slowest = count > 0 ? Measure.MovingSpeed.Low : 0;
        (Speed? own, Speed? common) = (
            SpeedIn(row, $"{vehicle.Name}_speed", slowest, vehicle.Name),
            SpeedIn(row, "speed", slowest)
        );
        return count == 0
            ? []
            :
            [
                new Flow(
                    vehicle,
                    count,
                    own
                        ?? common
                        ?? throw table.Error(
                            row,
                            $"'{vehicle.Name}' has no speed; add a column 'speed_mph', 'speed_kmh' or '{vehicle.Name}_speed_mph'"
                        )
                ),
            ];
    }

    /// <summary>From a column whose name ends in its unit, or has none and so takes the scenario's.</summary>
    private Speed? SpeedIn(InputRow row, string name, double slowest, string? shortName = null)
    {
        foreach (
            (string suffix, double scale) in new[]
            {
                ("_mph", Speed.MetresPerSecondPerMph),
                ("_kmh", 1 / 3.6),
                ("", Units.Implied(Dimension.Speed, units)?.Value ?? 0),
            }
        )
        {
            int? column = table.Find(name + suffix, (suffix.Length > 0 ? shortName ?? name : name) + suffix);
            if (column is not null && scale == 0)
            {
                throw table.Error(row, $"'{name}' has no unit; call it '{name}_mph' or '{name}_kmh'");
            }

            if (
                table.OptionalNumber(
                    row,
                    column,
                    Math.Round(slowest / scale, 1),
                    Math.Round(Measure.AnySpeed.High / scale)
                )
                is double value
            )
            {
                return Speed.FromMetresPerSecond(Math.Clamp(value * scale, slowest, Measure.AnySpeed.High));
            }
        }

        return null;
    }

    private Air? AirOf(InputRow[] rows)
    {
        double? First(double low, double high, params string[] names) =>
            rows.Select(row => table.OptionalNumber(row, table.Find(names), low, high))
                .FirstOrDefault(value => value is not null);
        double? celsius = First(Air.Coldest, Air.Hottest, "temperature_c"),
            fahrenheit = First(-40, 131, "temperature_f"),
            humidity = First(0, 100, "humidity_percent", "humidity");
        celsius ??= (fahrenheit - 32) / 1.8;
        return (celsius ?? humidity) is null
            ? null
            : new Air
            {
                Temperature = Temperature.FromCelsius(celsius ?? site.Air.Temperature.Celsius),
                HumidityPercent = humidity ?? site.Air.HumidityPercent,
            };
    }
}
