using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// Rows of houses, by TNM's rule as recalled: the most effective row is a wall whose gaps pass their share of the energy,
/// each further row takes 1.5 dB, and together they take 10 dB at most.
/// </summary>
internal sealed class RowScreening(ProfileTracer tracer, PathPlanner planner, Kernel kernel)
{
    private const double FurtherRow = 1.5;
    private const float LeastRatio = 0.1f;

    /// <summary>A row counts as a further one in full when it fills this much of its length and stands this many metres above the line of sight.</summary>
    private const double FullCoverage = 0.2,
        FullRise = 1;

    private readonly Buffer<float> scratch = new();

    /// <summary>Changes the gains of the tracer's last profile, and leaves that profile as it was.</summary>
    public void Apply(double[] heights, double receiverHeight, Span<float> gains)
    {
        scratch.Clear();
        Span<float> both = scratch.Extend(2 * gains.Length),
            screened = both[..gains.Length],
            best = both[gains.Length..];
        best.Fill(float.PositiveInfinity);
        Span<RowCrossing> rows = tracer.Crossings.Rows.Items;
        foreach (RowCrossing row in rows)
        {
            kernel.Evaluate(planner.Plan(tracer.WithRow(row), heights, receiverHeight), screened);
            for (int i = 0; i < gains.Length; i++)
            {
                best[i] = Math.Min(best[i], float.Lerp(gains[i], screened[i], (float)row.Coverage));
            }
        }

        ReadOnlySpan<ProfilePoint> points = tracer.WithRow(rows[0] with { Top = double.NegativeInfinity }).Points;
        for (int source = 0; source < heights.Length; source++)
        {
            double count = 0,
                foremost = 0;
            foreach (RowCrossing row in rows)
            {
                double sight = double.Lerp(
                    points[0].Z + heights[source],
                    points[^1].Z + receiverHeight,
                    row.X / points[^1].X
                );
                double part = Ramp.Smooth(row.Top - sight, 0, FullRise) * Math.Min(1, row.Coverage / FullCoverage);
                (count, foremost) = (count + part, Math.Max(foremost, part));
            }

            float further = (float)Decibels.ToEnergy(-FurtherRow * (count - foremost));
            for (int i = source * Bands.Padded; i < (source * Bands.Padded) + Bands.Count; i++)
            {
                gains[i] = Math.Max(LeastRatio * gains[i], best[i] * further);
            }
        }
    }
}
