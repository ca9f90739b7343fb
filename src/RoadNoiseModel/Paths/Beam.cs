using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Paths;

/// <summary>What a receiver sees in a mirror: the wedge from its image through a window, beyond that window.</summary>
/// <param name="Eye">The image of the receiver; the receiver itself for the direct view.</param>
/// <param name="Mirror">The face nearest the source; null for the direct view.</param>
/// <param name="Parent">Index of the beam that lights this face.</param>
/// <param name="From">The end of the lit part of the face nearer to its A.</param>
/// <param name="To">The other end.</param>
internal readonly record struct Beam(Vec3 Eye, Reflector? Mirror, int Parent, Vec2 From, Vec2 To)
{
    /// <summary>Metres. Nothing reflects off a face that it almost touches.</summary>
    private const double Gap = 1e-3;

    /// <summary>A smaller part of a segment is only rounding.</summary>
    private const double LeastFraction = 1e-9;

    public static Beam Direct(Vec3 ear) => new(ear, null, Parent: 0, default, default);

    /// <summary>The radians that the window subtends.</summary>
    public double Angle =>
        FastMath.Angle(Math.Abs((From - Eye.Plan).Cross(To - Eye.Plan)), (From - Eye.Plan).Dot(To - Eye.Plan));

    /// <summary>Metres from the eye to the further end of the window.</summary>
    public double FurthestOfWindow => Math.Max((From - Eye.Plan).Length, (To - Eye.Plan).Length);

    /// <summary>Metres from the eye to the nearest point of the window.</summary>
    public double NearestOfWindow =>
        (Vec3.Nearest(new Vec3(From, 0), new Vec3(To, 0), Eye.Plan).Plan - Eye.Plan).Length;

    /// <summary>Whether an eye is in front of a face.</summary>
    public static bool Faces(Reflector face, Vec2 eye) => face.Clearance(eye) >= Gap;

    /// <summary>The part of the plan that it lights.</summary>
    public HalfPlanes Region =>
        new(
            new DirectedLine(From, To - From),
            new DirectedLine(Eye.Plan, To - Eye.Plan),
            new DirectedLine(From, Eye.Plan - From)
        );

    /// <summary>The beam that this one throws off a face, if it lights the front of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Beam? Off(Reflector face, int ownIndex)
    {
        double from = 0;
        double to = 1;
        if (!Faces(face, Eye.Plan) || (Mirror is not null && !Clip(face.A.Plan, face.B.Plan, out from, out to)))
        {
            return null;
        }

        var image = Eye with { Plan = face.Image(Eye.Plan) };
        return new Beam(
            image,
            face,
            ownIndex,
            Vec3.Lerp(face.A, face.B, from).Plan,
            Vec3.Lerp(face.A, face.B, to).Plan
        );
    }

    /// <summary>The fractions of a segment between which it lies in the beam.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Clip(Vec2 a, Vec2 b, out double from, out double to)
    {
        from = 0;
        to = 1;
        Vec2 eye = Eye.Plan;
        Keep(Mirror!.Clearance(a) - Gap, Mirror.Clearance(b) - Gap, ref from, ref to);
        Keep((To - eye).Cross(a - eye), (To - eye).Cross(b - eye), ref from, ref to);
        Keep((a - eye).Cross(From - eye), (b - eye).Cross(From - eye), ref from, ref to);
        return to - from > LeastFraction;
    }

    /// <summary>Narrows a range to where a linear function is positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(double atStart, double atEnd, ref double from, ref double to)
    {
        if (atStart < 0)
        {
            from = atEnd < 0 ? 1 : Math.Max(from, atStart / (atStart - atEnd));
        }
        else if (atEnd < 0)
        {
            to = Math.Min(to, atStart / (atStart - atEnd));
        }
    }
}
