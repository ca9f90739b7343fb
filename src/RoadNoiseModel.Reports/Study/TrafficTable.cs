using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The design hour's traffic in every lane of every case, with a column for each kind of vehicle.</summary>
internal static class TrafficTable
{
    public static ResultTable Of(Scenario scenario)
    {
        Row[] rows = [.. scenario.Cases.SelectMany(LanesWithTraffic)];
        var table = new TableOf<Row>("traffic", rows);
        table.Text("case", "Case", row => row.Case, when: scenario.Cases.Length > 1);
        table.Text("roadway", "Roadway", row => row.Roadway.Name);
        table.Text("lane", "Lane", row => row.Lane);
        table.Text("pavement", "Pavement", row => row.Roadway.Pavement.Name);

        IEnumerable<Vehicle> vehicles = rows.SelectMany(row => row.Flows).Select(flow => flow.Vehicle).Distinct();
        foreach (Vehicle vehicle in vehicles.OrderBy(vehicle => vehicle.Class))
        {
            table.Text(vehicle.Name, Heading(vehicle), row => VolumeAndSpeed(row, vehicle, scenario.Units));
        }

        table.Text("stretches", "Remark", row => row.Roadway.Stretches.IsEmpty ? null : "differs along the road");
        string speedUnit = scenario.Units == UnitSystem.Us ? "mph" : "km/h";
        return table.Build($"Vehicles an hour, and {speedUnit}");
    }

    private static IEnumerable<Row> LanesWithTraffic(ScenarioCase one)
    {
        var hours = new TrafficHours(one.Site);
        foreach (LanePath lane in LanePath.Of(Placement.Place(one.Site)))
        {
            int? designHour = lane.DesignHour(hours.Busiest);
            Flow[] flows = [.. lane.Lane.Traffic.Where(flow => flow.Volume > 0 && flow.Hour == designHour)];
            if (flows.Length > 0)
            {
                yield return new Row(one.Name, lane.Road.Roadway, lane.Lane.Name, flows);
            }
        }
    }

    /// <summary>"heavy_truck" becomes "Heavy truck".</summary>
    private static string Heading(Vehicle vehicle) =>
        char.ToUpperInvariant(vehicle.Name[0]) + vehicle.Name[1..].Replace('_', ' ');

    private static string? VolumeAndSpeed(Row row, Vehicle vehicle, UnitSystem units)
    {
        if (row.Flows.FirstOrDefault(flow => flow.Vehicle == vehicle) is not { } flow)
        {
            return null;
        }

        double speed = units == UnitSystem.Us ? flow.Speed.MilesPerHour : flow.Speed.KilometresPerHour;
        return Invariant($"{flow.Volume:0.#} at {speed:0.#}");
    }

    private sealed record Row(string Case, Roadway Roadway, string Lane, Flow[] Flows);
}
