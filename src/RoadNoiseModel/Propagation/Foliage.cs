using System.Numerics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Tracing;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>The loss in dense foliage; ISO 9613-2, Table A.1.</summary>
internal static class Foliage
{
    /// <summary>Metres of foliage beyond which sound comes over the canopy instead.</summary>
    private const double LongestPath = 200;

    /// <summary>Metres either side of the canopy's top over which the foliage thins out.</summary>
    private const double Fringe = 0.5;

    private const int Samples = 16;

    private static readonly double[] DecibelsPerMetre = Bands.Interpolate([
        (63, 0.02),
        (125, 0.03),
        (250, 0.04),
        (500, 0.05),
        (1000, 0.06),
        (2000, 0.08),
        (4000, 0.09),
        (8000, 0.12),
    ]);

    private static readonly float[] Nepers = Bands.Tabulate(band => DecibelsPerMetre[band] * Math.Log(10) / 10);

    public static void Apply(ProfileTracer tracer, TautString ray, Span<float> gains)
    {
        // Where woods overlap, the foliage counts once.
        double metres = 0,
            reached = 0;
        foreach (TreeCrossing trees in tracer.Crossings.Trees.Items)
        {
            double from = Math.Max(reached, trees.From),
                step = Math.Max(0, trees.To - from) / Samples;
            for (int i = 0; i < Samples; i++)
            {
                double x = from + ((i + 0.5) * step);
                metres +=
                    step
                    * Ramp.Smooth(tracer.GroundAt(x) + trees.Height - ray.ZAt(x), -Fringe, Fringe)
                    * Math.Min(1, trees.Height / Fringe);
            }

            reached = Math.Max(reached, trees.To);
        }

        for (int band = 0; band < Bands.Count && metres > 0; band += Floats.Count)
        {
            (
                new Floats(gains[band..]) * Vector.Exp(new Floats(Nepers, band) * -(float)Math.Min(metres, LongestPath))
            ).CopyTo(gains[band..]);
        }
    }
}
