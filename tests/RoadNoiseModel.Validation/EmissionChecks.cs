using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against published levels of vehicles at 50 ft, the distance at which REMELs are measured.</summary>
internal static class EmissionChecks
{
    /// <summary>Metres of road either side of the microphone, which stand for an endless road.</summary>
    private const double HalfRoad = 3000;

    private static readonly Length ReferenceDistance = Length.FromFeet(50);

    private static readonly Limit MaxLevelLimit = Limit.OwnTarget(0.02);
    private static readonly Limit EmittedLimit = Limit.OwnTarget(0.05);
    private static readonly Limit PropagatedLimit = Limit.OwnTarget(1.5);

    public static Section MaxLevels() =>
        new("Emission at 60 mph", $"{Model.Cohn}, Table 6", "Lmax in dBA at 50 ft.")
        {
            Checks =
            [
                MaxLevel("average", Vehicle.Auto, published: 75.37),
                MaxLevel("average", Vehicle.MediumTruck, published: 81.13),
                MaxLevel("average", Vehicle.HeavyTruck, published: 85.19),
                MaxLevel("arizona", Vehicle.Auto, published: 74.87),
                MaxLevel("arizona", Vehicle.MediumTruck, published: 79.85),
                MaxLevel("arizona", Vehicle.HeavyTruck, published: 81.46),
            ],
        };

    public static Section HourlyLevels()
    {
        const string Method = """
            Leq in dBA at 50 ft. After propagation at the REMEL site it is lower, because oblique paths lose more to the
            ground.
            """;
        return new Section("Hourly emission", "the Volpe Center's TNMAide", Method)
        {
            Checks =
            [
                .. HourlyLevel(Traffic(Vehicle.Auto, 1236, mph: 61.972), published: 73.70),
                .. HourlyLevel(Traffic(Vehicle.HeavyTruck, 286, mph: 57.545), published: 76.29),
            ],
        };
    }

    private static Check MaxLevel(string pavement, Vehicle vehicle, double published)
    {
        var emission = new VehicleEmission(vehicle, PavementCatalogue.Find(pavement)!);
        double ours = emission.MaxLevel(Speed.FromMilesPerHour(60));
        return new Figure($"{pavement}, {vehicle.Name}", published, ours).Within(MaxLevelLimit);
    }

    private static Check[] HourlyLevel(Flow flow, double published)
    {
        double emitted = new VehicleEmission(flow.Vehicle, Pavement.Average).HourlyLevel(flow.Speed, flow.Volume);
        var site = new Site { Roadways = [Road(HalfRoad, z: 0, flow)], Receivers = [At(0, ReferenceDistance.Metres)] };
        return
        [
            new Figure($"{flow.Vehicle.Name}, emitted", published, emitted).Within(EmittedLimit),
            new Figure($"{flow.Vehicle.Name}, propagated", published, Level(site)).Within(PropagatedLimit),
        ];
    }
}
