using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sampling;

/// <summary>A part of a lane between two stations.</summary>
internal readonly record struct LaneRange(int Lane, double From, double To);

/// <summary>
/// Chooses the parts of the lanes that a receiver can hear, so that its cost does not grow with the site. One instance
/// serves one thread.
/// </summary>
internal sealed class LaneSelector
{
    /// <summary>
    /// Metres. What is nearer than the first always counts, and what is beyond the second never does.
    /// </summary>
    private const double NearReach = 2000;
    private const double FarReach = 40_000;

    /// <summary>The most that a path gains over the free field: from hard ground, 6 dB.</summary>
    private const double MostGain = 4;

    /// <summary>Metres between the entries of the table of air absorption.</summary>
    private const double Step = 250;

    private readonly SourceLanes lanes;
    private readonly double[] leftByAir;
    private readonly Buffer<int> found = new();
    private readonly Buffer<(double Most, int Part)> far = new();
    private readonly Buffer<LaneRange> ranges = new();

    /// <summary>The spectrum gives each band's share of the energy.</summary>
    public LaneSelector(SourceLanes lanes, Air air, float[] spectrum)
    {
        this.lanes = lanes;
        double[] perMetre = [.. Bands.Centres.Select(hertz => air.Absorption(hertz))];
        leftByAir = new double[(int)(FarReach / Step) + 1];
        for (int i = 0; i < leftByAir.Length * Bands.Count; i++)
        {
            leftByAir[i / Bands.Count] +=
                spectrum[i % Bands.Count] * Decibels.ToEnergy(-perMetre[i % Bands.Count] * Step * (i / Bands.Count));
        }
    }

    /// <summary>In order of lane. Valid until the next call.</summary>
    public ReadOnlySpan<LaneRange> Near(Vec2 ear)
    {
        far.Clear();
        ranges.Clear();
        lanes.PartTree.Search(Box.Around(ear, FarReach), found);
        found.Items.Sort();
        foreach (int index in found.Items)
        {
            (LaneRange range, Box bounds) = lanes.Parts[index];
            double distance = bounds.DistanceTo(ear);
            if (distance <= NearReach)
            {
                Join(range);
            }
            else if (distance <= FarReach)
            {
                far.Add(
                    (
                        MostGain
                            * lanes.All[range.Lane].Importance
                            * (range.To - range.From)
                            / (distance * distance)
                            * leftByAir[(int)(distance / Step)],
                        index
                    )
                );
            }
        }

        return ranges.Items;
    }

    /// <summary>
    /// The rest, without the faintest parts, which even over hard ground and unscreened would together add no more than
    /// this energy.
    /// </summary>
    public ReadOnlySpan<LaneRange> Far(double allowed)
    {
        found.Clear();
        ranges.Clear();
        far.Items.Sort();
        foreach ((double most, int index) in far.Items)
        {
            if ((allowed -= most) < 0)
            {
                found.Add(index);
            }
        }

        found.Items.Sort();
        foreach (int index in found.Items)
        {
            Join(lanes.Parts[index].Range);
        }

        return ranges.Items;
    }

    private void Join(LaneRange range)
    {
        if (
            ranges.Count > 0
            && ranges[ranges.Count - 1] is var last
            && (last.Lane, last.To) == (range.Lane, range.From)
        )
        {
            ranges[ranges.Count - 1] = last with { To = range.To };
        }
        else
        {
            ranges.Add(range);
        }
    }
}
