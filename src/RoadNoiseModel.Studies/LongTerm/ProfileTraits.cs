using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Studies.LongTerm;

internal static class Tune
{
    public static double V(string name, double usual) =>
        Environment.GetEnvironmentVariable("TUNE_" + name) is { } s ? double.Parse(s) : usual;
}

/// <summary>
/// A profile on scales along which a level changes about evenly, in whole steps. Profiles that are near each other on
/// them give like levels. Still air is at zero.
/// </summary>
/// <param name="Bend">How strongly it bends low paths downward.</param>
/// <param name="BendAloft">How much more it bends high ones than the logarithm alone would.</param>
/// <param name="Stirring">How turbulent it is.</param>
internal readonly record struct ProfileTraits(int Bend, int BendAloft, int Stirring)
{
    /// <summary>Meters; the height at which the gradient of the speed of sound is taken for a low path.</summary>
    private static readonly double LowPath = Tune.V("H", 3);

    /// <summary>The same for a long path, which arches higher.</summary>
    private static readonly double HighPath = Tune.V("H2", 12);

    /// <summary>In 1/s. Weaker gradients change a level in proportion, and stronger ones by their logarithm.</summary>
    private static readonly double GentleGradient = Tune.V("G", 0.1);

    /// <summary>The same for the turbulence, in m^(-2/3).</summary>
    private static readonly double GentleTurbulence = Tune.V("T", 1e-6);

    // Steps for each unit of the three scales. One step changes a level by about 0.1 dB.
    private static readonly double BendSteps = 30;
    private static readonly double AloftSteps = Tune.V("A", 10);
    private static readonly double StirringSteps = Tune.V("S", 6);

    public static ProfileTraits Of(SoundProfile profile)
    {
        double low = Math.Asinh((profile.LinearGradient + (profile.LogGradient / LowPath)) / GentleGradient);
        double high = Math.Asinh(
            ((profile.LinearGradient * HighPath) + profile.LogGradient) / (LowPath * GentleGradient)
        );
        return new ProfileTraits(
            (int)Math.Round(BendSteps * low),
            (int)Math.Round(AloftSteps * (high - low)),
            (int)Math.Round(StirringSteps * Math.Log(1 + (profile.Turbulence / GentleTurbulence)))
        );
    }

    public System.Numerics.Vector3 Place => new(Bend, BendAloft, Stirring);
}
