using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Binds <c>aadt VOLUME at SPEED { shares }</c>: the annual average daily traffic, split by vehicle and by time.
/// </summary>
internal sealed class AadtBinder
{
    private readonly double dailyVolume;
    private readonly Speed speed;
    private readonly Dictionary<Vehicle, VehicleShare> mix = [];
    private readonly Dictionary<string, double> periodShares = [];
    private double? peakShare;
    private double[]? hourlyShares;

    private AadtBinder(Arguments arguments)
    {
        dailyVolume = arguments.Value() ?? 0;
        speed = TrafficBinder.ReadSpeed(arguments, "aadt 40000", isMoving: dailyVolume > 0) ?? default;
    }

    private double SumOfVehicles => mix.Values.Sum(part => part.Share);

    private double SumOfHours => hourlyShares?.Sum() ?? 1;

    public static List<Flow> Bind(Arguments arguments, Definitions definitions)
    {
        var aadt = new AadtBinder(arguments);
        aadt.ReadShares(arguments, definitions);
        if (aadt.Problem() is not { } problem)
        {
            return aadt.Flows();
        }

        // After an error in one of the shares, their sum says nothing new.
        if (!arguments.HasFailed)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, problem));
        }

        return [];
    }

    private void ReadShares(Arguments arguments, Definitions definitions)
    {
        Block block = arguments
            .Block()
            .OnVehicle(definitions.Vehicles, ReadVehicle)
            .On("peak_hour", a => peakShare = a.Value())
            .On("hourly", a => hourlyShares = [.. a.List(() => a.Value())]);
        foreach (string period in DayPeriods.Keywords)
        {
            block.On(period, a => periodShares[period] = a.Value() ?? 0);
        }

        block.Read();

        // Autos are whatever the other vehicles leave.
        Vehicle auto = definitions.Vehicles[0];
        mix.TryAdd(auto, new VehicleShare(Math.Max(0, 1 - SumOfVehicles), speed));
        if (hourlyShares is null && periodShares.Count > 0)
        {
            hourlyShares = SpreadPeriods();
        }
    }

    private void ReadVehicle(Arguments arguments, Vehicle vehicle)
    {
        double share = arguments.Value() ?? 0;
        Speed? ownSpeed = arguments.Peek is null
            ? null
            : TrafficBinder.ReadSpeed(arguments, $"{vehicle.Name} 8 %", isMoving: true);
        mix[vehicle] = new VehicleShare(share, ownSpeed ?? speed);
    }

    /// <summary>Shares each period evenly among its hours.</summary>
    private double[] SpreadPeriods()
    {
        bool hasEvening = periodShares.ContainsKey("evening");
        string[] periodOfHour =
        [
            .. Enumerable.Range(0, DayPeriods.HoursInDay).Select(hour => DayPeriods.Of(hour, hasEvening)),
        ];
        int HoursIn(string period) => periodOfHour.Count(other => other == period);

        return [.. periodOfHour.Select(period => periodShares.GetValueOrDefault(period) / HoursIn(period))];
    }

    private string? Problem()
    {
        if (peakShare is null && hourlyShares is null)
        {
            return "'aadt' needs 'peak_hour', or the shares of 'day' and 'night', or 24 'hourly' shares";
        }

        if (hourlyShares is { Length: not DayPeriods.HoursInDay })
        {
            return $"'hourly' has {hourlyShares.Length} shares, but a day has 24 hours";
        }

        return Shares.Problem("the vehicles' shares", SumOfVehicles)
            ?? Shares.Problem("the shares of the day", SumOfHours);
    }

    /// <summary>Rounded shares are scaled to add up to 100 %.</summary>
    private List<Flow> Flows()
    {
        List<Flow> flows = [];
        if (peakShare is double peak)
        {
            AddFlows(flows, hour: null, peak);
        }

        foreach ((int hour, double share) in (hourlyShares ?? []).Index())
        {
            AddFlows(flows, hour, share / SumOfHours);
        }

        return flows;
    }

    private void AddFlows(List<Flow> flows, int? hour, double shareOfDay)
    {
        double sumOfVehicles = SumOfVehicles;
        foreach ((Vehicle vehicle, VehicleShare part) in mix)
        {
            double volume = dailyVolume * shareOfDay * part.Share / sumOfVehicles;
            flows.Add(new Flow(vehicle, volume, part.Speed) { Hour = hour });
        }
    }

    private sealed record VehicleShare(double Share, Speed Speed);
}
