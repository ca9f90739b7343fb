using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>measurement NAME { ... }</c>, once the roadways and receivers are known.</summary>
internal sealed class MeasurementBinder(Definitions definitions, Site site)
{
    private readonly List<TrafficCount> counts = [];

    /// <summary>Turns counts over some seconds into vehicles an hour.</summary>
    public static ImmutableArray<TrafficCount> Hourly(IEnumerable<TrafficCount> counts, double seconds)
    {
        Flow PerHour(Flow flow) => flow with { Volume = flow.Volume * Units.SecondsPerHour / seconds };

        return [.. counts.Select(count => count with { Flows = [.. count.Flows.Select(PerHour)] })];
    }

    public Measurement Bind(Arguments arguments)
    {
        var reading = new Measurement(definitions.Declare(arguments, "measurement"), "", 0);
        double seconds = Units.SecondsPerHour;
        var weather = new WeatherBinder();
        Block block = arguments
            .Block($"measurement '{reading.Name}'")
            .On("receiver", a => reading = reading with { Receiver = definitions.Refer(a, "receiver") ?? "" })
            .On("leq", a => reading = reading with { Leq = a.Value() ?? 0 })
            .On("duration", a => seconds = a.Value() ?? seconds)
            .On("roadway", ReadRoadwayCount)
            .On("air", a => reading = reading with { Air = SettingsBinder.ReadAir(a, site.Air) })
            .On("weather", weather.ReadBlock)
            .On("wind", weather.ReadWind)
            .On("background", a => reading = reading with { Background = a.Value() })
            .On("spectrum", a => reading = reading with { Bands = [.. BandTable.Read(a)] })
            .On("site", a => reading = reading with { Site = a.Name() ?? "" })
            .On("session", a => reading = reading with { Session = a.Name() ?? "" })
            .Read();
        if (block.Has("roadway") && !block.Has("duration"))
        {
            string example = MeasurementStatements.Measurement.Find("duration")!.Example;
            arguments.Report(
                StatementErrors.Missing(
                    arguments.Statement.Span,
                    "a measurement with traffic counts",
                    "duration",
                    example
                )
            );
        }

        return reading with
        {
            Counts = Hourly(counts, seconds),
            Wind = weather.Wind,
            Weather = weather.OfReading(arguments, site.Weather),
        };
    }

    private void ReadRoadwayCount(Arguments arguments)
    {
        string? name = definitions.Refer(arguments, "roadway");
        Roadway? road = site.Roadways.FirstOrDefault(known => known.Name == name);
        if (road is null || !arguments.ExpectBlock("write the counts in braces: { auto 290 at 64 mph }"))
        {
            arguments.Abandon();
            return;
        }

        List<Flow> wholeRoad = [];
        Block block = TrafficBinder
            .AddVehicles(arguments.Block("a count"), definitions, wholeRoad)
            .On("lane", a => ReadLaneCount(a, road))
            .Read();

        // An empty block is a count of none.
        if (wholeRoad.Count > 0 || !block.Has("lane"))
        {
            Add(arguments, new TrafficCount(road.Name, null, [.. wholeRoad]));
        }
    }

    private void ReadLaneCount(Arguments arguments, Roadway road)
    {
        string? lane = arguments.Refer(road.Lanes.Select(known => known.Name).Where(name => name.Length > 0));
        List<Flow> flows = [];
        TrafficBinder.AddVehicles(arguments.Block("a count"), definitions, flows).Read();

        // An unknown lane has been reported. With a name of its own, it is not also said to be counted twice.
        Add(arguments, new TrafficCount(road.Name, lane ?? $"unknown {counts.Count}", [.. flows]));
    }

    private void Add(Arguments arguments, TrafficCount count)
    {
        bool Overlaps(TrafficCount other) =>
            other.Roadway == count.Roadway && (other.Lane is null || count.Lane is null || other.Lane == count.Lane);

        if (counts.Exists(Overlaps))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.Span,
                    "this traffic is counted twice",
                    "count a roadway either as a whole or lane by lane"
                )
            );
        }

        counts.Add(count);
    }
}
