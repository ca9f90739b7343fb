using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// What the ground under one leg reflects, in one group of bands. The facets are summed, by their share of the Fresnel
/// zone, into two mirrors: the floor, and the bank that rises toward the leg's end. A ray may strike either or both.
/// Equation numbers are those of docs/method.md.
/// </summary>
internal sealed class GroundReflection
{
    /// <summary>The direct ray, and rays by floor, by bank and by both.</summary>
    public const int MostRays = 4;

    /// <summary>A mirror with a smaller share of the Fresnel zone in every band reflects nothing audible.</summary>
    private const float LeastWeight = 1e-5f;

    /// <summary>The same for the share that strikes both mirrors.</summary>
    private const float LeastOverlap = 1e-4f;

    /// <summary>Added to a divisor that may be zero.</summary>
    private const float Tiny = 1e-9f;

    /// <summary>Added to the sine of the grazing angle, so that rigid ground at grazing does not give 0 / 0.</summary>
    private const double LeastSine = 1e-9;

    /// <summary>Radians along a ray. Past this the loss factor is nil, and its denominator would overflow.</summary>
    private const float MostPhase = 3e5f;

    private Mirror floor;
    private Mirror bank;
    private Bending air;

    /// <summary>What the air does along the leg, if it is not still.</summary>
    public ref readonly Bending Air => ref air;

    /// <summary>In still air.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(BandGroup bands, ReadOnlySpan<Facet> facets, ReadOnlySpan<FacetPart> parts)
    {
        air.StartTurn = air.EndTurn = Floats.Zero;
        Sum(bands, facets, parts, isBent: false);
    }

