using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// What the ground under one leg reflects, in one group of bands. The facets are summed, by their share of the Fresnel
/// zone, into two mirrors: the floor, and the bank that rises toward the leg's end. A ray may strike either or both.
/// </summary>
internal sealed class GroundReflection
{
    /// <summary>The direct ray, and rays by floor, by bank and by both.</summary>
    public const int MostRays = 4;

    private Mirror floor,
        bank;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(BandGroup bands, ReadOnlySpan<Facet> facets)
    {
        floor = bank = default;
        foreach (ref readonly Facet facet in facets)
        {
            if (facet.LeastDetour >= FresnelZone.Reflection * bands.LongestWavelength)
            {
                continue;
            }

            Floats weight =
                double.IsInfinity(facet.From) && double.IsInfinity(facet.To) ? Floats.One : ZoneShare(bands, facet);
            if (!Vector.GreaterThanAny(weight, Floats.Zero))
            {
                continue;
            }

            Reflect(bands, facet, out ComplexVector pressure, out ComplexVector gradient);
            if (facet.FloorShare > 0)
            {
                floor.Add(facet, weight * (float)facet.FloorShare, pressure, gradient);
            }

            if (facet.BankShare > 0)
            {
                bank.Add(facet, weight * (float)facet.BankShare, pressure, gradient);
            }
        }

        floor.Normalise();
        bank.Normalise();
    }

    /// <summary>Writes the direct ray, then the reflected ones, and returns how many.</summary>
    /// <param name="lift">Complex height in metres above the leg's end at which the field is wanted.</param>
    /// <param name="rays">Room for <see cref="MostRays"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Rays(ComplexVector lift, Span<Ray> rays)
    {
        int count = 0;
        rays[count++] = new Ray(ComplexVector.One, default, default, default);
        if (floor.Reflects)
        {
            rays[count++] = floor.Ray(lift);
        }

        if (bank.Reflects)
        {
            rays[count++] = bank.Ray(lift);
        }

        // The zones of the two mirrors overlap as far as their shares exceed one; that much of the wave strikes both.
        Floats overlap = Vector.MaxNative(Floats.Zero, floor.Weight + bank.Weight - Floats.One);
        if (count == 3 && Vector.GreaterThanAny(overlap, All(1e-4f)))
        {
            ref Ray a = ref rays[1],
                b = ref rays[2];
            rays[count++] = new Ray(
                a.Pressure * b.Pressure * (overlap / ((floor.Weight * bank.Weight) + All(1e-9f))),
                a.Delay + b.Delay,
                Vector.Abs(a.Departure - b.Departure),
                Vector.Abs(a.Arrival - b.Arrival)
            );
        }

        return count;
    }

    /// <summary>The part of the Fresnel zone, an ellipse cut by the facet's plane, that lies on the facet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Floats ZoneShare(BandGroup bands, in Facet facet)
    {
        double ha = facet.StartHeight,
            hb = facet.EndHeight;
        Floats detour = bands.Wavelength * (float)FresnelZone.Reflection;
        Floats slack = detour * (All(2 * facet.Reflected) + detour);
        Floats scale = All(0.5f) / (slack + All((ha + hb) * (ha + hb)));
        Floats centre = All(facet.Span / 2) + (scale * (float)(facet.Span * ((ha * ha) - (hb * hb))));
        Floats half = (All(facet.Reflected) + detour) * Vector.SquareRoot(slack * (slack + All(4 * ha * hb))) * scale;
        Floats near = Measure(centre - half, facet),
            far = Measure(centre + half, facet);
        return (Clamp(All(facet.To), near, far) - Clamp(All(facet.From), near, far)) / (far - near + All(1e-9f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Measure(Floats x, in Facet facet) =>
        HalfMeasure(x, facet.StartHeight) - HalfMeasure(All(facet.Span) - x, facet.EndHeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats HalfMeasure(Floats x, double height) =>
        Vector.SquareRoot(Vector.MaxNative(Floats.Zero, Vector.SquareRoot((x * x) + All(height * height)) + x));

    /// <summary>
    /// The spherical-wave reflection factor Q = R + (1 - R) F with the reflected ray's phase and spreading, and its
    /// change per metre of height at the leg's end, dQ/dz = -2 i k F / Z.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reflect(BandGroup bands, in Facet facet, out ComplexVector pressure, out ComplexVector gradient)
    {
        ComplexVector admittance = bands.Admittance(facet.Efr);
        Floats k = bands.Wavenumber;
        var sum = new ComplexVector(
            admittance.Real + All(((facet.StartHeight + facet.EndHeight) / facet.Reflected) + 1e-9),
            admittance.Imaginary
        );

        // Past the cap, F is nil and its sixth-order denominator would overflow.
        Floats root = Vector.SquareRoot(Vector.MinNative(k * (float)facet.Reflected, All(3e5f))) * 0.5f;
        ComplexVector loss = BoundaryLoss(new ComplexVector(sum.Real + sum.Imaginary, sum.Imaginary - sum.Real) * root);
        ComplexVector q = ComplexVector.One - ((admittance + admittance) / sum * (ComplexVector.One - loss));
        ComplexVector travel = Rotation(k * (float)facet.Delay) * All(1 - (facet.Delay / facet.Reflected));
        pressure = q * travel;
        gradient = new ComplexVector(admittance.Imaginary, -admittance.Real) * (k + k) * loss * travel;
    }

    private struct Mirror
    {
        public bool Reflects;
        public Floats Weight;
        private ComplexVector pressure,
            gradient;
        private Floats delay,
            departure,
            arrival;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Facet facet, Floats weight, ComplexVector facetPressure, ComplexVector facetGradient)
        {
            Weight += weight;
            pressure += facetPressure * weight;
            gradient += facetGradient * weight;
            delay += weight * (float)facet.Delay;
            departure += weight * (float)facet.DepartureTurn;
            arrival += weight * (float)facet.ArrivalTurn;
        }

        /// <summary>Turns the sums into means. One mirror never reflects more than the whole wave.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Normalise()
        {
            Reflects = Vector.GreaterThanAny(Weight, All(1e-5f));
            if (Reflects)
            {
                Floats inverse = Floats.One / Vector.MaxNative(Weight, All(1e-9f)),
                    cap = Vector.MinNative(inverse, Floats.One);
                pressure *= cap;
                gradient *= cap;
                delay *= inverse;
                departure *= inverse;
                arrival *= inverse;
                Weight = Vector.MinNative(Weight, Floats.One);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Ray Ray(ComplexVector lift) => new(pressure + (gradient * lift), delay, departure, arrival);
    }
}
