using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>A part of a lane between two stations.</summary>
internal readonly record struct Cut(double From, double To);

/// <summary>
/// Cuts a lane into pieces that look small from a receiver, and again behind the ends of whatever stands between.
/// </summary>
internal sealed class LaneCutter(double fineness)
{
    /// <summary>Metres. Shorter pieces are not worth a path.</summary>
    private const double Shortest = 1e-4;

    /// <summary>The most that a piece subtends: 10 degrees, over the fineness.</summary>
    private readonly double widestSine = Math.Sin(Math.PI / 18 / fineness);

    /// <summary>
    /// The most that a piece measures, over its distance. It binds where the lane points at the receiver.
    /// </summary>
    private readonly double longest = 0.5 / fineness;

    private readonly Buffer<int> found = new();
    private readonly Buffer<double> shadows = new();
    private readonly Buffer<Cut> cuts = new();

    /// <summary>The pieces between two stations, in order. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Cut> CutLane(LanePath lane, double from, double last, in Vec3 ear, VertexSet silhouettes)
    {
        cuts.Clear();
        Vec3 start = lane.At(from);
        while (from < last)
        {
            double to = NextStation(lane, from, last, start, ear);
            Vec3 end = lane.At(to);
            foreach (double shadow in Shadows(lane, from, to, ear.Plan, silhouettes))
            {
                if (shadow - from > Shortest)
                {
                    cuts.Add(new Cut(from, shadow));
                    from = shadow;
                }
            }

            if (to > from)
            {
                cuts.Add(new Cut(from, to));
            }

            from = to;
            start = end;
        }

        return cuts.Items;
    }

    private void AddShadow(double? station, double from, double to)
    {
        if (station > from + Shortest && station < to - Shortest)
        {
            shadows.Add(station.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double NextStation(LanePath lane, double from, double last, in Vec3 start, in Vec3 ear)
    {
        double distance = Math.Max(0.01, start.DistanceTo(ear));
        double left = last - from;
        double step = Math.Min(longest * distance, left);
        Vec2 toStart = start.Plan - ear.Plan;
        for (int attempt = 0; attempt < 4; attempt++)
        {
            Vec3 end = lane.At(from + step);
            double endDistance = Math.Max(0.01, end.DistanceTo(ear));
            double sine = Math.Abs(toStart.Cross(end.Plan - ear.Plan)) / (distance * endDistance);
            double excess = Math.Max(sine / widestSine, step / (longest * endDistance));
            if (excess <= 1)
            {
                break;
            }

            step *= 0.97 / Math.Min(excess, 4);
        }

        // The last two pieces share what is left, so that neither is a sliver.
        return step >= left ? last : Math.Min(last, from + Math.Max(Shortest, Math.Min(step, left / 2)));
    }

    /// <summary>The stations, rising, that lie straight behind a silhouette.</summary>
    private Span<double> Shadows(LanePath lane, double from, double to, Vec2 eye, VertexSet silhouettes)
    {
        shadows.Clear();
        if (silhouettes.Tree.IsEmpty)
        {
            return [];
        }

        silhouettes.Tree.Search(new Triangle(eye, lane.At(from).Plan, lane.At(to).Plan), found);
        foreach (int item in found.Items)
        {
            ref Vertex vertex = ref silhouettes.Vertices[item];
            if (vertex.IsSilhouette(eye))
            {
                AddShadow(lane.Crossing(eye, vertex.At - eye, from, to), from, to);
            }
        }

        shadows.Items.Sort();
        return shadows.Items;
    }
}
