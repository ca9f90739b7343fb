using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// Rows of houses, by TNM's rule as recalled: the most effective row is a wall whose gaps pass their share of the
/// energy, each further row takes 1.5 dB, and together they take 10 dB at most.
/// </summary>
internal sealed class RowScreening(ProfileTracer tracer, PathPlanner planner, Kernel kernel)
{
    /// <summary>Decibels.</summary>
    private const double FurtherRow = 1.5;

    /// <summary>The energy that the limit of 10 dB leaves.</summary>
    private const float LeastRatio = 0.1f;

    /// <summary>A row counts in full as a further one when houses fill this part of its length.</summary>
    private const double FullCoverage = 0.2;

    /// <summary>It must also stand this many metres above the line of sight.</summary>
    private const double FullRise = 1;

    private readonly Buffer<float> screenedGains = new();
    private readonly Buffer<float> lowestGains = new();

    /// <summary>Changes the gains of the tracer's last profile, and leaves that profile as it was.</summary>
    public void Apply(double[] heights, double receiverHeight, Span<float> gains)
    {
        Span<RowCrossing> rows = tracer.Crossings.Rows.Items;
        ReadOnlySpan<float> behindBestRow = BehindBestRow(rows, heights, receiverHeight, gains);
        ReadOnlySpan<ProfilePoint> points = tracer.WithRow(rows[0] with { Top = double.NegativeInfinity }).Points;
        for (int source = 0; source < heights.Length; source++)
        {
            double furtherRows = FurtherRows(
                rows,
                points[0].Z + heights[source],
                points[^1].Z + receiverHeight,
                points[^1].X
            );
            float left = (float)Decibels.ToEnergy(-FurtherRow * furtherRows);
            int firstBand = source * Bands.Padded;
            for (int i = firstBand; i < firstBand + Bands.Count; i++)
            {
                gains[i] = Math.Max(LeastRatio * gains[i], behindBestRow[i] * left);
            }
        }
    }

    /// <summary>
    /// How many rows break the line of sight besides the one that does so most. Each may count in part.
    /// </summary>
    private static double FurtherRows(ReadOnlySpan<RowCrossing> rows, double sourceZ, double receiverZ, double length)
    {
        double count = 0;
        double foremost = 0;
        foreach (RowCrossing row in rows)
        {
            double sight = double.Lerp(sourceZ, receiverZ, row.X / length);
            double part = Ramp.Smooth(row.Top - sight, 0, FullRise) * Math.Min(1, row.Coverage / FullCoverage);
            count += part;
            foremost = Math.Max(foremost, part);
        }

        return count - foremost;
    }

    /// <summary>In each band, the least that any one row lets through, over its houses and by its gaps.</summary>
    private Span<float> BehindBestRow(
        ReadOnlySpan<RowCrossing> rows,
        double[] heights,
        double receiverHeight,
        ReadOnlySpan<float> open
    )
    {
        screenedGains.Clear();
        lowestGains.Clear();
        Span<float> screened = screenedGains.Extend(open.Length);
        Span<float> lowest = lowestGains.Extend(open.Length);
        lowest.Fill(float.PositiveInfinity);
        foreach (RowCrossing row in rows)
        {
            kernel.Evaluate(planner.Plan(tracer.WithRow(row), heights, receiverHeight), screened);
            for (int i = 0; i < open.Length; i++)
            {
                lowest[i] = Math.Min(lowest[i], float.Lerp(open[i], screened[i], (float)row.Coverage));
            }
        }

        return lowest;
    }
}
