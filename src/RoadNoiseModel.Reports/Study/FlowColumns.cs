using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The columns of a table of traffic: a volume and a speed for each kind of vehicle that some row has.
/// </summary>
internal static class FlowColumns
{
    public static TableMaker<T> Flows<T>(
        this TableMaker<T> table,
        IEnumerable<T> rows,
        Func<T, IEnumerable<Flow>> flowsOf,
        UnitSystem units
    )
    {
        IEnumerable<Vehicle> vehicles = rows.SelectMany(flowsOf)
            .Select(flow => flow.Vehicle)
            .DistinctBy(vehicle => vehicle.Name);
        foreach (Vehicle vehicle in vehicles.OrderBy(vehicle => vehicle.Class))
        {
            Flow? FlowOf(T row) => flowsOf(row).FirstOrDefault(flow => flow.Vehicle.Name == vehicle.Name);

            string name = Words.Capitalized(vehicle.Name.Replace('_', ' '));
            table.Add(new TableColumn($"{name} (veh/h)", NumberStyle.Whole), row => VolumeCell(FlowOf(row)?.Volume));
            table.Number($"{name} ({SpeedUnit(units)})", NumberStyle.Brief, row => SpeedIn(FlowOf(row)?.Speed, units));
        }

        return table;
    }

    public static string SpeedUnit(UnitSystem units) => units == UnitSystem.Us ? "mph" : "km/h";

    public static double? SpeedIn(Speed? speed, UnitSystem units) =>
        units == UnitSystem.Us ? speed?.MilesPerHour : speed?.KilometresPerHour;

    /// <summary>A fraction of a vehicle does not read as none.</summary>
    private static TableCell VolumeCell(double? volume) =>
        TableCell.Judged(volume, NumberStyle.Whole, shown => shown > 0);
}
