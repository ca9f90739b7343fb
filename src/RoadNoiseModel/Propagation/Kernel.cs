using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// Sums the rays of a <see cref="PathPlan"/> into the energy re free field in each band, in lossless air.
/// One instance serves one thread, and allocates nothing once its buffers have grown.
/// Equation numbers are those of docs/method.md.
/// </summary>
internal sealed class Kernel
{
    private const int Rays = GroundReflection.MostRays;

    /// <summary>Straight to the main edge, or over either of two tied second edges.</summary>
    private const int MostApproaches = 3;

    /// <summary>A way with less weight than this in every band is not followed.</summary>
    private const float Negligible = 1e-5f;

    /// <summary>Added to an energy that is divided by, since rays may cancel exactly.</summary>
    private const float Tiny = 1e-20f;

    private readonly BandGroup[] groups;
    private readonly List<GroundReflection> reflections = [];
    private readonly Buffer<bool> computed = new();
    private readonly Approach[] fromSource = NewApproaches();
    private readonly Approach[] fromReceiver = NewApproaches();
    private readonly Ray[] outerRays = new Ray[Rays];
    private readonly Ray[] sum = new Ray[Rays * Rays];
    private PathPlan plan = new();
    private BandGroup bands;
    private bool isStill;

    public Kernel(Medium medium)
    {
        groups = new BandGroup[(Bands.Count + Floats.Count - 1) / Floats.Count];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = new BandGroup(medium, i * Floats.Count);
        }

