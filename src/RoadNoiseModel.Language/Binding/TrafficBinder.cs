using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Collects the traffic statements of one lane: the design hour, parts of the day, single hours, and AADT.</summary>
internal sealed class TrafficBinder(Definitions definitions)
{
    public static readonly string[] Periods = ["day", "evening", "night"];

    private static readonly Measure Hour = new("an hour of the day", Dimension.None, 0, 24, "from 0 to 24");

    private readonly List<Flow> designHour = [];
    private readonly Dictionary<string, List<Flow>> periods = [];
    private readonly Dictionary<int, (TextSpan Span, List<Flow> Flows)> hours = [];
    private Flow[] fromAadt = [];

    /// <summary>A single hour comes before its part of the day, and either before the AADT.</summary>
    public ImmutableArray<Flow> Flows =>
        [
            .. designHour.Count > 0 ? designHour : fromAadt.Where(flow => flow.Hour is null),
            .. Enumerable
                .Range(0, 24)
                .SelectMany(hour =>
                    (
                        hours.GetValueOrDefault(hour).Flows
                        ?? periods.GetValueOrDefault(PeriodOf(hour, periods.ContainsKey("evening")))
                    )?.Select(flow => flow with { Hour = hour }) ?? fromAadt.Where(flow => flow.Hour == hour)
                ),
        ];

    public IEnumerable<string> Keywords =>
        [.. definitions.Vehicles.Select(vehicle => vehicle.Name), .. Periods, "hour", "aadt"];

    /// <summary>Without an evening, the day lasts until night.</summary>
    public static string PeriodOf(int hour, bool hasEvening) =>
        hour is < TrafficHours.Day or >= TrafficHours.Night ? "night"
        : hour >= TrafficHours.Evening && hasEvening ? "evening"
        : "day";

    public static Speed? ReadSpeed(Arguments arguments, string example, bool isMoving) =>
        arguments.ExpectWord("at", $"write the number without separators, then the speed: {example} at 60 mph")
        && arguments.Value(isMoving ? Measure.MovingSpeed : Measure.AnySpeed) is double speed
            ? Speed.FromMetresPerSecond(speed)
            : null;

    public static Block AddVehicles(Block block, Definitions definitions, List<Flow> flows)
    {
        foreach (Vehicle vehicle in definitions.Vehicles)
        {
            block.Once(vehicle.Name, arguments =>
                flows.AddRange(ReadFlow(arguments, vehicle) is { } flow ? [flow] : [])
            );
        }

        return block;
    }

    public Block AddTo(Block block)
    {
        AddVehicles(block, definitions, designHour);
        foreach (string period in Periods)
        {
            block.Once(period, arguments => periods[period] = ReadBlock(arguments));
        }

        return block
            .Many("hour", ReadHours)
            .Once("aadt", arguments => fromAadt = AadtBinder.Bind(arguments, definitions));
    }

    /// <summary><c>VOLUME at SPEED</c>; no vehicles need no speed.</summary>
    private static Flow? ReadFlow(Arguments arguments, Vehicle vehicle)
    {
        double? volume = arguments.Value(Measure.Volume);
        Speed? speed =
            volume == 0 && arguments.Peek is null
                ? default(Speed)
                : ReadSpeed(arguments, $"{vehicle.Name} 1200", volume > 0);
        return (volume, speed) is (double count, Speed known) ? new Flow(vehicle, count, known) : null;
    }

    /// <summary>An empty block states that there is no traffic, which is not the same as not saying.</summary>
    private List<Flow> ReadBlock(Arguments arguments)
    {
        List<Flow> flows = [];
        arguments.ExpectBlock($"write: {arguments.Statement.Span.Text} {{ auto 300 at 60 mph }}");
        AddVehicles(arguments.Block($"'{arguments.Statement.Keyword}'"), definitions, flows).Read();
        return flows.Count > 0 ? flows : [new Flow(definitions.Vehicles[0], 0, default)];
    }

    /// <summary><c>hour 7</c> runs to 08:00, and <c>hour 22 to 2</c> over midnight.</summary>
    private void ReadHours(Arguments arguments)
    {
        int? first = arguments.Whole(Hour),
            end = arguments.TakeWord("to") ? arguments.Whole(Hour) : first + 1;
        List<Flow> flows = ReadBlock(arguments);
        int count = first is null || end is null ? 0 : ((end.Value - first.Value + 47) % 24) + 1;
        foreach (int hour in Enumerable.Range(first ?? 0, count).Select(hour => hour % 24))
        {
            if (!hours.TryAdd(hour, (arguments.Statement.Span, flows)))
            {
                arguments.Report(StatementErrors.Repeated(arguments.Statement.Span, $"hour {hour}", hours[hour].Span));
                return;
            }
        }
    }
}
