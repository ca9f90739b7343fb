using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// The energy that a radian of mirror can be expected to bring, by its distance, if nothing screens. A mirror shows
/// the lanes that the receiver has around it, but none nearer than the mirror itself.
/// </summary>
internal sealed class LaneField
{
    /// <summary>Distances go in classes that double, from 1 m.</summary>
    private const int Classes = 24;

    private const double Hertz = 500;

    private readonly double[] leftByAir = new double[Classes];
    private readonly double[] direct = new double[Classes];
    private readonly double[] perRadian = new double[Classes];

    public LaneField(Site site)
    {
        double nepers = PathEvaluator.Nepers(site.Air, Hertz);
        for (int i = 0; i < Classes; i++)
        {
            leftByAir[i] = Math.Exp(-Math.Min(PathEvaluator.MostAbsorption, nepers * Math.ScaleB(1, i)));
        }
    }

    public double PerRadian(double distance) => perRadian[ClassOf(distance)];

    /// <summary>At least what the air leaves after this many metres, at 500 Hz.</summary>
    public double LeftByAir(double distance) => leftByAir[ClassOf(distance)];

    /// <summary>Takes the lanes around a receiver from its direct pieces.</summary>
    public void Survey(Transfer transfer)
    {
        Array.Clear(direct);
        foreach (ref readonly Piece piece in transfer.Pieces.Items)
        {
            double distance = Math.Sqrt((piece.To - piece.From) / piece.Spreading);
            direct[ClassOf(distance)] += transfer.Lanes[piece.Lane].Importance * piece.Weight;
        }

        for (int mirror = 0; mirror < Classes; mirror++)
        {
            double energy = 0;
            for (int lane = 0; lane < Classes; lane++)
            {
                // A line source falls off in proportion to its distance.
                int image = Math.Max(lane, mirror);
                energy += direct[lane] / (1 << (image - lane)) * leftByAir[image];
            }

            perRadian[mirror] = PathEstimator.GroundGain * energy / Math.PI;
        }
    }

    private static int ClassOf(double distance) => Math.Clamp(Math.ILogB(distance), 0, Classes - 1);
}
