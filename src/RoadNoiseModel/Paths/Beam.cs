using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Paths;

/// <summary>One face of a wall or building, from its base at A to its base at B. It faces left.</summary>
internal sealed record Reflector(Vec3 A, Vec3 B, double HeightA, double HeightB, float[] Reflectance, SiteObject Owner)
{
    public Vec2 Normal { get; } = (B.Plan - A.Plan).Unit.Left;

    public double BestReflectance { get; } = Reflectance.Max();

    public bool IsFacade { get; } = Owner is Building;

    public bool OnStructure { get; } = Owner is NoiseBarrier { OnStructure: true };

    /// <summary>Metres in front of the face; negative behind it.</summary>
    public double Clearance(Vec2 point) => Normal.Dot(point - A.Plan);

    public Vec2 Image(Vec2 point) => point - (Normal * (2 * Clearance(point)));
}

/// <summary>What a receiver sees in a mirror: the wedge from its image through a window, beyond that window.</summary>
/// <param name="Eye">The image of the receiver; the receiver itself for the direct view.</param>
/// <param name="Mirror">The face nearest the source; null for the direct view.</param>
/// <param name="Parent">Index of the beam that lights this face.</param>
/// <param name="From">The end of the lit part of the face nearer to its A.</param>
/// <param name="To">The other end.</param>
/// <param name="Reflectance">The most energy that all its reflections together leave in any band.</param>
internal readonly record struct Beam(Vec3 Eye, Reflector? Mirror, int Parent, Vec2 From, Vec2 To, double Reflectance)
    : IRegion
{
    /// <summary>Metres. Nothing reflects off a face that it almost touches.</summary>
    private const double Gap = 1e-3;

    public static Beam Direct(Vec3 ear) => new(ear, null, -1, default, default, 1);

    public bool Touches(in Box box) =>
        box.ReachesLeftOf(From, To - From)
        && box.ReachesLeftOf(Eye.Plan, To - Eye.Plan)
        && box.ReachesLeftOf(From, Eye.Plan - From);

    /// <summary>The beam that this one throws off a face, if it lights the front of it.</summary>
    public Beam? Off(Reflector face, int ownIndex)
    {
        double from = 0;
        double to = 1;
        if (face.Clearance(Eye.Plan) < Gap || (Mirror is not null && !Clip(face.A.Plan, face.B.Plan, out from, out to)))
        {
            return null;
        }

        var image = Eye with { Plan = face.Image(Eye.Plan) };
        return new Beam(
            image,
            face,
            ownIndex,
            Vec3.Lerp(face.A, face.B, from).Plan,
            Vec3.Lerp(face.A, face.B, to).Plan,
            Reflectance * face.BestReflectance
        );
    }

    /// <summary>The fractions of a segment between which it lies in the beam.</summary>
    public bool Clip(Vec2 a, Vec2 b, out double from, out double to)
    {
        (from, to) = (0, 1);
        Vec2 eye = Eye.Plan;
        Keep(Mirror!.Clearance(a) - Gap, Mirror.Clearance(b) - Gap, ref from, ref to);
        Keep((To - eye).Cross(a - eye), (To - eye).Cross(b - eye), ref from, ref to);
        Keep((a - eye).Cross(From - eye), (b - eye).Cross(From - eye), ref from, ref to);
        return to - from > 1e-9;
    }

    /// <summary>Narrows a range to where a linear function is positive.</summary>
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
