using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// A few paths like those of any site. Two profiles that do the same to these do about the same to a receiver, so what
/// a profile does to them says how near it is to another. One instance serves one thread.
/// </summary>
internal sealed class TrialPaths
{
    /// <summary>Meters above the ground: tires and a stack, and an ear.</summary>
    private static readonly double[] SourceHeights = [0.05, 3.66];
    private const double EarHeight = 1.5;

    /// <summary>Re free field; the usual limit on what ground and screens take, 25 dB.</summary>
    private const float LeastGain = 0.003f;

    /// <summary>Traffic is loudest near this frequency, and has half of that energy an octave away.</summary>
    private const double LoudestHertz = 1000;

    private static readonly float[] Spectrum = Bands.Tabulate(band =>
        1 / (1 + Math.Pow(Math.Log2(Bands.Centres[band] / LoudestHertz), 2))
    );

    private readonly Profile[] paths =
    [
        OverLawn(metres: 80, paved: 10, wall: 0),
        OverLawn(metres: 250, paved: 10, wall: 0),
        OverLawn(metres: 600, paved: 25, wall: 0),
        OverLawn(metres: 200, paved: 10, wall: 4),
        OverLawn(metres: 500, paved: 25, wall: 4),
    ];

    private readonly PathPlanner planner = new();
    private readonly Kernel kernel = new(new Medium(Air.Standard));
    private readonly float[] gains = new float[SourceHeights.Length * Bands.Padded];

    /// <summary>The level re free field of each path from each height, in decibels.</summary>
    public double[] Levels(SoundProfile profile)
    {
        planner.Air = profile;
        List<double> levels = [];
        foreach (Profile path in paths)
        {
            kernel.Evaluate(planner.Plan(path, SourceHeights, EarHeight), gains);
            for (int height = 0; height < SourceHeights.Length; height++)
            {
                double energy = 0;
                for (int band = 0; band < Bands.Count; band++)
                {
                    energy += Spectrum[band] * Math.Max(LeastGain, gains[(height * Bands.Padded) + band]);
                }

                levels.Add(Decibels.FromEnergy(energy));
            }
        }

        return [.. levels];
    }

    /// <summary>The wall stands where the pavement ends. A profile drops one of no height.</summary>
    private static Profile OverLawn(double metres, double paved, double wall)
    {
        var section = new Profile();
        section.Add(0, 0, Ground.Pavement.Efr);
        section.Add(paved, 0, Ground.Lawn.Efr);
        section.Add(paved, wall, Ground.Lawn.Efr);
        section.Add(paved, 0, Ground.Lawn.Efr);
        section.Add(metres, 0, Ground.Lawn.Efr);
        return section;
    }
}
