using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>One of TNM's five vehicles, with what each layout calls it.</summary>
/// <param name="Vehicle">The built-in vehicle.</param>
/// <param name="Name">The start of its column names in the TNM 3 layout.</param>
/// <param name="ShortName">The start of column names such as "mt_vph" and "mt_mph".</param>
/// <param name="PrintedHeading">Its heading in TNM 2.5's table of traffic.</param>
internal sealed record TnmVehicle(Vehicle Vehicle, string Name, string ShortName, string PrintedHeading)
{
    public static ImmutableArray<TnmVehicle> All { get; } =
    [
        new(Vehicle.Auto, "Auto", "autos", "Autos"),
        new(Vehicle.MediumTruck, "MediumTruck", "mt", "MTrucks"),
        new(Vehicle.HeavyTruck, "HeavyTruck", "ht", "HTrucks"),
        new(Vehicle.Bus, "Bus", "bus", "Buses"),
        new(Vehicle.Motorcycle, "Motorcycle", "mc", "Motorcycles"),
    ];

    public string VolumeColumn => $"{Name}Volume";

    public string SpeedColumn => $"{Name}Speed";
}
