using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Paths;

/// <summary>What stands in the middle of a beam beyond its mirror, for a rough guess at all the lanes in it.</summary>
internal readonly struct OnwardView
{
    /// <summary>Metres beyond the mirror within which a top is looked for.</summary>
    private const double Reach = 150;

    /// <summary>
    /// The middle may be unlike the rest of the beam, so it is never trusted to leave less than this.
    /// </summary>
    private const double LeastPassed = 0.15;

    /// <summary>The energy that is taken to pass a top that the sight line just touches.</summary>
    private const double Grazing = 0.5;

    private readonly Reflector mirror;
    private readonly double earZ;

    // Metres from the eye.
    private readonly double toMirror;
    private readonly double toTop = double.PositiveInfinity;
    private readonly double topZ;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public OnwardView(in Beam beam, Skyline skyline)
    {
        mirror = beam.Mirror!;
        earZ = beam.Eye.Z;
        Vec2 middle = (beam.From + beam.To) * 0.5;
        toMirror = (middle - beam.Eye.Plan).Length;

        var steepest = new Blocker();
        var level = new View(earZ, SightSlope: 0, SourceDistance: double.PositiveInfinity, SourceZ: 0, Ignored: null);
        skyline.Search(
            level,
            new ViewLeg(middle, (middle - beam.Eye.Plan) * (1 / toMirror), Reach, Offset: 0, Index: 0),
            ref steepest
        );
        if (steepest.Exists)
        {
            toTop = toMirror + steepest.Distance;
            topZ = earZ + (steepest.Slope * steepest.Distance);
        }
    }

    /// <summary>
    /// The energy that the top and the mirror's height leave, from a source at a distance and elevation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Passed(double distance, double sourceZ)
    {
        double slope = (sourceZ - earZ) / distance;
        double passed = 1;
        double aboveSight = topZ - earZ - (slope * toTop);
        if (distance > toTop && aboveSight > 0)
        {
            double detour = aboveSight * aboveSight * distance / (2 * toTop * (distance - toTop));
            passed = PathEstimator.Passed(2 * detour / Horizon.Wavelength) * Grazing;
            slope = (topZ - earZ) / toTop;
        }

        // What of the Fresnel zone lies under the mirror's top, and within its height.
        double radius = Math.Sqrt(
            Horizon.Wavelength * PlanRoute.ZoneScale(toMirror, double.MaxNative(0, distance - toMirror))
        );
        double underTop = mirror.Top - earZ - (slope * toMirror) + radius;
        double covered = double.ClampNative(double.MinNative(underTop, mirror.ReflectingHeight) / (2 * radius), 0, 1);
        return double.MaxNative(LeastPassed, passed * covered * covered);
    }
}
