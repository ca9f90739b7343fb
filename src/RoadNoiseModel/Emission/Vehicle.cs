using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>The five classes of vehicle that have national emission levels.</summary>
public enum VehicleClass
{
    /// <summary>Two axles and four tyres.</summary>
    Auto,

    /// <summary>Two axles and six tyres.</summary>
    MediumTruck,

    /// <summary>Three or more axles.</summary>
    HeavyTruck,

    /// <summary>More than nine passengers.</summary>
    Bus,

    /// <summary>Two or three tyres.</summary>
    Motorcycle,
}

/// <summary>How hard the engine works.</summary>
public enum Throttle
{
    /// <summary>Holding speed on the level.</summary>
    Cruise,

    /// <summary>Climbing or accelerating.</summary>
    Full,
}

/// <summary>
/// A kind of vehicle. Its sound comes from two sub-sources: the tyres, and the engine or exhaust above them.
/// </summary>
public sealed record Vehicle
{
    /// <summary>Decibels. A larger adjustment either way can only be a mistake.</summary>
    private const double LargestAdjustment = 100;

    /// <summary>Metres, as in CNOSSOS-EU. At 0.1 m the REMEL site's ground would cancel the tyres near 7 kHz.</summary>
    private const double UsualTyreMetres = 0.05;

    /// <summary>Metres: the tyre height that goes with <see cref="SourceSplit.Recalled"/>.</summary>
    private const double RecalledTyreMetres = 0.1;

    private readonly Length? statedTyreHeight;

    private Vehicle(string name, VehicleClass vehicleClass, double upperMetres)
    {
        Name = name;
        Class = vehicleClass;
        UpperHeight = Length.FromMetres(upperMetres);
    }

    /// <summary>Cars and light trucks.</summary>
    public static Vehicle Auto { get; } = new("auto", VehicleClass.Auto, upperMetres: 1.5);

    /// <summary>Trucks with two axles and six tyres.</summary>
    public static Vehicle MediumTruck { get; } = new("medium_truck", VehicleClass.MediumTruck, upperMetres: 1.5);

    /// <summary>Trucks with three or more axles, and an exhaust stack 3.66 m high.</summary>
    public static Vehicle HeavyTruck { get; } = new("heavy_truck", VehicleClass.HeavyTruck, upperMetres: 3.66);

    /// <summary>Buses.</summary>
    public static Vehicle Bus { get; } = new("bus", VehicleClass.Bus, upperMetres: 1.5);

    /// <summary>Motorcycles.</summary>
    public static Vehicle Motorcycle { get; } = new("motorcycle", VehicleClass.Motorcycle, upperMetres: 1.5);

    /// <summary>The five built-in vehicles, in the order of <see cref="VehicleClass"/>.</summary>
    public static ImmutableArray<Vehicle> BuiltIn { get; } = [Auto, MediumTruck, HeavyTruck, Bus, Motorcycle];

    /// <summary>The name in scenarios and results.</summary>
    public string Name { get; init; }

    /// <summary>The class whose emission it has.</summary>
    public VehicleClass Class { get; }

    /// <summary>
    /// Height of the tyre sub-source above the pavement. Unless it is set, it is 0.05 m, and a site with the
    /// <see cref="SourceSplit.Recalled"/> split takes it as 0.1 m.
    /// </summary>
    public Length TyreHeight
    {
        get => statedTyreHeight ?? Length.FromMetres(UsualTyreMetres);
        init => statedTyreHeight = value;
    }

    /// <summary>The American spelling of <see cref="TyreHeight"/>.</summary>
    [Alias]
    public Length TireHeight
    {
        get => TyreHeight;
        init => TyreHeight = value;
    }

    /// <summary>Height of the upper sub-source above the pavement.</summary>
    public Length UpperHeight { get; init; }

    /// <summary>
    /// The upper sub-source's part of the emitted energy in every band, from 0 to 1; null for the class's own split.
    /// </summary>
    public double? UpperShare
    {
        get;
        init => field = value is null ? null : Guard.Between(value.Value, 0, 1);
    }

    /// <summary>
    /// Its own cruise level on average pavement. Other pavements and full throttle change it as they change the
    /// class's.
    /// </summary>
    public Remel? Remel { get; init; }

    /// <summary>Decibels added to its emission.</summary>
    public double Adjustment
    {
        get;
        init => field = Guard.Between(value, -LargestAdjustment, LargestAdjustment);
    }

    /// <summary>The height of the tyre sub-source in a site with this split.</summary>
    internal double TyreMetres(SourceSplit split) =>
        statedTyreHeight is null && split == SourceSplit.Recalled ? RecalledTyreMetres : TyreHeight.Metres;

    /// <summary>The built-in vehicle of a class.</summary>
    internal static Vehicle Of(VehicleClass vehicleClass) => BuiltIn[(int)vehicleClass];

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