    /// <summary>In air that bends rays, or is turbulent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(BandGroup bands, ReadOnlySpan<Facet> facets, ReadOnlySpan<FacetPart> parts, in LegAir leg)
    {
        air.Compute(bands, leg);
        Sum(bands, facets, parts, isBent: true);
        air.Diffuse += air.Kept * (floor.Blur(air.Coherence) + bank.Blur(air.Coherence));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Sum(BandGroup bands, ReadOnlySpan<Facet> facets, ReadOnlySpan<FacetPart> parts, bool isBent)
    {
        floor = default;
        bank = default;
        foreach (ref readonly Facet facet in facets)
        {
            if (facet.LeastDetour >= FresnelZone.Reflection * bands.LongestWavelength)
            {
                continue;
            }

            Mirroring ray = isBent ? new Mirroring(facet, air.Curvature) : new Mirroring(facet);
            bool isAllTheGround =
                double.IsInfinity(parts[facet.LastPart].From) && double.IsInfinity(parts[facet.LastPart].To);
            Floats weight = isAllTheGround ? Floats.One : ZoneShare(bands, facet, ray, parts);
            if (!Vector.GreaterThanAny(weight, Floats.Zero))
            {
                continue;
            }

            Reflect(bands, facet.Efr, ray, out ComplexVector pressure, out ComplexVector gradient);
            if (facet.FloorShare > 0)
            {
                floor.Add(ray, weight * (float)facet.FloorShare, pressure, gradient);
            }

            if (facet.BankShare > 0)
            {
                bank.Add(ray, weight * (float)facet.BankShare, pressure, gradient);
            }
        }

        floor.Normalise();
        bank.Normalise();
    }

    /// <summary>Writes the direct ray, then the reflected ones, as the air turns them. Returns how many.</summary>
    /// <param name="lift">Complex height in metres above the leg's end at which the field is wanted.</param>
    /// <param name="rays">Room for <see cref="MostRays"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Rays(ComplexVector lift, Span<Ray> rays)
    {
        int count = 0;
        rays[count++] = new Ray(ComplexVector.One, default, -air.StartTurn, -air.EndTurn);
        if (floor.Reflects)
        {
            rays[count++] = floor.Ray(lift, air);
        }

        if (bank.Reflects)
        {
            rays[count++] = bank.Ray(lift, air);
        }

        // The zones of the two mirrors overlap as far as their shares exceed one; that much of the wave strikes both.
        Floats overlap = Vector.MaxNative(Floats.Zero, floor.Weight + bank.Weight - Floats.One);
        if (floor.Reflects && bank.Reflects && Vector.GreaterThanAny(overlap, All(LeastOverlap)))
        {
            ref Ray byFloor = ref rays[1];
            ref Ray byBank = ref rays[2];
            rays[count++] = new Ray(
                byFloor.Pressure * byBank.Pressure * (overlap / ((floor.Weight * bank.Weight) + All(Tiny))),
                byFloor.Delay + byBank.Delay,
                Vector.Abs(byFloor.Departure - byBank.Departure) - air.StartTurn,
                Vector.Abs(byFloor.Arrival - byBank.Arrival) - air.EndTurn
            );
        }

        return count;
    }

    /// <summary>Whether the ray at this place in <see cref="Rays"/> strikes one mirror, not none or both.</summary>
    public static bool IsMirroredOnce(int ray) => ray is > 0 and < MostRays - 1;

    /// <summary>The part of the Fresnel zone, an ellipse cut by the facet's plane, that lies on the facet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Floats ZoneShare(BandGroup bands, in Facet facet, in Mirroring ray, ReadOnlySpan<FacetPart> parts)
    {
        Floats start = ray.StartHeight;
        Floats end = ray.EndHeight;

        // The zone's ends are where the way by the plane is longer than the reflected ray by this detour.
        Floats detour = bands.Wavelength * (float)FresnelZone.Reflection;
        Floats slack = detour * ((2 * ray.Reflected) + detour);
        Floats scale = All(0.5f) / (slack + ((start + end) * (start + end)));
        Floats centre = All(facet.Span / 2) + (scale * (float)facet.Span * (start - end) * (start + end));
        Floats root = Vector.SquareRoot(slack * (slack + (4 * start * end)));
        Floats halfLength = (ray.Reflected + detour) * root * scale;

        Floats near = Measure(centre - halfLength, facet);
        Floats far = Measure(centre + halfLength, facet);
        Floats onFacet = Floats.Zero;
        for (int? next = facet.LastPart; next is int part; next = parts[part].Before)
        {
            onFacet += Clamp(All(parts[part].To), near, far) - Clamp(All(parts[part].From), near, far);
        }

        return onFacet / (far - near + All(Tiny));
    }

    /// <summary>Equation 3: a distance along the ground, in the measure by which the ground is weighted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Measure(Floats x, in Facet facet) =>
        HalfMeasure(x, facet.StartHeight) - HalfMeasure(All(facet.Span) - x, facet.EndHeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats HalfMeasure(Floats x, double height) =>
        Vector.SquareRoot(Vector.MaxNative(Floats.Zero, Vector.SquareRoot((x * x) + All(height * height)) + x));

    /// <summary>
    /// Equation 2: the spherical-wave reflection factor Q = R + (1 - R) F, with the reflected ray's phase and
    /// spreading.
    /// The gradient is its change per metre of height at the leg's end, dQ/dz = -2 i k F / Z (equation 6).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reflect(
        BandGroup bands,
        double efr,
        in Mirroring ray,
        out ComplexVector pressure,
        out ComplexVector gradient
    )
    {
        ComplexVector admittance = bands.Admittance(efr);
        Floats k = bands.Wavenumber;
        var sum = new ComplexVector(admittance.Real + ray.Sine + All(LeastSine), admittance.Imaginary);

        // The numerical distance is w = sqrt(i k r / 2) (sine + admittance), and the loss factor takes -i w.
        Floats root = Vector.SquareRoot(Vector.MinNative(k * ray.Reflected, All(MostPhase))) * 0.5f;
        ComplexVector loss = BoundaryLoss(new ComplexVector(sum.Real + sum.Imaginary, sum.Imaginary - sum.Real) * root);

        // With the plane-wave factor R = (sine - admittance) / sum, Q is 1 - (1 - R)(1 - F).
        ComplexVector factor = ComplexVector.One - ((admittance + admittance) / sum * (ComplexVector.One - loss));
        ComplexVector travel = Rotation(k * ray.Delay) * ray.Spreading;
        pressure = factor * travel;
        gradient = new ComplexVector(admittance.Imaginary, -admittance.Real) * (k + k) * loss * travel;
    }

    /// <summary>The weighted sum of the facets that make one mirror.</summary>
    private struct Mirror
    {
        public bool Reflects;
        public Floats Weight;
        private ComplexVector pressure;
        private ComplexVector gradient;
        private Floats delay;
        private Floats departure;
        private Floats arrival;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Mirroring ray, Floats weight, ComplexVector facetPressure, ComplexVector facetGradient)
        {
            Weight += weight;
            pressure += facetPressure * weight;
            gradient += facetGradient * weight;
            delay += weight * ray.Delay;
            departure += weight * ray.DepartureTurn;
            arrival += weight * ray.ArrivalTurn;
        }

        /// <summary>Turns the sums into means. One mirror never reflects more than the whole wave.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Normalise()
        {
            Reflects = Vector.GreaterThanAny(Weight, All(LeastWeight));
            if (Reflects)
            {
                Floats inverse = Floats.One / Vector.MaxNative(Weight, All(Tiny));
                Floats cap = Vector.MinNative(inverse, Floats.One);
                pressure *= cap;
                gradient *= cap;
                delay *= inverse;
                departure *= inverse;
                arrival *= inverse;
                Weight = Vector.MinNative(Weight, Floats.One);
            }
        }

        /// <summary>Keeps the part of the pressure that stays in phase, and returns the energy of the rest.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Floats Blur(Floats coherence)
        {
            Floats rest = pressure.Energy * (Floats.One - (coherence * coherence));
            pressure *= coherence;
            gradient *= coherence;
            return rest;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Ray Ray(ComplexVector lift, in Bending air) =>
            new(pressure + (gradient * lift), delay, departure - air.StartTurn, arrival - air.EndTurn);
    }
}
