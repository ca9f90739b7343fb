namespace RoadNoiseModel.Emission;

/// <summary>The national emission tables.</summary>
internal static class NationalData
{
    private static readonly DataTable Remels = new("remel-national.csv"),
        Splits = new("subsource-split.csv");

    public static (Remel Remel, SpectralShape Shape) Curve(VehicleClass vehicle, string pavement, Throttle throttle)
    {
        double[] c = Remels.Find(vehicle.Name(), pavement, Name(throttle));
        return (new Remel(c[0], c[1], c[2]), new SpectralShape(c[3..]));
    }

    /// <summary>The upper sub-source's energy over the tyres', by frequency: L + (1 - L - M)(1 + exp(N log f + P))^Q.</summary>
    public static Func<double, double> UpperToTyreRatio(VehicleClass vehicle, Throttle throttle)
    {
        double[] c = Splits.Find(vehicle.Name(), Name(throttle))[1..];
        return hertz => c[0] + ((1 - c[0] - c[1]) * Math.Pow(1 + Math.Exp((c[2] * Math.Log10(hertz)) + c[3]), c[4]));
    }

    public static string Name(this VehicleClass vehicle) => Vehicle.BuiltIn[(int)vehicle].Name;

    private static string Name(Throttle throttle) => throttle == Throttle.Full ? "full" : "cruise";
}
