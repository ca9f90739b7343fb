using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// Guesses what a path lets through, from two screening tops and the mirrors alone. A guess only steers the sampling:
/// every level comes from <see cref="PathEvaluator"/>. One instance serves one thread.
/// </summary>
internal sealed class PathEstimator
{
    /// <summary>About what hard ground under a source and a receiver adds, as energy.</summary>
    public const float GroundGain = 2.5f;

    /// <summary>The most that a path gains over the free field: from hard ground, 6 dB.</summary>
    public const float MostGain = 4;

    /// <summary>Metres above the pavement from which the tops are chosen: between the tyres and an engine.</summary>
    private const double ViewHeight = 0.5;

    /// <summary>Metres; about how far a path runs over pavement before it leaves its road.</summary>
    private const double PavedReach = 30;

    /// <summary>The least that a mirror is guessed to cover, since the ray's height is only roughly known.</summary>
    private const float LeastCover = 0.02f;

    // Meters and radians; they keep a top at an end, or one that just grazes, from dividing by zero.
    private const double LeastLeg = 0.01;
    private const double LeastBend = 1e-4;

    /// <summary>The root of the Fresnel number of a detour of one metre.</summary>
    private readonly Eight rootFresnelPerMetre = Vector256.Sqrt(Vector256.Create(2f) / Octaves.Wavelengths);
    private readonly Eight rootWavelengths = Vector256.Sqrt(Octaves.Wavelengths);
    private readonly Eight absorption;
    private readonly float scatteredGain;
    private readonly ScreenFinder finder;
    private readonly GroundGuess ground;
    private readonly WeatherGuess weather;
    private readonly Atmosphere? atmosphere;

    // Of the path that was last looked along.
    private SourceLane? lane;
    private Screens screens;
    private Eight leftByAir;
    private double pavementZ;
    private double earZ;
    private double footZ;
    private double squaredFromPavement;

    public PathEstimator(Scene scene, Site site)
    {
        finder = new ScreenFinder(scene);
        ground = new GroundGuess(site.Ground.Efr);
        weather = new WeatherGuess(ground);
        atmosphere = SurfaceLayer.Of(site);
        absorption = Octaves.Tabulate(hertz => PathEvaluator.Nepers(site.Air, hertz));
        scatteredGain = (float)Decibels.ToEnergy(-site.Propagation.AttenuationLimit);
    }

    public PlanRoute Route { get; } = new();

    public ref readonly Screens Screens => ref screens;

    /// <summary>The energy that one top lets past; Maekawa's chart as 1 / (3 + 20 N), eased to 1 at grazing.</summary>
    public static double Passed(double fresnelNumber) =>
        1 / (1 + double.MinNative(2, 20 * fresnelNumber) + (20 * fresnelNumber));

    /// <summary>Finds the route and the tops of a path, for <see cref="Loudness"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Look(SourceLane from, double station, ReadOnlySpan<Beam> beams, int beam, in Listener listener)
    {
        Vec3 source = from.Path.At(station);
        lane = from;
        pavementZ = source.Z;
        earZ = listener.Ear.Z;
        footZ = listener.Foot.Z;
        squaredFromPavement = source.SquaredDistanceTo(beams[beam].Eye);
        Route.Unfold(source, beams, beam, listener);
        screens = finder.Find(Route, pavementZ + ViewHeight);
        if (atmosphere is not null)
        {
            weather.Follow(atmosphere.Between(source.Plan, listener.Ear.Plan, Route.Length));
        }

        Eight nepers = Vector256.MinNative(
            absorption * (float)Route.Length,
            Vector256.Create(PathEvaluator.MostAbsorption)
        );
        leftByAir = Vector256.Exp(-nepers);
    }

    /// <summary>The guess at <see cref="Piece.Loudness"/>, with either top left out if it is not wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Loudness(bool withSourceTop, bool withEarTop)
    {
        withSourceTop &= screens.FromSource.Exists;
        withEarTop &= screens.FromEar.Exists;
        ref Blocker near = ref screens.FromSource;
        ref Blocker far = ref screens.FromEar;
        var sourceTop = new RoutePoint(near.Distance, pavementZ + ViewHeight + (near.Slope * near.Distance));
        var earTop = new RoutePoint(Route.Length - far.Distance, earZ + (far.Slope * far.Distance));
        RoutePoint first = withSourceTop ? sourceTop : earTop;
        RoutePoint last = withEarTop ? earTop : sourceTop;
        var ear = new RoutePoint(Route.Length, earZ);
        float leastGain = Route.Bounces.Length > 0 ? 0 : scatteredGain;

        Eight sum = Eight.Zero;
        for (int height = 0; height < lane!.Heights.Length; height++)
        {
            var source = new RoutePoint(0, pavementZ + lane.Heights[height]);
            TautWay way =
                withSourceTop || withEarTop ? TautWay.Over(source, first, last, ear) : TautWay.Straight(source, ear);
            Eight passed = atmosphere is null ? Screening(way) * Ground(way) : InWeather(way);
            Eight gain = Vector256.MaxNative(passed, Vector256.Create(leastGain));
            foreach (ref readonly Bounce bounce in Route.Bounces)
            {
                gain *= Returned(bounce, way.ZAt(bounce.X));
            }

            sum +=
                gain
                * lane.OctaveStrengths[height]
                * (float)(squaredFromPavement / Route.SquaredDistanceFrom(source.Z));
        }

        return Vector256.Sum(sum * leftByAir);
    }

