using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Paths;

/// <summary>A receiver's foot on the ground, and its height in metres.</summary>
internal readonly record struct Listener(Vec3 Foot, double Height)
{
    public Vec3 Ear => Foot with { Z = Foot.Z + Height };

    public static Listener At(Receiver receiver) =>
        new(new Vec3(receiver.Position.Plan, receiver.Position.Z ?? 0), receiver.Height.Metres);
}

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
/// Takes one path from a point of a lane to a receiver through tracing, the kernel and the air. One instance serves one
/// thread.
/// </summary>
internal sealed class PathEvaluator
{
    /// <summary>
    /// Nepers. Air takes no more, so that a far source's top bands stay above zero in single precision.
    /// </summary>
    private const float MostAbsorption = 60;

    private readonly Stage stage;
    private readonly ProfileTracer tracer;
    private readonly PathPlanner planner = new();
    private readonly Kernel kernel;
    private readonly ReflectedRoute route;
    private readonly RowScreening rows;
    private readonly TautString ray = new();
    private readonly float[] absorption;
    private readonly float leastGain;

    public PathEvaluator(Scene scene, Site site, Stage stage = Stage.Air)
    {
        var medium = new Medium(site.Air);
        (this.stage, tracer, kernel, route) = (
            stage,
            new ProfileTracer(scene),
            new Kernel(medium),
            new ReflectedRoute(medium)
        );
        rows = new RowScreening(tracer, planner, kernel);
        absorption = Bands.Tabulate(band =>
            stage < Stage.Air ? 0 : site.Air.Absorption(Bands.Centres[band]) * Math.Log(10) / 10
        );
        leastGain = (float)Decibels.ToEnergy(-site.Propagation.AttenuationLimit);
    }

    /// <summary>
    /// Writes, for each height of the lane, the energy ratio in each band re spreading from the pavement.
    /// </summary>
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
        Vec3 eye = beams[beam].Eye;
        route.Unfold(source, beams, beam);
        if (route.PassesOverAMirror(source.Z + lane.Heights[0], eye.Z))
        {
            gains.Clear();
            return;
        }

        bool onStructure = lane.Path.Road.Segments[lane.Path.SegmentAt(station)].OnStructure;
        Profile profile = tracer.Trace(route.Points, new PathEnds(source.Z, onStructure, listener.Foot.Z, eye.Z));

        // A receiver on a deck or a roof stands on it; otherwise the profile ends at its foot.
        double height = Math.Max(0, eye.Z - profile.Points[^1].Z);
        double fromPavement = source.SquaredDistanceTo(eye);
        kernel.Evaluate(planner.Plan(profile, lane.Heights, height), gains);
        if (tracer.Crossings.Rows.Count > 0)
        {
            rows.Apply(lane.Heights, height, gains);
        }

        for (int i = 0; i < lane.Heights.Length; i++)
        {
            Span<float> bands = gains.Slice(i * Bands.Padded, Bands.Padded);
            double distance = (source with { Z = source.Z + lane.Heights[i] }).DistanceTo(eye);
            float spreading = (float)(fromPavement / (distance * distance));
            for (int band = 0; band < Bands.Count; band += Floats.Count)
            {
                Floats surface =
                    stage == Stage.Spreading
                        ? Floats.One
                        : Vector.Max(new Floats(bands[band..]), new Floats(leastGain));
                Floats air = Vector.Exp(
                    -Vector.MinNative(new Floats(absorption, band) * (float)distance, new Floats(MostAbsorption))
                );
                (surface * air * spreading).CopyTo(bands[band..]);
            }

            if (stage >= Stage.Foliage && (beam > 0 || tracer.Crossings.Trees.Count > 0))
            {
                ray.Stretch(profile, profile.Points[0].Z + lane.Heights[i], eye.Z);
                route.ApplyMirrors(ray, bands);
                Foliage.Apply(tracer, ray, bands);
            }
        }
    }
}
