using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>measurement NAME { ... }</c>, once the roadways and receivers are known.</summary>
internal sealed class MeasurementBinder(Definitions definitions, Site site)
{
    public static readonly Measure Duration = new("a duration", Dimension.Time, 1, 86_400, "from a second to 24 h");

    /// <summary>A-weighted bands at the ends of the range may be under 0 dB.</summary>
    public static readonly Measure BandLevel = Measure.Level with { Low = -50, Range = "from -50 to 160 dB" };

    private readonly List<TrafficCount> counts = [];

    /// <summary>Turns counts over some seconds into vehicles an hour.</summary>
    public static ImmutableArray<TrafficCount> Hourly(IEnumerable<TrafficCount> counts, double seconds) =>
        [
            .. counts.Select(count =>
                count with
                {
                    Flows = [.. count.Flows.Select(flow => flow with { Volume = flow.Volume * 3600 / seconds })],
                }
            ),
        ];

    public Measurement Bind(Arguments arguments)
    {
        var measurement = new Measurement(definitions.Declare(arguments, "measurement"), "", 0);
        double seconds = 3600;
        Block block = arguments
            .Block($"measurement '{measurement.Name}'")
            .Required("receiver", "receiver R1", a =>
                measurement = measurement with { Receiver = definitions.Refer(a, "receiver") ?? "" }
            )
            .Required("leq", "leq 66.4 dB", a => measurement = measurement with { Leq = a.Value(Measure.Level) ?? 0 })
            .Once("duration", a => seconds = a.Value(Duration) ?? seconds)
            .Many("roadway", ReadCount)
            .Once("air", a => measurement = measurement with { Air = ScenarioBinder.ReadAir(a, site.Air) })
            .Once("wind", a =>
                measurement = measurement with { Wind = Speed.FromMetresPerSecond(a.Value(Measure.AnySpeed) ?? 0) }
            )
            .Once("background", a => measurement = measurement with { Background = a.Value(Measure.Level) })
            .Once("spectrum", a =>
                measurement = measurement with { Bands = [.. BandTable.Read(a, "'spectrum'", BandLevel)] }
            )
            .Once("site", a => measurement = measurement with { Site = a.Name() ?? "" })
            .Once("session", a => measurement = measurement with { Session = a.Name() ?? "" })
            .Read();
        if (block.Seen("roadway") is not null && block.Seen("duration") is null)
        {
            arguments.Report(
                StatementErrors.Missing(
                    arguments.Statement.Span,
                    "a measurement with traffic counts",
                    "duration",
                    "duration 15 min"
                )
            );
        }

        return measurement with
        {
            Counts = Hourly(counts, seconds),
        };
    }

    private void ReadCount(Arguments arguments)
    {
        string? name = definitions.Refer(arguments, "roadway");
        if (
            site.Roadways.FirstOrDefault(road => road.Name == name) is not { } road
            || !arguments.ExpectBlock("write the counts in braces: { auto 290 at 64 mph }")
        )
        {
            arguments.Abandon();
            return;
        }

        void Add(Arguments place, string? lane, ImmutableArray<Flow> flows)
        {
            if (
                counts.Any(count => count.Roadway == name && (count.Lane is null || lane is null || count.Lane == lane))
            )
            {
                place.Report(
                    StatementErrors.Conflict(
                        place.Statement.Span,
                        "this traffic is counted twice",
                        "count a roadway either as a whole or lane by lane"
                    )
                );
            }

            counts.Add(new TrafficCount(road.Name, lane, flows));
        }

        List<Flow> whole = [];
        Block block = TrafficBinder
            .AddVehicles(arguments.Block("a count"), definitions, whole)
            .Many("lane", a =>
            {
                List<Flow> flows = [];
                bool isKnown = a.Choose(
                    "lane",
                    road.Lanes.Where(lane => lane.Name.Length > 0).Select(lane => (lane.Name, lane.Name)),
                    out string lane
                );
                TrafficBinder.AddVehicles(a.Block("a count"), definitions, flows).Read();
                Add(a, isKnown ? lane : $"unknown {counts.Count}", [.. flows]);
            })
            .Read();
        if (whole.Count > 0 || block.Seen("lane") is null)
        {
            Add(arguments, null, [.. whole]);
        }
    }
}
