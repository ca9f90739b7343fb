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

    /// <summary>The ray's height under the canopy is taken at this many points of each wood.</summary>
    private const int Samples = 16;

    private static readonly double[] DecibelsPerMetre = Bands.Interpolate([
        new FrequencyPoint(63, 0.02),
        new FrequencyPoint(125, 0.03),
        new FrequencyPoint(250, 0.04),
        new FrequencyPoint(500, 0.05),
        new FrequencyPoint(1000, 0.06),
        new FrequencyPoint(2000, 0.08),
        new FrequencyPoint(4000, 0.09),
        new FrequencyPoint(8000, 0.12),
    ]);

    /// <summary>The exponent of the energy that is left, for each metre.</summary>
    private static readonly float[] Nepers = Bands.Tabulate(band => DecibelsPerMetre[band] * Math.Log(10) / 10);

    /// <summary>Takes the loss in the woods of the tracer's last path from one source height's gains.</summary>
    public static void Apply(ProfileTracer tracer, TautString ray, Span<float> gains)
    {
        float metres = (float)Math.Min(MetresInFoliage(tracer, ray), LongestPath);
        if (metres <= 0)
        {
            return;
        }

        for (int band = 0; band < Bands.Count; band += Floats.Count)
        {
            Floats left = Vector.Exp(new Floats(Nepers, band) * -metres);
            (new Floats(gains[band..]) * left).CopyTo(gains[band..]);
        }
    }

    private static double MetresInFoliage(ProfileTracer tracer, TautString ray)
    {
        double metres = 0;
        double reached = 0;
        foreach (TreeCrossing trees in tracer.Crossings.Trees.Items)
        {
            // Where woods overlap, the foliage counts once.
            double from = Math.Max(reached, trees.From);
            double step = Math.Max(0, trees.To - from) / Samples;
            double density = Math.Min(1, trees.Height / Fringe);
            for (int i = 0; i < Samples; i++)
            {
                double x = from + ((i + 0.5) * step);
                double underCanopy = tracer.GroundAt(x) + trees.Height - ray.ZAt(x);
                metres += step * Ramp.Smooth(underCanopy, -Fringe, Fringe) * density;
            }

            reached = Math.Max(reached, trees.To);
        }

        return metres;
    }
}
