using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// The most that a path gains over the free field, by its length. Air that bends sound down holds it near hard ground,
/// so that the gain grows with the distance. One instance serves one thread.
/// </summary>
/// <param name="atmosphere">Null for still air.</param>
internal sealed class GainBound(Atmosphere? atmosphere)
{
    /// <summary>In cgs rayls; harder than any real ground.</summary>
    private const double HardestEfr = 100_000;

    /// <summary>By the exponent of the power of two that the distance in meters is under.</summary>
    private readonly Dictionary<int, double> known = [];

    public double Within(double metres)
    {
        if (atmosphere is null)
        {
            return PathEstimator.MostGain;
        }

        int exponent = Math.ILogB(metres) + 1;
        if (!known.TryGetValue(exponent, out double gain))
        {
            gain = Math.Max(
                PathEstimator.MostGain,
                AlongHardGround(Math.ScaleB(1, exponent), atmosphere.At(following: 1))
            );
            known.Add(exponent, gain);
        }

        return gain;
    }

    /// <summary>In the band that gains most, with both ends on the ground, where the most arcs meet.</summary>
    private static double AlongHardGround(double metres, SoundProfile downwind)
    {
        var profile = new Profile();
        profile.Add(0, 0, HardestEfr);
        profile.Add(metres, 0, HardestEfr);
        var gains = new float[Bands.Padded];
        new Kernel(new Medium(Air.Standard)).Evaluate(new PathPlanner { Air = downwind }.Plan(profile, [0], 0), gains);
        return gains.Take(Bands.Count).Max();
    }
}
