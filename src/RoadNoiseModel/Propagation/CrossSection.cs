using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>A point of a cross-section.</summary>
/// <param name="X">Metres from the source.</param>
/// <param name="Z">Elevation of the ground in metres.</param>
/// <param name="Efr">Flow resistivity in cgs rayls up to the next point; infinite for rigid ground.</param>
/// <param name="Wall">Height in metres of a thin wall on this point, or 0.</param>
public readonly record struct SectionPoint(double X, double Z, double Efr, double Wall = 0);

/// <summary>A vertical cut through ground and walls, for studying one path with the kernel that predicts whole sites.</summary>
public sealed class CrossSection
{
    /// <summary>Makes a cross-section from points in order of x. It must reach from x = 0, where the source stands.</summary>
    public CrossSection(IEnumerable<SectionPoint> points)
    {
        Points = [.. points];
        if (Points.Length < 2 || Points[0].X > 0 || Points[^1].X <= 0)
        {
            throw new ArgumentException(
                "A cross-section needs points on both sides of the source at x = 0.",
                nameof(points)
            );
        }

        for (int i = 0; i < Points.Length; i++)
        {
            (double x, double z, double efr, double wall) = Points[i];
            if (!double.IsFinite(x + z + wall) || !(efr > 0) || wall < 0 || (i > 0 && x < Points[i - 1].X))
            {
                throw new ArgumentException($"Point {i + 1} is out of order or out of range.", nameof(points));
            }
        }
    }

    /// <summary>The points, in order of x.</summary>
    public ImmutableArray<SectionPoint> Points { get; }

    /// <summary>The level re free field in each band, in still, lossless air. Lengths are metres; heights are above the local ground.</summary>
    public Spectrum Gain(double sourceHeight, double receiverX, double receiverHeight) =>
        Gain(sourceHeight, receiverX, receiverHeight, Medium.ThirdOctave);

    internal Spectrum Gain(double sourceHeight, double receiverX, double receiverHeight, double halfBandwidth)
    {
        var gains = new float[Bands.Padded];
        new Kernel(new Medium(Air.Standard, halfBandwidth)).Evaluate(
            Plan(sourceHeight, receiverX, receiverHeight),
            gains
        );
        return Spectrum.FromEnergies(band => Math.Max(gains[band], 1e-12));
    }

    internal PathPlan Plan(double sourceHeight, double receiverX, double receiverHeight)
    {
        Guard.Between(Guard.Positive(receiverX), 0, Points[^1].X, nameof(receiverX));
        var profile = new Profile();
        SectionPoint start = PointAt(0, Points.TakeWhile(point => point.X <= 0).Count() - 1);
        profile.Add(0, start.Z, start.Efr);
        foreach (
            (double x, double z, double efr, double wall) in Points.Where(point => point.X > 0 && point.X < receiverX)
        )
        {
            profile.Add(x, z, efr);
            profile.Add(x, z + wall, efr);
            profile.Add(x, z, efr);
        }

        SectionPoint end = PointAt(receiverX, Points.TakeWhile(point => point.X < receiverX).Count() - 1);
        profile.Add(receiverX, end.Z, end.Efr);
        return new PathPlanner().Plan(profile, [Guard.NotNegative(sourceHeight)], Guard.NotNegative(receiverHeight));
    }

    private SectionPoint PointAt(double x, int segment)
    {
        SectionPoint a = Points[segment],
            b = Points[segment + 1];
        return new SectionPoint(x, a.Z + ((b.Z - a.Z) * (x - a.X) / (b.X - a.X)), a.Efr);
    }
}
