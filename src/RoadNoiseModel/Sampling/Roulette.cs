using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Thins out faint things without losing their sum. Their weights are laid end to end, and one is kept at each step of
/// a threshold, scaled up to stand for that whole step. Nothing is random, so a run can be repeated.
/// </summary>
internal struct Roulette(double threshold)
{
    /// <summary>At least this part of the wanted number is drawn from the things under the threshold.</summary>
    private const double LeastDrawn = 0.25;

    /// <summary>The threshold is lowered for that at most this often.</summary>
    private const int MostRounds = 2;

    /// <summary>
    /// The part of a step that has been passed. It starts at a half, in the middle of the first step.
    /// </summary>
    private double passed = 0.5;

    /// <summary>One that keeps no more than the wanted number of things, and thins out the negligible anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Roulette For(ReadOnlySpan<double> weights, double wanted, double negligible)
    {
        if (weights.Length <= wanted)
        {
            return new Roulette(negligible);
        }

        // A few heavy things may hold nearly all the weight. The rest still need a sample that shows their scatter.
        double threshold = SumUnder(weights, double.PositiveInfinity) / wanted;
        for (int round = 0; round < MostRounds && threshold > negligible; round++)
        {
            double enough = SumUnder(weights, threshold) / (LeastDrawn * wanted);
            if (enough >= threshold)
            {
                break;
            }

            threshold = enough;
        }

        return new Roulette(Math.Max(negligible, threshold));
    }

    /// <summary>Whether a thing of this weight is kept, and if so by what factor it must be scaled.</summary>
    public bool Keeps(double weight, out double scale)
    {
        scale = 1;
        if (weight >= threshold)
        {
            return true;
        }

        passed += weight / threshold;
        if (passed < 1)
        {
            return false;
        }

        passed -= 1;
        scale = threshold / weight;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumUnder(ReadOnlySpan<double> weights, double limit)
    {
        double sum = 0;
        foreach (double weight in weights)
        {
            sum += weight < limit ? weight : 0;
        }

        return sum;
    }
}
