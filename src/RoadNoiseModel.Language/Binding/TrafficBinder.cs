using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Collects the traffic of one lane: the design hour, parts of the day, single hours, and AADT.</summary>
internal sealed class TrafficBinder(Definitions definitions)
{
    private readonly List<Flow> designHour = [];
    private readonly Dictionary<string, List<Flow>> periods = [];
    private readonly Dictionary<int, WrittenHour> hours = [];
    private List<Flow> fromAadt = [];

    /// <summary>The words that start a statement of traffic.</summary>
    public IEnumerable<string> Keywords =>
        definitions.Vehicles.Select(vehicle => vehicle.Name).Concat(TrafficStatements.Traffic.Keywords);

    /// <summary><c>at SPEED</c>. Where there are no vehicles, the speed may be zero.</summary>
    public static Speed? ReadSpeed(Arguments arguments, string example, bool isMoving)
    {
        if (!arguments.ExpectWord("at", $"write the number without separators, then the speed: {example} at 60 mph"))
        {
            return null;
        }

        Measure measure = isMoving ? arguments.MeasureOf("SPEED") : Measure.AnySpeed;
        return arguments.Value(measure) is double speed ? Speed.FromMetresPerSecond(speed) : null;
    }

    /// <summary>Lets a block take <c>VEHICLE VOLUME at SPEED</c>, and adds each such flow to a list.</summary>
    public static Block AddVehicles(Block block, Definitions definitions, List<Flow> flows) =>
        block.OnVehicle(definitions.Vehicles, (arguments, vehicle) => ReadFlow(arguments, vehicle, flows));

    /// <summary>Reports statements that stand directly in the block of a roadway that has lanes.</summary>
    public static void RefuseOutsideLanes(
        Arguments arguments,
        Block block,
        IEnumerable<string> keywords,
        string roadLabel
    )
    {
        foreach (string keyword in keywords)
        {
            if (block.Seen(keyword) is { } stray)
            {
                arguments.Report(
                    StatementErrors.Conflict(stray, $"{roadLabel} has lanes, so '{stray.Text}' belongs in one of them")
                );
            }
        }
    }

    public Block AddTo(Block block)
    {
        foreach (string period in DayPeriods.Keywords)
        {
            block.On(period, a => periods[period] = ReadBlock(a));
        }

        return AddVehicles(block, definitions, designHour)
            .On("hour", ReadHours)
            .On("aadt", a => fromAadt = AadtBinder.Bind(a, definitions));
    }

    /// <summary>The flows of the design hour, and then those of each hour of the day.</summary>
    public ImmutableArray<Flow> Flows()
    {
        List<Flow> flows = designHour.Count > 0 ? [.. designHour] : fromAadt.FindAll(flow => flow.Hour is null);
        for (int hour = 0; hour < DayPeriods.HoursInDay; hour++)
        {
            flows.AddRange(FlowsAt(hour));
        }

        return [.. flows];
    }

    /// <summary>A volume of zero needs no speed.</summary>
    private static void ReadFlow(Arguments arguments, Vehicle vehicle, List<Flow> flows)
    {
        double? volume = arguments.Value();
        bool omitsSpeed = volume == 0 && arguments.Peek is null;
        Speed? speed = omitsSpeed ? default(Speed) : ReadSpeed(arguments, $"{vehicle.Name} 1200", isMoving: volume > 0);
        if (volume is not null && speed is not null)
        {
            flows.Add(new Flow(vehicle, volume.Value, speed.Value));
        }
    }

    /// <summary>A single hour overrides its part of the day, and either overrides the AADT.</summary>
    private IEnumerable<Flow> FlowsAt(int hour)
    {
        string period = DayPeriods.Of(hour, hasEvening: periods.ContainsKey("evening"));
        List<Flow>? stated = hours.GetValueOrDefault(hour)?.Flows ?? periods.GetValueOrDefault(period);
        return stated is null
            ? fromAadt.Where(flow => flow.Hour == hour)
            : stated.Select(flow => flow with { Hour = hour });
    }

    /// <summary>An empty block states that there is no traffic, which is not the same as not saying.</summary>
    private List<Flow> ReadBlock(Arguments arguments)
    {
        List<Flow> flows = [];
        arguments.ExpectBlock($"write: {arguments.Statement.Span.Text} {{ auto 300 at 60 mph }}");
        AddVehicles(arguments.Block($"'{arguments.Statement.Keyword}'"), definitions, flows).Read();
        if (flows.Count == 0)
        {
            flows.Add(new Flow(definitions.Vehicles[0], 0, default));
        }

        return flows;
    }

    /// <summary><c>hour 7</c> runs to 08:00, <c>hour 22 to 2</c> over midnight, <c>hour 0 to 0</c> all day.</summary>
    private void ReadHours(Arguments arguments)
    {
        int? first = arguments.Whole();
        int? end = arguments.TakeWord("to") ? arguments.Whole() : first + 1;
        var written = new WrittenHour(arguments.Statement.Span, ReadBlock(arguments));
        if (first is null || end is null)
        {
            return;
        }

        int hour = first.Value % DayPeriods.HoursInDay;
        do
        {
            if (!hours.TryAdd(hour, written))
            {
                arguments.Report(StatementErrors.Repeated(written.Span, $"hour {hour}", hours[hour].Span));
                return;
            }

            hour = (hour + 1) % DayPeriods.HoursInDay;
        } while (hour != end % DayPeriods.HoursInDay);
    }

    private sealed record WrittenHour(TextSpan Span, List<Flow> Flows);
}
