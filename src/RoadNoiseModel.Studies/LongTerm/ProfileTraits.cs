using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// A profile on scales along which a level changes about evenly, in whole steps. Profiles with the same steps
/// are taken as one. Still air is at zero.
/// </summary>
/// <param name="Bend">How strongly it bends low paths downward.</param>
/// <param name="BendAloft">How much more it bends high ones than the logarithm alone would.</param>
/// <param name="Stirring">How turbulent it is.</param>
internal readonly record struct ProfileTraits(int Bend, int BendAloft, int Stirring)
{
    /// <summary>Meters; the height at which the gradient of the speed of sound is taken for a low path.</summary>
    private const double LowPath = 3;

    /// <summary>The same for a long path, which arches higher.</summary>
    private const double HighPath = 12;

    /// <summary>In 1/s. Weaker gradients change a level in proportion, and stronger ones by their logarithm.</summary>
    private const double GentleGradient = 0.1;

    /// <summary>The same for the turbulence, in m^(-2/3).</summary>
    private const double GentleTurbulence = 1e-6;

    // Steps for each unit of the three scales. One step changes a level by about 0.1 dB.
    private const double BendSteps = 30;
    private const double AloftSteps = 10;
    private const double StirringSteps = 6;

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
}
