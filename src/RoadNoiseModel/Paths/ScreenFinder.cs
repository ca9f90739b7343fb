using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>The two tops that govern a route: the steepest from the source, and the steepest from the ear.</summary>
internal struct Screens
{
    public Blocker FromSource;
    public Blocker FromEar;
}

/// <summary>Finds what screens a route, without tracing its profile.</summary>
internal sealed class ScreenFinder(Scene scene)
{
    /// <summary>An elevation grid is tried at this many places on each leg.</summary>
    private const int GroundSamples = 16;

    /// <summary>Metres; keeps a leg of no length from dividing by zero.</summary>
    private const double ShortestLeg = 1e-6;

    /// <summary>Metres by which a search runs past a known top, so that rounding does not lose it.</summary>
    private const double PastTop = 0.5;

    private readonly Buffer<ViewLeg> legs = new();

    /// <summary>Only tops that rise above the straight line count.</summary>
    /// <param name="route">The route.</param>
    /// <param name="sourceZ">The elevation in metres that is looked from, above the route's first point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Screens Find(PlanRoute route, double sourceZ)
    {
        ReadOnlySpan<Vec3> points = route.Points;
        legs.Clear();
        double length = 0;
        for (int i = 0; i + 1 < points.Length; i++)
        {
            Vec2 along = points[i + 1].Plan - points[i].Plan;
            double legLength = double.MaxNative(ShortestLeg, along.Length);
            legs.Add(new ViewLeg(points[i].Plan, along * (1 / legLength), legLength, length, i));
            length += legLength;
        }

        double earZ = points[^1].Z;
        var forward = new View(sourceZ, (earZ - sourceZ) / length, SourceDistance: 0, points[0].Z, Ignored: null);
        var screens = new Screens { FromSource = LookForward(forward) };
        if (screens.FromSource.Ridge is int ridge && IsLeftFromInside(scene.Skyline.Ridges[ridge], screens.FromSource))
        {
            forward = forward with { Ignored = scene.Skyline.Ridges[ridge].Line };
            screens.FromSource = LookForward(forward);
        }

        screens.FromEar = new Blocker { Slope = -forward.SightSlope };
        if (screens.FromSource.Exists)
        {
            View back = forward with { EyeZ = earZ, SightSlope = -forward.SightSlope, SourceDistance = length };

            // What is steepest from the ear stands no nearer to the source than what is steepest from there.
            double reach = length - screens.FromSource.Distance + PastTop;
            for (int i = legs.Count - 1; i >= screens.FromSource.Leg; i--)
            {
                ref ViewLeg leg = ref legs[i];
                double offset = length - leg.Offset - leg.Length;
                var reversed = new ViewLeg(
                    points[i + 1].Plan,
                    leg.Direction * -1,
                    double.MinNative(leg.Length, reach - offset),
                    offset,
                    i
                );
                scene.Skyline.Search(back, reversed, ref screens.FromEar);
            }
        }

        if (scene.Elevation is not null)
        {
            AddGround(ref screens, sourceZ, earZ, length);
        }

        return screens;
    }

    private static void Raise(ref Blocker steepest, double rise, double distance)
    {
        if (rise > steepest.Slope * distance)
        {
            steepest = new Blocker
            {
                Exists = true,
                Slope = rise / distance,
                Distance = distance,
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Blocker LookForward(in View view)
    {
        var steepest = new Blocker { Slope = view.SightSlope };
        foreach (ref readonly ViewLeg leg in legs.Items)
        {
            scene.Skyline.Search(view, leg, ref steepest);
        }

        return steepest;
    }

    /// <summary>Seen from below, a roof's near edge is steeper than its far one, unless the source is inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLeftFromInside(in Ridge ridge, in Blocker blocker)
    {
        bool isFarEdge = legs[0].Direction.Cross(ridge.End.Plan - ridge.Start.Plan) > 0;
        return ridge.Line.IsOutline && blocker.Leg == 0 && blocker.Slope > 0 && isFarEdge;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGround(ref Screens screens, double sourceZ, double earZ, double length)
    {
        foreach (ref readonly ViewLeg leg in legs.Items)
        {
            for (int sample = 0; sample < GroundSamples; sample++)
            {
                // Ground near either end screens most, so the places crowd there.
                double along = leg.Length * Ramp.Smooth(sample + 1, 0, GroundSamples + 1);
                double z = scene.Elevation!.At(leg.From + (leg.Direction * along));
                Raise(ref screens.FromSource, z - sourceZ, leg.Offset + along);
                Raise(ref screens.FromEar, z - earZ, length - leg.Offset - along);
            }
        }
    }
}
