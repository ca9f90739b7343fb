using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>A ray in a group of bands.</summary>
/// <param name="Pressure">Relative to the plain ray along the same legs.</param>
/// <param name="Delay">Metres longer than that ray.</param>
/// <param name="Departure">Radians under that ray at the leg's start.</param>
/// <param name="Arrival">Radians under that ray at the leg's end.</param>
internal readonly record struct Ray(ComplexVector Pressure, Floats Delay, Floats Departure, Floats Arrival);

/// <summary>As many neighbouring bands as fit one hardware vector. Not thread-safe.</summary>
internal sealed class BandGroup(Medium medium, int first)
{
    private readonly Buffer<KnownGround> grounds = new();

    /// <summary>The impedance less one, times the softness, which is nearly the same for every ground.</summary>
    private readonly ComplexVector hardness = new(
        new Floats(Hardness.Real, first),
        new Floats(Hardness.Imaginary, first)
    );

    public int First => first;

    /// <summary>The cube root of the wavenumber, by which scattering grows.</summary>
    public Floats Scattering { get; } = new(Array.ConvertAll(medium.Wavenumbers, MathF.Cbrt), first);

    public Floats Wavenumber { get; } = new(medium.Wavenumbers, first);

    public Floats Wavelength { get; } = new(medium.Wavelengths, first);

    /// <summary>The change of wavenumber from the centre of each band to its edge.</summary>
    public Floats Spread { get; } = new Floats(medium.Wavenumbers, first) * (float)medium.HalfBandwidth;

    public float LongestWavelength { get; } = medium.Wavelengths[first];

    /// <summary>One over the impedance of docs/method.md, equation 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexVector Admittance(double efr)
    {
        foreach (ref readonly KnownGround ground in grounds.Items)
        {
            if (ground.Efr == efr)
            {
                return ground.Admittance;
            }
        }

        return Learn(efr);
    }

    /// <summary>
    /// The plane-wave factor R of equation 2, at a small grazing angle, for a mean softness of ground.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexVector PlaneWave(float angle, float softness)
    {
        Floats real = (hardness.Real + All(softness)) * angle;
        Floats imaginary = hardness.Imaginary * angle;
        return new ComplexVector(real - All(softness), imaginary) / new ComplexVector(real + All(softness), imaginary);
    }

    /// <summary>
    /// From 1 for a ground that a grazing wave takes for rigid over a span, to 0 for one that it takes for soft: about
    /// the size of the loss factor F of equation 2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Rigidity(float span, float softness) =>
        hardness.Energy / (hardness.Energy + (Wavenumber * (span * softness * softness / 2)));

    /// <summary>How far a corner acts as an edge rather than as part of the ground, from 0 to its share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Weight(in Edge edge)
    {
        Floats ofFullEdge = Vector.SquareRoot(All(edge.Prominence / FresnelZone.Edge) / Wavelength);
        Floats t = Vector.MinNative(Floats.One, ofFullEdge);
        Floats smoothStep = t * t * (All(3f) - (2 * t));
        return smoothStep * (float)edge.Share;
    }

    /// <summary>The energy of a sum of rays, averaged over each band; docs/method.md, equation 9.</summary>
    /// <param name="rays">The rays.</param>
    /// <param name="every">Only the first of so many counts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Floats Energy(ReadOnlySpan<Ray> rays, int every = 1)
    {
        ComplexVector sum = default;
        Floats averagedOut = Floats.Zero;
        Floats spread = Spread;
        for (int i = 0; i < rays.Length; i += every)
        {
            ComplexVector pressure = rays[i].Pressure;
            Floats delay = rays[i].Delay;
            sum += pressure;
            for (int earlier = 0; earlier < i; earlier += every)
            {
                ref readonly Ray other = ref rays[earlier];
                Floats interference =
                    (pressure.Real * other.Pressure.Real) + (pressure.Imaginary * other.Pressure.Imaginary);
                averagedOut += interference * Incoherence(spread * (delay - other.Delay));
            }
        }

        return Vector.MaxNative(Floats.Zero, sum.Energy - (2 * averagedOut));
    }

    private ComplexVector Learn(double efr)
    {
        float[] real = Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Real);
        float[] imaginary = Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Imaginary);
        var admittance = new ComplexVector(new Floats(real, first), new Floats(imaginary, first));
        grounds.Add(new KnownGround(efr, admittance));
        return admittance;
    }

    private static class Hardness
    {
        public static readonly float[] Real = Bands.Tabulate(band => Of(band).Real);
        public static readonly float[] Imaginary = Bands.Tabulate(band => Of(band).Imaginary);

        private static Complex Of(int band) =>
            ((1 / Ground.Admittance(Ground.Lawn.Efr, Bands.Centres[band])) - 1)
            * Math.Pow(Ground.Lawn.Efr, LegSurveyor.SoftnessExponent);
    }

    private readonly record struct KnownGround(double Efr, ComplexVector Admittance);
}
