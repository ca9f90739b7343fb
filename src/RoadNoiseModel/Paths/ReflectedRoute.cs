using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// The way in plan from a source over the mirrors of a beam to the receiver, and what each mirror returns.
/// </summary>
internal sealed class ReflectedRoute(Medium medium)
{
    /// <summary>Metres. The route turns this far in front of a face, so that it does not cross it.</summary>
    private const double StandOff = 0.005;

    private readonly Buffer<Vec3> points = new();
    private readonly Buffer<Bounce> bounces = new();
    private double length;

    public ReadOnlySpan<Vec3> Points => points.Items;

    public void Unfold(in Vec3 source, ReadOnlySpan<Beam> beams, int index)
    {
        points.Clear();
        bounces.Clear();
        points.Add(source);
        length = (beams[index].Eye.Plan - source.Plan).Length;
        for (Vec2 from = source.Plan; beams[index].Mirror is { } face; index = beams[index].Parent)
        {
            Vec2 eye = beams[index].Eye.Plan;
            Vec2 along = face.B.Plan - face.A.Plan;
            double ahead = Math.Max(0, face.Clearance(from));
            from += (eye - from) * (ahead / (ahead - face.Clearance(eye)));
            double fraction = Math.Clamp((from - face.A.Plan).Dot(along) / along.Dot(along), 0, 1);
            double foot = double.Lerp(face.A.Z, face.B.Z, fraction);
            double height = double.Lerp(face.HeightA, face.HeightB, fraction);
            points.Add(
                new Vec3(from + (face.Normal * StandOff), face.OnStructure || face.IsFacade ? double.NaN : foot)
            );

            // The ground mirrors a wall that stands on it, and so doubles its height.
            bounces.Add(
                new Bounce(
                    length - (eye - from).Length,
                    face.OnStructure ? foot : foot - height,
                    foot + height,
                    face.Reflectance
                )
            );
        }

        points.Add(beams[index].Eye);
    }

    /// <summary>
    /// Whether even the straight line, which no ray lies under, is too high for some mirror to return anything.
    /// </summary>
    public bool PassesOverAMirror(double sourceZ, double receiverZ)
    {
        foreach (ref readonly Bounce bounce in bounces.Items)
        {
            if (
                double.Lerp(sourceZ, receiverZ, bounce.X / length) - bounce.Top
                > Math.Sqrt(Medium.LongestWavelength * ZoneScale(bounce))
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Each mirror returns the pressure of the part of the Fresnel zone that it covers, less what it absorbs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ApplyMirrors(TautString ray, Span<float> gains)
    {
        foreach (ref readonly Bounce bounce in bounces.Items)
        {
            double z = ray.ZAt(bounce.X);
            for (int band = 0; band < Bands.Count; band += Floats.Count)
            {
                Floats radius = Vector.SquareRoot(new Floats(medium.Wavelengths, band) * (float)ZoneScale(bounce));
                Floats covered =
                    (Clamp(All(bounce.Top - z), -radius, radius) - Clamp(All(bounce.Bottom - z), -radius, radius))
                    / (radius + radius);
                (new Floats(gains[band..]) * covered * covered * new Floats(bounce.Reflectance, band)).CopyTo(
                    gains[band..]
                );
            }
        }
    }

    /// <summary>
    /// The zone's radius squared, over the wavelength: a narrow strip of height h returns h / sqrt(wavelength d1 d2 /
    /// (d1 + d2)).
    /// </summary>
    private double ZoneScale(in Bounce bounce) => Math.Max(1e-6, bounce.X * (length - bounce.X) / length / 4);

    private readonly record struct Bounce(double X, double Bottom, double Top, float[] Reflectance);
}
