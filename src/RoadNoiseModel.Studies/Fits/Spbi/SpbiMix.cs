namespace RoadNoiseModel.Studies.Fits;

/// <summary>One class of vehicle in the reference traffic: its speed, and its part of all vehicles.</summary>
internal sealed record SpbiShare(double Kmh, double Weight);

/// <summary>The reference traffic of one road speed category.</summary>
internal sealed record SpbiMix(SpbiShare Autos, SpbiShare MediumTrucks, SpbiShare HeavyTrucks)
{
    /// <summary>
    /// The high category is from Herman and Ambroziak (2000), Table 4. The other two are recalled from
    /// ISO 11819-1, and unchecked.
    /// </summary>
    public static SpbiMix Of(RoadSpeed road) =>
        road switch
        {
            RoadSpeed.High => new(Autos: new(110, 0.7), MediumTrucks: new(85, 0.075), HeavyTrucks: new(85, 0.225)),
            RoadSpeed.Medium => new(Autos: new(80, 0.8), MediumTrucks: new(70, 0.1), HeavyTrucks: new(70, 0.1)),
            RoadSpeed.Low => new(Autos: new(50, 0.9), MediumTrucks: new(50, 0.075), HeavyTrucks: new(50, 0.025)),
            _ => throw new ArgumentOutOfRangeException(nameof(road)),
        };
}
