using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// The level that distance alone would leave, in decibels from an arbitrary zero. It is quick to find, and shows an
/// interpolation how the roads run. No level on a map comes from it alone.
/// </summary>
internal sealed class OpenField
{
    /// <summary>Metres that are taken to lie between a lane and a cell in height, to keep the level finite.</summary>
    private const double Clearance = 3;

    /// <summary>From more than this many times its length away, a piece of lane is a point.</summary>
    private const double PointLike = 3;

    private readonly List<Source> sources = [];

    public OpenField(Scene scene, Steering steering)
    {
        foreach (LaneTraffic traffic in steering.Lanes)
        {
            LanePath lane = scene.Lanes[traffic.Lane];
            foreach (int i in lane.OpenSegments)
            {
                Vec2 along = lane.Points[i + 1].Plan - lane.Points[i].Plan;
                Vec2 middle = lane.Points[i].Plan + (along * 0.5);
                if (along.Length > 0)
                {
                    sources.Add(new Source(middle, along.Unit, along.Length, traffic.Importance));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(Vec2 place)
    {
        double energy = double.Epsilon;
        foreach (Source source in sources)
        {
            energy += source.Strength * Spreading(source, place - source.Middle);
        }

        return Decibels.FromEnergy(energy);
    }

    /// <summary>The integral of 1 / r^2 along a source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Spreading(in Source source, Vec2 fromMiddle)
    {
        double squaredDistance = fromMiddle.Dot(fromMiddle) + (Clearance * Clearance);
        if (squaredDistance > PointLike * PointLike * source.Length * source.Length)
        {
            return source.Length / squaredDistance;
        }

        double aside = source.Direction.Cross(fromMiddle);
        double across = Math.Sqrt((aside * aside) + (Clearance * Clearance));
        double angle = Math.Atan2(source.Length * across, squaredDistance - (source.Length * source.Length / 4));
        return angle / across;
    }

    private readonly record struct Source(Vec2 Middle, Vec2 Direction, double Length, double Strength);
}
