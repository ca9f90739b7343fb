using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// How much of the physics is applied; each stage includes those before. Only an explanation stops early.
/// </summary>
internal enum Stage
{
    Spreading,
    Surface,
    Foliage,
    Air,
}

/// <summary>
/// Takes one path from a point of a lane to a receiver through tracing, the kernel and the air.
/// One instance serves one thread.
/// </summary>
internal sealed class PathEvaluator
{
    /// <summary>
    /// Nepers. Air takes no more, so that a far source's top bands stay above zero in single precision.
    /// </summary>
    public const float MostAbsorption = 60;

    private readonly Stage stage;
    private readonly ProfileTracer tracer;
    private readonly Medium medium;
    private readonly Atmosphere? atmosphere;
    private readonly Kernel kernel;
    private readonly RowScreening rows;
    private readonly PathPlanner planner = new();
    private readonly PlanRoute route = new();
    private readonly TautString ray = new();

    /// <summary>Nepers of energy for each metre, by band.</summary>
    private readonly float[] absorption;

    /// <summary>What turbulence scatters into a shadow, re free field.</summary>
    private readonly float scatteredGain;

    public PathEvaluator(Scene scene, Site site, Stage stage = Stage.Air)
    {
        this.stage = stage;
        medium = new Medium(site.Air);
        atmosphere = SurfaceLayer.Of(site);
        tracer = new ProfileTracer(scene);
        kernel = new Kernel(medium);
        rows = new RowScreening(tracer, planner, kernel);
        absorption = Bands.Tabulate(band => stage < Stage.Air ? 0 : Nepers(site.Air, Bands.Centres[band]));
        scatteredGain = (float)Decibels.ToEnergy(-site.Propagation.AttenuationLimit);
    }

    /// <inheritdoc cref="PathPlanner.Lots"/>
    public TieLots? Lots
    {
        get => planner.Lots;
        set => planner.Lots = value;
    }

    /// <summary>The exponent of the energy that each metre of air takes.</summary>
    public static double Nepers(Air air, double hertz) => air.Absorption(hertz) * Math.Log(10) / 10;

    /// <summary>Writes, for each height of the lane, each band's energy re spreading from the pavement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(
        SourceLane lane,
        double station,
        ReadOnlySpan<Beam> beams,
        int beam,
        in Listener listener,
        Span<float> gains
    )
    {
        Vec3 source = lane.Path.At(station);
        double earZ = listener.Ear.Z;
        route.Unfold(source, beams, beam, listener);
        if (PassesOverAMirror(source.Z + lane.Heights[0], earZ))
        {
            gains.Clear();
            return;
        }

        bool onStructure = lane.Path.Road.Segments[lane.Path.SegmentAt(station)].OnStructure;
        Profile profile = tracer.Trace(route.Points, new PathEnds(source.Z, onStructure, listener.Foot.Z, earZ));

        // A receiver on a deck or a roof stands on it; otherwise the profile ends at its foot.
        double earHeight = Math.Max(0, earZ - profile.Points[^1].Z);
        if (atmosphere is not null)
        {
            planner.Air = atmosphere.Between(source.Plan, listener.Ear.Plan, route.Length);
            planner.IsReflected = route.Bounces.Length > 0;
        }

        kernel.Evaluate(planner.Plan(profile, lane.Heights, earHeight), gains);
        if (tracer.Crossings.Rows.Count > 0)
        {
            rows.Apply(lane.Heights, earHeight, gains);
        }

        // Scattering reaches a receiver once from each source, so only the direct path is raised to it.
        bool isReflected = route.Bounces.Length > 0;
        float leastGain = isReflected ? 0 : scatteredGain;
        double fromPavement = source.SquaredDistanceTo(beams[beam].Eye);
        for (int height = 0; height < lane.Heights.Length; height++)
        {
            Span<float> bands = gains.Slice(height * Bands.Padded, Bands.Padded);
            double squaredDistance = route.SquaredDistanceFrom(source.Z + lane.Heights[height]);
            ApplyDistance(bands, leastGain, (float)Math.Sqrt(squaredDistance), (float)(fromPavement / squaredDistance));
            if (stage >= Stage.Foliage && (isReflected || tracer.Crossings.Trees.Count > 0))
            {
                ray.Stretch(profile, profile.Points[0].Z + lane.Heights[height], earZ);
                ApplyMirrors(bands);
                Foliage.Apply(tracer, ray, bands);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ApplyDistance(Span<float> bands, float leastGain, float metres, float spreading)
    {
        for (int band = 0; band < Bands.Count; band += Floats.Count)
        {
            Floats surface =
                stage == Stage.Spreading ? Floats.One : Vector.Max(new Floats(bands[band..]), All(leastGain));
            Floats air = Vector.Exp(-Vector.MinNative(new Floats(absorption, band) * metres, All(MostAbsorption)));
            (surface * air * spreading).CopyTo(bands[band..]);
        }
    }

    /// <summary>Whether even the straight line, which no ray lies under, is too high for some mirror.</summary>
    private bool PassesOverAMirror(double sourceZ, double earZ)
    {
        foreach (ref readonly Bounce bounce in route.Bounces)
        {
            double overTop = double.Lerp(sourceZ, earZ, bounce.X / route.Length) - bounce.Top;
            if (overTop > Math.Sqrt(Medium.LongestWavelength * route.ZoneScale(bounce)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Each mirror returns the pressure of the part of the Fresnel zone that it covers, less its absorption.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyMirrors(Span<float> gains)
    {
        foreach (ref readonly Bounce bounce in route.Bounces)
        {
            double rayZ = ray.ZAt(bounce.X);
            float zoneScale = (float)route.ZoneScale(bounce);
            for (int band = 0; band < Bands.Count; band += Floats.Count)
            {
                Floats radius = Vector.SquareRoot(new Floats(medium.Wavelengths, band) * zoneScale);
                Floats top = Clamp(All(bounce.Top - rayZ), -radius, radius);
                Floats bottom = Clamp(All(bounce.Bottom - rayZ), -radius, radius);
                Floats covered = (top - bottom) / (radius + radius);
                Floats returned = covered * covered * new Floats(bounce.Face.Reflectance, band);
                (new Floats(gains[band..]) * returned).CopyTo(gains[band..]);
            }
        }
    }
}