        bands = groups[0];
    }

    /// <summary>Writes <see cref="Bands.Padded"/> gains for each route of the plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(PathPlan path, Span<float> gains)
    {
        plan = path;
        isStill = path.Airs.Count == 0;
        while (reflections.Count < plan.Legs.Count)
        {
            reflections.Add(new GroundReflection());
        }

        foreach (BandGroup group in groups)
        {
            bands = group;
            computed.Clear();
            computed.Extend(plan.Legs.Count).Clear();
            for (int route = 0; route < plan.Routes.Count; route++)
            {
                Gain(plan.Routes[route]).CopyTo(gains[((route * Bands.Padded) + group.First)..]);
            }
        }
    }

    private static Approach[] NewApproaches() => [.. Enumerable.Range(0, MostApproaches).Select(_ => new Approach())];

    /// <summary>Each main edge takes its weight of the wave, and the rest goes straight over the ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Gain(Route route)
    {
        Floats gain = Floats.Zero;
        Floats unscreened = Floats.One;
        for (int i = route.Crests.First; i < route.Crests.End; i++)
        {
            ref Crest crest = ref plan.Crests[i];
            Floats weight = bands.Weight(crest.Edge);
            unscreened -= weight;
            if (Vector.GreaterThanAny(weight, All(Negligible)))
            {
                gain += weight * GainOver(crest, plan.Legs[route.Leg].Length);
            }
        }

        if (Vector.GreaterThanAny(unscreened, All(Negligible)))
        {
            GroundReflection ground = Reflection(route.Leg);
            Floats energy = bands.Energy(sum.AsSpan(0, ground.Rays(lift: default, sum)));
            gain +=
                Vector.MaxNative(Floats.Zero, unscreened)
                * (isStill ? energy : (ground.Air.Kept * energy) + ground.Air.Diffuse);
        }

        return isStill ? gain : gain + (bands.Scattering * route.Scattered);
    }

    /// <summary>Bends every ray that comes from the source into every ray that goes to the receiver.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats GainOver(in Crest crest, double directLength)
    {
        int sourceWays = Approaches(crest.Source, plan.Legs[crest.Receiver.Leg], fromSource);
        int receiverWays = Approaches(crest.Receiver, plan.Legs[crest.Source.Leg], fromReceiver);
        Floats gain = Floats.Zero;
        foreach (Approach before in fromSource.AsSpan(0, sourceWays))
        {
            foreach (Approach after in fromReceiver.AsSpan(0, receiverWays))
            {
                var edge = new Diffraction(bands, crest.Edge, before.Slope, before.Length, after.Slope, after.Length);
                int count = 0;
                foreach (ref readonly Ray incoming in before.Rays.AsSpan(0, before.Count))
                {
                    foreach (ref readonly Ray leaving in after.Rays.AsSpan(0, after.Count))
                    {
                        Ray bent = edge.Bend(incoming, leaving.Arrival, leaving.Delay);
                        sum[count++] = bent with { Pressure = bent.Pressure * leaving.Pressure };
                    }
                }

                float spreading = (float)(directLength / (before.Length + after.Length));
                Floats energy = bands.Energy(sum.AsSpan(0, count));
                gain +=
                    before.Weight
                    * after.Weight
                    * (isStill ? energy : InWeather(energy, before, after))
                    * (spreading * spreading);
            }
        }

        return gain;
    }

    /// <summary>
    /// The energy of the rays that were just bent, with what the air keeps of it. The diffuse energy of either side
    /// takes the way of its direct ray, and so meets the ground of the other side as that does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats InWeather(Floats energy, Approach before, Approach after)
    {
        Floats diffuseBefore = bands.Energy(sum.AsSpan(0, after.Count));
        Floats diffuseAfter = bands.Energy(sum.AsSpan(0, before.Count * after.Count), every: after.Count);
        return (before.Kept * ((after.Kept * energy) + (after.Diffuse * diffuseAfter)))
            + (before.Diffuse * ((after.Kept * diffuseBefore) + (after.Diffuse * sum[0].Pressure.Energy)));
    }

    /// <summary>Lists the ways to the main edge from one side, given the leg beyond it. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Approaches(Side side, in Leg beyond, Approach[] ways)
    {
        int count = 0;
        Floats straight = Floats.One;
        for (int i = side.Bypasses.First; i < side.Bypasses.End; i++)
        {
            ref Bypass bypass = ref plan.Bypasses[i];
            Floats weight = bands.Weight(bypass.Edge);
            straight -= weight;
            if (Vector.GreaterThanAny(weight, All(Negligible)))
            {
                ways[count].Weight = weight * Screening(bypass.Outer) * Screening(bypass.Inner);
                FollowBypass(bypass, beyond, ways[count++]);
            }
        }

        if (Vector.GreaterThanAny(straight, All(Negligible)))
        {
            Approach way = ways[count++];
            ref Leg leg = ref plan.Legs[side.Leg];
            way.Weight = Vector.MaxNative(Floats.Zero, straight);
            way.Slope = leg.Slope;
            way.Length = leg.Length;
            ComplexVector lift = Diffraction.Lift(bands, leg.Slope + beyond.Slope, leg.Length, beyond.Length);
            way.Count = Reflection(side.Leg).Rays(lift, way.Rays);
            way.Ground = reflections[side.Leg];
        }

        return count;
    }

    /// <summary>Bends the rays of the outer leg over the second edge, into each ray of the inner leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowBypass(in Bypass bypass, in Leg beyond, Approach way)
    {
        ref Leg outer = ref plan.Legs[bypass.OuterLeg];
        ref Leg inner = ref plan.Legs[bypass.InnerLeg];
        double bend = outer.Slope - inner.Slope;
        way.Slope = inner.Slope;
        way.Length = outer.Length + inner.Length;
        ComplexVector lift = Diffraction.Lift(bands, bend, outer.Length, inner.Length);
        int outerCount = Reflection(bypass.OuterLeg).Rays(lift, outerRays);
        way.Count = Reflection(bypass.InnerLeg).Rays(lift: default, way.Rays);
        way.Ground = reflections[bypass.InnerLeg];
        var edge = new Diffraction(bands, bypass.Edge, outer.Slope, outer.Length, -inner.Slope, inner.Length);
        Floats coupling = Coupling(outer, inner, beyond);
        for (int i = 0; i < way.Count; i++)
        {
            ref Ray ray = ref way.Rays[i];
            ComplexVector coherent = default;
            for (int j = 0; j < outerCount; j++)
            {
                sum[j] = edge.Bend(outerRays[j], ray.Departure, ray.Delay);
                coherent += sum[j].Pressure * (Floats.One - Incoherence(bands.Spread * (sum[j].Delay - sum[0].Delay)));
            }

            // The merged ray has the energy of the band and the phase of its coherent part.
            Floats energy = bands.Energy(sum.AsSpan(0, outerCount));
            if (!isStill)
            {
                GroundReflection ground = reflections[bypass.OuterLeg];
                energy = (ground.Air.Kept * energy) + (ground.Air.Diffuse * sum[0].Pressure.Energy);
            }

            Floats size = Vector.SquareRoot(energy / (coherent.Energy + All(Tiny)));

            // One reflection mirrors both the coupling and the slant of a ray that clears the second edge.
            float mirrored = GroundReflection.IsMirroredOnce(i) ? -1 : 1;
            Floats clearance = Vector.MinNative(Floats.Zero, All(bend) + ray.Departure);
            Floats slant = clearance * (float)(mirrored * outer.Length / way.Length);
            ComplexVector pressure = ray.Pressure * coherent * (size * (Floats.One + (coupling * mirrored)));
            ray = new Ray(pressure, sum[0].Delay, Departure: default, ray.Arrival + slant);
        }
    }

    /// <summary>
    /// Equation 7. Two edges at grazing pass 1/4 + asin(closeness) / (2 pi) of the wave, not 1/4. This is the part by
    /// which the pressure gains, and it fades with either bend.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats Coupling(in Leg outer, in Leg inner, in Leg beyond)
    {
        double toMainEdge = outer.Length + inner.Length;
        double closeness = Math.Sqrt(outer.Length * beyond.Length / (toMainEdge * (beyond.Length + inner.Length)));
        Floats atSecondEdge = Diffraction.Grazing(bands, outer.Slope - inner.Slope, outer.Length, inner.Length);
        Floats atMainEdge = Diffraction.Grazing(bands, inner.Slope + beyond.Slope, inner.Length, beyond.Length);
        return atSecondEdge * atMainEdge * (float)(2 / Math.PI * Math.Asin(closeness));
    }

    /// <summary>
    /// Equation 8: the energy left by an obstacle beyond the three edges, which is a half-plane's loss past grazing.
    /// A thin wall, which has no face to reflect what it takes, also leaves only 3/4 of the pressure: three grazing
    /// edges pass 1/4, and two pass 1/3.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Screening(in Obstruction obstacle)
    {
        // A wall starts to count a quarter of a wavelength under the ray.
        Floats wallReach = Vector.MaxNative(
            Floats.Zero,
            Floats.One + (All(4 * obstacle.WallDetour) / bands.Wavelength)
        );
        Floats pressure = Floats.One - (wallReach * 0.25f);
        Floats energy = pressure * pressure;
        if (obstacle.Detour > 0)
        {
            energy *= Fresnel(Vector.SquareRoot(bands.Wavenumber * (float)obstacle.Detour)).Energy;
        }

        return energy;
    }

    /// <summary>The ground under a leg in the present bands, which is worked out on first use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private GroundReflection Reflection(int leg)
    {
        if (!computed[leg])
        {
            Run facets = plan.Legs[leg].Facets;
            Span<Facet> under = plan.Facets.Items.Slice(facets.First, facets.Count);
            if (isStill)
            {
                reflections[leg].Compute(bands, under, plan.FacetParts.Items);
            }
            else
            {
                reflections[leg].Compute(bands, under, plan.FacetParts.Items, plan.Airs[leg]);
            }

            computed[leg] = true;
        }

        return reflections[leg];
    }

    /// <summary>The rays that reach the main edge by one way.</summary>
    private sealed class Approach
    {
        public Ray[] Rays { get; } = new Ray[GroundReflection.MostRays];

        public int Count { get; set; }

        public Floats Weight { get; set; }

        /// <summary>That of the leg that ends at the main edge.</summary>
        public GroundReflection Ground { get; set; } = new();

        public Floats Kept => Ground.Air.Kept;

        public Floats Diffuse => Ground.Air.Diffuse;

        public double Slope { get; set; }

        public double Length { get; set; }
    }
}
