using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Paths;

/// <summary>Where a route meets a mirror.</summary>
/// <param name="X">Metres along the route from the source.</param>
/// <param name="Bottom">The elevation in metres of the lower edge of what reflects.</param>
/// <param name="Top">That of its upper edge.</param>
/// <param name="Face">The mirror.</param>
internal readonly record struct Bounce(double X, double Bottom, double Top, Reflector Face);

/// <summary>
/// The way in plan from a source over the mirrors of a beam to the receiver. Reused from path to path.
/// </summary>
internal sealed class PlanRoute
{
    /// <summary>Metres. The route turns this far in front of a face, so that it does not cross it.</summary>
    private const double StandOff = 0.005;

    /// <summary>Metres; keeps a mirror at the very end of a route from having no Fresnel zone.</summary>
    private const double SmallestZone = 1e-6;

    private readonly Buffer<Vec3> points = new();
    private readonly Buffer<Bounce> bounces = new();

    /// <summary>
    /// The source, the turns and the ear. A turn has the ground's elevation, or NaN if that is unknown.
    /// </summary>
    public ReadOnlySpan<Vec3> Points => points.Items;

    public ReadOnlySpan<Bounce> Bounces => bounces.Items;

    /// <summary>Metres in plan.</summary>
    public double Length { get; private set; }

    /// <summary>Metres from the route's end in to a receiver under a deck; otherwise 0.</summary>
    public double UnderDeck { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Unfold(in Vec3 source, ReadOnlySpan<Beam> beams, int beam, in Listener listener)
    {
        points.Clear();
        bounces.Clear();
        points.Add(source);
        Length = (beams[beam].Eye.Plan - source.Plan).Length;
        Vec3 last = source;
        for (; beams[beam].Mirror is { } face; beam = beams[beam].Parent)
        {
            last = TurnAt(face, last.Plan, beams[beam].Eye.Plan);
        }

        Vec3 ear = listener.Ear;
        UnderDeck = 0;
        if (listener.Shelter is { } shelter && last.Z > shelter.Underside)
        {
            Vec2 side = shelter.NearerSide(last.Plan, ear.Plan);
            Length += (side - last.Plan).Length - (ear.Plan - last.Plan).Length;
            UnderDeck = (ear.Plan - side).Length;
            ear = ear with { Plan = side };
        }

        points.Add(ear);
    }

    /// <summary>The square of the distance that sound from a source at this elevation spreads over.</summary>
    public double SquaredDistanceFrom(double sourceZ)
    {
        double rise = points[points.Count - 1].Z - sourceZ;
        double squared = (Length * Length) + (rise * rise);
        return UnderDeck == 0 ? squared : Math.Pow(Math.Sqrt(squared) + UnderDeck, 2);
    }

    /// <summary>
    /// The square of a mirror's Fresnel radius, over the wavelength. A narrow strip of height h returns the pressure
    /// h / sqrt(wavelength d1 d2 / (d1 + d2)), so the radius is half of that root.
    /// </summary>
    public double ZoneScale(in Bounce bounce) => ZoneScale(bounce.X, Length - bounce.X);

    /// <summary>The same from the metres before and after the mirror.</summary>
    public static double ZoneScale(double before, double after) =>
        double.MaxNative(SmallestZone, before * after / (before + after) / 4);

    /// <summary>
    /// Adds the turn at a face on the way to an image of the ear, and returns the foot of the face there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 TurnAt(Reflector face, Vec2 from, Vec2 image)
    {
        double ahead = double.MaxNative(0, face.Clearance(from));
        Vec2 turn = from + ((image - from) * (ahead / (ahead - face.Clearance(image))));
        Vec2 along = face.B.Plan - face.A.Plan;
        double fraction = double.ClampNative((turn - face.A.Plan).Dot(along) / along.Dot(along), 0, 1);
        double foot = double.Lerp(face.A.Z, face.B.Z, fraction);
        double height = double.Lerp(face.HeightA, face.HeightB, fraction);
        bool shapesGround = !face.OnStructure && !face.IsFacade;
        points.Add(new Vec3(turn + (face.Normal * StandOff), shapesGround ? foot : double.NaN));

        // The ground mirrors a wall that stands on it, and so doubles its height.
        double bottom = face.OnStructure ? foot : foot - height;
        bounces.Add(new Bounce(Length - (image - turn).Length, bottom, foot + height, face));
        return new Vec3(turn, foot);
    }
}
