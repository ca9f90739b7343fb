using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>aadt COUNT at SPEED { shares }</c>: a day's traffic, split by vehicle and by time.</summary>
internal static class AadtBinder
{
    public static Flow[] Bind(Arguments arguments, Definitions definitions)
    {
        int failures = arguments.Scope.Bag.Failures;
        double total = arguments.Value(Measure.Volume) ?? 0;
        Speed speed = TrafficBinder.ReadSpeed(arguments, "aadt 40000", total > 0) ?? default;
        Dictionary<Vehicle, (double Share, Speed Speed)> mix = [];
        Dictionary<string, double> periods = [];
        double? peak = null;
        double[]? hourly = null;
        Block block = arguments.Block("'aadt'");
        foreach (Vehicle vehicle in definitions.Vehicles)
        {
            block.Once(vehicle.Name, a =>
                mix[vehicle] = (
                    a.Value(Measure.Share) ?? 0,
                    a.Peek is null ? speed : TrafficBinder.ReadSpeed(a, $"{vehicle.Name} 8 %", true) ?? speed
                )
            );
        }

        Array.ForEach(TrafficBinder.Periods, period =>
            block.Once(period, a => periods[period] = a.Value(Measure.Share) ?? 0)
        );
        block
            .Once("peak_hour", a => peak = a.Value(Measure.Share))
            .Once("hourly", a => hourly = [.. a.List(() => a.Value(Measure.Share))])
            .Read();
        Array.ForEach(TrafficBinder.Periods, period => block.Exclusive(period, "hourly"));

        // Autos are whatever the other vehicles leave.
        mix.TryAdd(definitions.Vehicles[0], (Math.Max(0, 1 - mix.Values.Sum(part => part.Share)), speed));
        string[] periodOf =
        [
            .. Enumerable.Range(0, 24).Select(hour => TrafficBinder.PeriodOf(hour, periods.ContainsKey("evening"))),
        ];
        hourly ??=
            periods.Count == 0
                ? null
                :
                [
                    .. periodOf.Select(period =>
                        periods.GetValueOrDefault(period) / periodOf.Count(other => other == period)
                    ),
                ];
        double vehicles = mix.Values.Sum(part => part.Share),
            day = hourly?.Sum() ?? 1;
        string? problem =
            peak is null && hourly is null
                ? "'aadt' needs 'peak_hour', or the shares of 'day' and 'night', or 24 'hourly' shares"
            : hourly is { Length: not 24 } ? $"'hourly' has {hourly.Length} shares, but a day has 24 hours"
            : Math.Abs(vehicles - 1) > Measure.RoundedShares
                ? FormattableString.Invariant($"the vehicles' shares add up to {100 * vehicles:0.#} %, not 100 %")
            : Math.Abs(day - 1) > Measure.RoundedShares
                ? FormattableString.Invariant($"the shares of the day add up to {100 * day:0.#} %, not 100 %")
            : null;
        if (problem is not null && arguments.Scope.Bag.Failures == failures)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, problem));
        }

        IEnumerable<Flow> In(int? hour, double share) =>
            mix.Select(part => new Flow(part.Key, total * share * part.Value.Share / vehicles, part.Value.Speed)
            {
                Hour = hour,
            });
        return problem is not null
            ? []
            :
            [
                .. peak is double factor ? In(null, factor) : [],
                .. (hourly ?? []).SelectMany((share, hour) => In(hour, share / day)),
            ];
    }
}