    /// <summary>
    /// The ground is taken as level with the pavement up to the first top, and with the foot after the last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Eight Ground(in TautWay way)
    {
        if (!way.IsBent)
        {
            // A straight path from a raised road reflects off the lower ground.
            double groundZ = double.MinNative(pavementZ, footZ);
            return ground.Gain(way.Source.Z - groundZ, earZ - groundZ, way.Ear.X, Unpaved(way.Ear.X));
        }

        Eight sourceSide = ground.Gain(
            way.Source.Z - pavementZ,
            way.First.Z - pavementZ,
            way.First.X,
            Unpaved(way.First.X)
        );
        return sourceSide * ground.Gain(earZ - footZ, way.Last.Z - footZ, way.Ear.X - way.Last.X, unpaved: 1);
    }

    /// <summary>The screening and the ground together, on the same legs as in still air.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Eight InWeather(in TautWay way)
    {
        bool isDirect = Route.Bounces.Length == 0;
        double length = way.Ear.X;
        if (!way.IsBent)
        {
            double groundZ = double.MinNative(pavementZ, footZ);
            Eight open = weather.Ground(way.Source.Z - groundZ, earZ - groundZ, length, Unpaved(length));
            return isDirect ? open + weather.Scattered(bend: 0, length) : open;
        }

        var before = new Leg(
            way.Source.Z - pavementZ,
            way.First.Z - pavementZ,
            double.MaxNative(LeastLeg, way.First.X)
        );
        var after = new Leg(earZ - footZ, way.Last.Z - footZ, double.MaxNative(LeastLeg, length - way.Last.X));
        double rises = Rise(way.Source, way.First, before.Span) + Rise(way.Ear, way.Last, after.Span);
        double bend = double.MaxNative(LeastBend, rises);
        double turn =
            weather.TurnAtTop(before.End, before.Top, before.Span)
            + weather.TurnAtTop(after.End, after.Top, after.Span);

        // A detour goes with the square of its bend. Rays that clear the top lose less than the 6 dB of grazing.
        double left = double.MaxNative(0, 1 - (turn / bend));
        double cleared = turn > bend ? 1 - (bend / turn) : 0;
        Eight screened =
            Screening(way, left * left)
            * (float)(1 + cleared)
            * weather.Ground(before.End, before.Top, before.Span, Unpaved(before.Span))
            * weather.Ground(after.End, after.Top, after.Span, unpaved: 1);
        return isDirect ? screened + weather.Scattered(bend, length) : screened;
    }

    /// <summary>Radians by which a top lies above an end.</summary>
    private static double Rise(RoutePoint end, RoutePoint top, double span) =>
        Math.CopySign(FastMath.Angle(Math.Abs(top.Z - end.Z), span), top.Z - end.Z);

    /// <summary>The part of a leg from the source that has left the road.</summary>
    private static double Unpaved(double metres) => metres / (metres + PavedReach);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Eight Screening(in TautWay way, double detourScale = 1)
    {
        if (!way.IsBent)
        {
            return Eight.One;
        }

        (double mainDetour, double otherDetour) = way.Detours();
        Eight main = Loss(mainDetour * detourScale);
        if (way.First.X == way.Last.X)
        {
            return Eight.One / main;
        }

        // Equation 7: two edges at grazing pass more than each alone would suggest, the closer together they are.
        Eight other = Loss(otherDetour * detourScale);
        double closeness = Math.Sqrt(way.First.X * (way.Ear.X - way.Last.X) / (way.Last.X * (way.Ear.X - way.First.X)));
        float coupling = (float)(2 - Math.Sqrt(1 - closeness));
        return Vector256.Create(coupling * coupling) / (main * other);
    }

    /// <summary>
    /// The factor by which an edge lowers the energy: 4 at grazing, and within 1 dB of the Fresnel integrals beyond.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Eight Loss(double detour)
    {
        Eight rootOfNumber = rootFresnelPerMetre * (float)Math.Sqrt(detour);
        return Vector256.Create(4f) + (rootOfNumber * (Vector256.Create(8f) + (32 * rootOfNumber)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Eight Returned(in Bounce bounce, double rayZ)
    {
        Eight radius = rootWavelengths * (float)Math.Sqrt(Route.ZoneScale(bounce));
        Eight top = Vector256.ClampNative(Vector256.Create((float)(bounce.Top - rayZ)), -radius, radius);
        Eight bottom = Vector256.ClampNative(Vector256.Create((float)(bounce.Bottom - rayZ)), -radius, radius);
        Eight covered = Vector256.MaxNative((top - bottom) / (radius + radius), Vector256.Create(LeastCover));
        return covered * covered * (float)bounce.Face.MeanReflectance;
    }

    /// <summary>
    /// From an end to a top: the heights of both above the ground, and the meters between them in plan.
    /// </summary>
    private readonly record struct Leg(double End, double Top, double Span);
}
