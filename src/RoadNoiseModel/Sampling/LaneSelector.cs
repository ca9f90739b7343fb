using System.Runtime.Intrinsics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Chooses the parts of the lanes that a receiver can hear, so that its cost does not grow with the site.
/// One instance serves one thread.
/// </summary>
internal sealed class LaneSelector
{
    /// <summary>Metres. What is nearer always counts.</summary>
    private const double NearReach = 2000;

    /// <summary>
    /// Metres. The air leaves nothing audible of what is further, even to a receiver 5 km from a road.
    /// </summary>
    private const double FarReach = 40_000;

    /// <summary>Metres between the entries of the table of air absorption.</summary>
    private const double Step = 250;

    private readonly SourceLanes lanes;
    private readonly bool leavesOut;
    private readonly GainBound mostGain;
    private readonly Eight[] leftByAir = new Eight[(int)(FarReach / Step) + 1];
    private readonly Buffer<int> found = new();
    private readonly Buffer<int> farParts = new();
    private readonly Buffer<double> farEnergies = new();
    private readonly Buffer<LaneRange> ranges = new();

    /// <param name="lanes">The lanes.</param>
    /// <param name="site">It gives the air and the weather.</param>
    /// <param name="leavesOut">False makes every lane count as near.</param>
    public LaneSelector(SourceLanes lanes, Site site, bool leavesOut)
    {
        this.lanes = lanes;
        this.leavesOut = leavesOut;
        mostGain = new GainBound(SurfaceLayer.Of(site));
        Eight nepers = Octaves.Tabulate(hertz => PathEvaluator.Nepers(site.Air, hertz));
        for (int i = 0; i < leftByAir.Length; i++)
        {
            leftByAir[i] = Vector256.Exp(nepers * (float)(-Step * i));
        }
    }

    /// <summary>In order of lane. Valid until the next call.</summary>
    public ReadOnlySpan<LaneRange> Near(Vec2 ear)
    {
        farParts.Clear();
        farEnergies.Clear();
        ranges.Clear();
        lanes.PartTree.Search(Box.Around(ear, leavesOut ? FarReach : double.PositiveInfinity), found);
        found.Items.Sort();
        foreach (int index in found.Items)
        {
            (LaneRange range, Box bounds) = lanes.Parts[index];
            double distance = bounds.DistanceTo(ear);
            if (distance <= NearReach || !leavesOut)
            {
                Join(range);
            }
            else if (distance <= FarReach)
            {
                farParts.Add(index);
                farEnergies.Add(MostEnergy(range, distance));
            }
        }

        return ranges.Items;
    }

    /// <summary>
    /// The rest, without the faintest parts, which even over hard ground and unscreened would together add no more
    /// than this energy.
    /// </summary>
    public ReadOnlySpan<LaneRange> Far(double allowed)
    {
        farEnergies.Items.Sort(farParts.Items);
        int leftOut = 0;
        for (; leftOut < farParts.Count && farEnergies[leftOut] <= allowed; leftOut++)
        {
            allowed -= farEnergies[leftOut];
        }

        Span<int> kept = farParts.Items[leftOut..];
        kept.Sort();
        ranges.Clear();
        foreach (int index in kept)
        {
            Join(lanes.Parts[index].Range);
        }

        return ranges.Items;
    }

    private double MostEnergy(LaneRange range, double distance)
    {
        SourceLane lane = lanes.All[range.Lane];
        Eight strengths = Eight.Zero;
        foreach (Eight atHeight in lane.OctaveStrengths)
        {
            strengths += atHeight;
        }

        double metres = (range.To - range.From) * lane.Unevenness.Between(range.From, range.To);
        return mostGain.Within(distance)
            * Vector256.Sum(strengths * leftByAir[(int)(distance / Step)])
            * metres
            / (distance * distance);
    }

    private void Join(LaneRange range)
    {
        if (ranges.Count > 0)
        {
            ref LaneRange last = ref ranges[ranges.Count - 1];
            if (last.Lane == range.Lane && last.To == range.From)
            {
                last = last with { To = range.To };
                return;
            }
        }

        ranges.Add(range);
    }
}
