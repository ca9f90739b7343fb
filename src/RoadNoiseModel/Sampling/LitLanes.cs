using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>A part of a lane that a beam sees.</summary>
internal struct LitRange
{
    public int Beam;
    public LaneRange Range;

    /// <summary>Metres from the beam's eye to about its nearest point.</summary>
    public double Distance;

    /// <summary>About its elevation in metres.</summary>
    public double Z;
}

/// <summary>Lists the parts of lanes that beams see. One instance serves one thread.</summary>
internal sealed class LitLanes(SourceLanes lanes, Skyline skyline, LaneField field)
{
    /// <summary>Metres. Lit parts of a lane that are nearer together than this are one.</summary>
    private const double Joined = 1e-6;

    /// <summary>Metres above the pavement; about an engine.</summary>
    private const double SourceHeight = 1;

    private readonly Buffer<LitRange> ranges = new();
    private readonly Buffer<double> energies = new();
    private readonly Buffer<int> found = new();
    private readonly Buffer<int> scratch = new();

    public ReadOnlySpan<LitRange> All => ranges.Items;

    /// <summary>A generous guess at what each brings, in the same order.</summary>
    public ReadOnlySpan<double> Energies => energies.Items;

    public void Clear()
    {
        ranges.Clear();
        energies.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Beam beam, int index, BeamWeight weight)
    {
        lanes.Index.Search(beam.Region, scratch, found);
        found.Items.Sort();
        int first = ranges.Count;
        foreach (int item in found.Items)
        {
            (int lane, int point) = lanes.Segments[item];
            AddSegment(beam, index, lane, lanes.All[lane].Path, point);
        }

        if (ranges.Count > first)
        {
            Weigh(ranges.Items[first..], new OnwardView(beam, skyline), weight);
        }
    }

    /// <summary>Joins the lit parts of neighbouring segments, so that the number of vertices does not matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSegment(in Beam beam, int index, int lane, LanePath path, int segment)
    {
        ref Vec3 start = ref path.Points[segment];
        ref Vec3 end = ref path.Points[segment + 1];
        if (!beam.Clip(start.Plan, end.Plan, out double first, out double last))
        {
            return;
        }

        double from = double.Lerp(path.Stations[segment], path.Stations[segment + 1], first);
        double to = double.Lerp(path.Stations[segment], path.Stations[segment + 1], last);

        // The middle stands for a part that is short beside its distance.
        Vec3 middle = Vec3.Lerp(start, end, (first + last) / 2);
        double distance = middle.DistanceTo(beam.Eye);
        if (to - from > distance)
        {
            distance = Vec3.Nearest(Vec3.Lerp(start, end, first), Vec3.Lerp(start, end, last), beam.Eye.Plan)
                .DistanceTo(beam.Eye);
        }

        if (ranges.Count > 0)
        {
            ref LitRange before = ref ranges[ranges.Count - 1];
            if (before.Beam == index && before.Range.Lane == lane && from <= before.Range.To + Joined)
            {
                before.Range = before.Range with { To = to };
                before.Distance = double.MinNative(before.Distance, distance);
                return;
            }
        }

        if (to > from)
        {
            ranges.Add(
                new LitRange
                {
                    Beam = index,
                    Range = new LaneRange(lane, from, to),
                    Distance = distance,
                    Z = middle.Z,
                }
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Weigh(ReadOnlySpan<LitRange> ofOneBeam, in OnwardView onward, BeamWeight weight)
    {
        double gain = PathEstimator.GroundGain * weight.Passed * weight.Scale;
        foreach (ref readonly LitRange lit in ofOneBeam)
        {
            (int lane, double from, double to) = lit.Range;
            double strength = lanes.All[lane].Importance * lanes.All[lane].Unevenness.Between(from, to);

            // Even an endless lane at distance d has a spreading integral of only pi / d.
            double spreading = double.MinNative(to - from, Math.PI * lit.Distance) / (lit.Distance * lit.Distance);
            double left = field.LeftByAir(lit.Distance) * onward.Passed(lit.Distance, lit.Z + SourceHeight);
            energies.Add(gain * strength * spreading * left);
        }
    }
}
