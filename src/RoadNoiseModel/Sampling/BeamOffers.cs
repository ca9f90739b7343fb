using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>What is known of a beam's strength.</summary>
/// <param name="Passed">About the most energy that its mirrors and the horizon let through.</param>
/// <param name="Scale">1, or more if it stands for beams that were thinned out.</param>
internal readonly record struct BeamWeight(double Passed, double Scale);

/// <summary>A beam that could be followed.</summary>
/// <param name="Face">The index of its mirror among the scene's reflectors.</param>
/// <param name="Parent">The index of the beam that lights that mirror.</param>
/// <param name="Weight">Its strength, with its parent's scale.</param>
internal readonly record struct BeamOffer(int Face, int Parent, BeamWeight Weight);

/// <summary>Lists the beams of one order of reflection, each with a guess. One instance serves one thread.</summary>
internal sealed class BeamOffers(Scene scene, LaneField field)
{
    /// <summary>With no more mirrors than this, following them all is cheaper than finding the horizon.</summary>
    private const int FewMirrors = 150;

    private readonly Horizon horizon = new(scene.Skyline);
    private readonly Buffer<BeamOffer> offers = new();
    private readonly Buffer<double> energies = new();
    private readonly Buffer<int> found = new();

    public ReadOnlySpan<BeamOffer> All => offers.Items;

    /// <summary>A generous guess at what each brings, in the same order.</summary>
    public ReadOnlySpan<double> Energies => energies.Items;

    public void Clear()
    {
        offers.Clear();
        energies.Clear();
    }

    /// <summary>Offers every face that looks toward an ear, however far off it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddFirst(Vec3 ear)
    {
        horizon.Clear();
        if (scene.Reflectors.Length > FewMirrors)
        {
            horizon.Survey(ear);
        }

        for (int index = 0; index < scene.Reflectors.Length; index++)
        {
            Reflector face = scene.Reflectors[index];
            if (!Beam.Faces(face, ear.Plan) || (face.IsInner && face.IsSolidTo(ear.Plan)))
            {
                continue;
            }

            double from = Horizon.BearingOf(face.A.Plan - ear.Plan);
            double to = Horizon.BearingOf(face.B.Plan - ear.Plan);
            double angle = to >= from ? to - from : to - from + Math.Tau;

            // A face that is seen edge on, within the rounding of a bearing, returns nothing.
            if (angle is > 0 and < Math.PI)
            {
                double distance = (Vec3.Nearest(face.A, face.B, ear.Plan).Plan - ear.Plan).Length;
                double open = horizon.OpenAngle(from, to, distance, face.Top) * face.MeanReflectance;
                var weight = new BeamWeight(open / angle, Scale: 1);
                Add(new BeamOffer(index, Parent: 0, weight), open * field.PerRadian(distance));
            }
        }
    }

    /// <summary>Offers the walls that a beam off a wall lights. A solid reflects a path once, and alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddNext(in Beam beam, int index, BeamWeight weight, Vec2 ear)
    {
        if (beam.Mirror!.IsSolidTo(ear))
        {
            return;
        }

        double toMirror = beam.NearestOfWindow;
        double pastMirror = beam.FurthestOfWindow;
        scene.WallTree.Search(beam.Region, found);
        foreach (int wall in found.Items)
        {
            Reflector face = scene.Reflectors[wall];
            if (face.IsSolidTo(ear) || beam.Off(face, index) is not { } child)
            {
                continue;
            }

            // The source lies beyond the new mirror, so the old one's Fresnel zone is at least this high.
            double distance = child.NearestOfWindow;
            double zone =
                2 * Math.Sqrt(Horizon.Wavelength * PlanRoute.ZoneScale(toMirror, Math.Max(0, distance - pastMirror)));
            double covered = Math.Min(1, beam.Mirror.ReflectingHeight / zone);
            double passed = weight.Passed * covered * covered * face.MeanReflectance;
            double energy = weight.Scale * passed * child.Angle * field.PerRadian(distance);
            Add(new BeamOffer(wall, index, weight with { Passed = passed }), energy);
        }
    }

    private void Add(in BeamOffer offer, double energy)
    {
        offers.Add(offer);
        energies.Add(energy);
    }
}
