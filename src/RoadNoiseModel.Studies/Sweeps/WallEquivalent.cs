using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>How much higher the base site's barriers would have to be to bring a receiver to some level.</summary>
internal sealed class WallEquivalent
{
    /// <summary>Metres: the most that is added, and the step between the heights that are traced.</summary>
    public const double MostAdded = 8;

    private const double Step = 0.25;

    private readonly double[] added;
    private readonly Outcome[][] outcomes;

    public WallEquivalent(Site site, SiteChanges changes, PredictionOptions options, CancellationToken cancellation)
    {
        double tallest = Math.Min(
            MostAdded,
            changes.ChosenBarriers(site).Select(wall => wall.Height.Metres).DefaultIfEmpty().Max()
        );
        int below = (int)Math.Ceiling((tallest / Step) - 1e-9);
        added =
        [
            .. Enumerable
                .Range(-below, below + (int)(MostAdded / Step) + 1)
                .Select(step => Math.Max(-tallest, step * Step)),
        ];
        outcomes = Variants.Predict(
            [.. added.Select(metres => changes.RaiseBarriers(site, metres))],
            options,
            cancellation
        );
    }

    /// <summary>Metres, negative for a level above the base's; the answer nearest to the present height. Null if no wall in range does it.</summary>
    public double? AddedHeight(int receiver, double level)
    {
        int here = Array.IndexOf(added, 0.0);
        double? Excess(int i) => outcomes[i][receiver].Leq - level;
        if (Excess(here) is not double excess || Math.Abs(excess) < 0.005)
        {
            return Excess(here) is null ? null : 0;
        }

        for (int step = Math.Sign(excess), i = here + step; i >= 0 && i < added.Length; i += step)
        {
            if ((Excess(i - step), Excess(i)) is (double before, double after) && Math.Sign(after) != step)
            {
                return double.Lerp(added[i - step], added[i], before / (before - after));
            }
        }

        return null;
    }
}
