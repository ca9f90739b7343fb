using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>A point of a cross-section.</summary>
/// <param name="X">Metres from the source.</param>
/// <param name="Z">Elevation of the ground in metres.</param>
/// <param name="Efr">Flow resistivity in cgs rayls up to the next point; infinite for rigid ground.</param>
/// <param name="Wall">Height in metres of a thin wall on this point, or 0.</param>
public readonly record struct SectionPoint(double X, double Z, double Efr, double Wall = 0);

/// <summary>A vertical cut through ground and walls, for studying one path with the kernel of whole sites.</summary>
public sealed class CrossSection
{
    /// <summary>The energy of -120 dB, which stands for rays that cancel exactly.</summary>
    private const double LeastGain = 1e-12;

    /// <summary>Makes a cross-section from points in order of x. The source stands on it at x = 0.</summary>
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
            SectionPoint point = Points[i];
            bool isInRange = double.IsFinite(point.X + point.Z + point.Wall) && point.Efr > 0 && point.Wall >= 0;
            bool isInOrder = i == 0 || point.X >= Points[i - 1].X;
            if (!isInRange || !isInOrder)
            {
                throw new ArgumentException($"Point {i + 1} is out of order or out of range.", nameof(points));
            }
        }
    }

    /// <summary>The points, in order of x.</summary>
    public ImmutableArray<SectionPoint> Points { get; }

    /// <summary>
    /// The level re free field in each band, in still, lossless air. Lengths are metres; heights are above the ground.
    /// </summary>
    public Spectrum Gain(double sourceHeight, double receiverX, double receiverHeight) =>
        Gain(sourceHeight, receiverX, receiverHeight, Medium.ThirdOctave);

    /// <summary>The same in lossless air that bends sound, or is turbulent.</summary>
    /// <exception cref="ArgumentException">A value of the air is out of its range.</exception>
    public Spectrum Gain(double sourceHeight, double receiverX, double receiverHeight, SoundProfile air)
    {
        Guard.Between(Math.Abs(air.LogGradient), 0, SoundProfile.MostLogGradient, nameof(air));
        Guard.Between(Math.Abs(air.LinearGradient), 0, SoundProfile.MostLinearGradient, nameof(air));
        Guard.Between(air.Turbulence, 0, SoundProfile.MostTurbulence, nameof(air));
        return Gain(sourceHeight, receiverX, receiverHeight, Medium.ThirdOctave, air);
    }

    internal Spectrum Gain(
        double sourceHeight,
        double receiverX,
        double receiverHeight,
        double halfBandwidth,
        SoundProfile air = default
    )
    {
        var gains = new float[Bands.Padded];
        var kernel = new Kernel(new Medium(Air.Standard, halfBandwidth));
        kernel.Evaluate(Plan(sourceHeight, receiverX, receiverHeight, air), gains);
        return Spectrum.FromEnergies(band => Math.Max(gains[band], LeastGain));
    }

    internal PathPlan Plan(double sourceHeight, double receiverX, double receiverHeight, SoundProfile air = default)
    {
        Guard.Between(Guard.Positive(receiverX), 0, Points[^1].X, nameof(receiverX));
        var profile = new Profile();
        SectionPoint start = PointAt(0, Points.TakeWhile(point => point.X <= 0).Count() - 1);
        profile.Add(0, start.Z, start.Efr);
        foreach (SectionPoint point in Points.Where(point => point.X > 0 && point.X < receiverX))
        {
            // Up the wall and down again; the profile drops a wall of no height.
            profile.Add(point.X, point.Z, point.Efr);
            profile.Add(point.X, point.Z + point.Wall, point.Efr);
            profile.Add(point.X, point.Z, point.Efr);
        }

        SectionPoint end = PointAt(receiverX, Points.TakeWhile(point => point.X < receiverX).Count() - 1);
        profile.Add(receiverX, end.Z, end.Efr);
        return new PathPlanner { Air = air }.Plan(
            profile,
            [Guard.NotNegative(sourceHeight)],
            Guard.NotNegative(receiverHeight)
        );
    }

    private SectionPoint PointAt(double x, int segment)
    {
        SectionPoint before = Points[segment];
        SectionPoint after = Points[segment + 1];
        double z = before.Z + ((after.Z - before.Z) * (x - before.X) / (after.X - before.X));
        return new SectionPoint(x, z, before.Efr);
    }
}
