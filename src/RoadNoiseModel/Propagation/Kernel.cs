using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// Sums the rays of a <see cref="PathPlan"/> into the energy re free field in each band, in lossless air.
/// One instance serves one thread, and allocates nothing once its buffers have grown.
/// </summary>
internal sealed class Kernel
{
    private const int Rays = GroundReflection.MostRays;

    /// <summary>Straight to the main edge, or over either of two tied second edges.</summary>
    private const int MostApproaches = 3;

    /// <summary>A way with less weight than this in every band is not followed.</summary>
    private const float Negligible = 1e-5f;

    private readonly BandGroup[] groups;
    private readonly List<GroundReflection> reflections = [];
    private readonly Buffer<bool> computed = new();
    private readonly Approach[] fromSource = NewApproaches(),
        fromReceiver = NewApproaches();
    private readonly Ray[] outer = new Ray[Rays],
        sum = new Ray[Rays * Rays];
    private PathPlan plan = new();
    private BandGroup bands;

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Gain(Route route)
    {
        Floats gain = Floats.Zero,
            unscreened = Floats.One;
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
            int count = Reflection(route.Leg).Rays(default, sum);
            gain += Vector.MaxNative(Floats.Zero, unscreened) * bands.Energy(sum.AsSpan(0, count));
        }

        return gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats GainOver(in Crest crest, double directLength)
    {
        int sourceWays = Approaches(crest.Source, plan.Legs[crest.Receiver.Leg], fromSource);
        int receiverWays = Approaches(crest.Receiver, plan.Legs[crest.Source.Leg], fromReceiver);
        Floats gain = Floats.Zero;
        foreach (Approach a in fromSource.AsSpan(0, sourceWays))
        {
            foreach (Approach b in fromReceiver.AsSpan(0, receiverWays))
            {
                var edge = new Diffraction(bands, crest.Edge, a.Slope, a.Length, b.Slope, b.Length);
                int count = 0;
                foreach (ref readonly Ray incoming in a.Rays.AsSpan(0, a.Count))
                {
                    foreach (ref readonly Ray leaving in b.Rays.AsSpan(0, b.Count))
                    {
                        Ray bent = edge.Bend(incoming, leaving.Arrival, leaving.Delay);
                        sum[count++] = bent with { Pressure = bent.Pressure * leaving.Pressure };
                    }
                }

                float spreading = (float)(directLength / (a.Length + b.Length));
                gain += a.Weight * b.Weight * bands.Energy(sum.AsSpan(0, count)) * (spreading * spreading);
            }
        }

        return gain;
    }

    /// <summary>Lists the ways to the main edge from one side; <paramref name="beyond"/> is the leg on its other side.</summary>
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
            (way.Weight, way.Slope, way.Length) = (Vector.MaxNative(Floats.Zero, straight), leg.Slope, leg.Length);
            way.Count = Reflection(side.Leg)
                .Rays(Diffraction.Lift(bands, leg.Slope + beyond.Slope, leg.Length, beyond.Length), way.Rays);
        }

        return count;
    }

    /// <summary>Bends the rays of the outer leg over the second edge, into each ray of the inner leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowBypass(in Bypass bypass, in Leg beyond, Approach way)
    {
        ref Leg first = ref plan.Legs[bypass.OuterLeg],
            inner = ref plan.Legs[bypass.InnerLeg];
        double bend = first.Slope - inner.Slope;
        (way.Slope, way.Length) = (inner.Slope, first.Length + inner.Length);
        int outerCount = Reflection(bypass.OuterLeg)
            .Rays(Diffraction.Lift(bands, bend, first.Length, inner.Length), outer);
        way.Count = Reflection(bypass.InnerLeg).Rays(default, way.Rays);
        var edge = new Diffraction(bands, bypass.Edge, first.Slope, first.Length, -inner.Slope, inner.Length);

        // Two edges at grazing pass 1/4 + asin(closeness) / (2 pi) of the wave, not 1/4; the excess fades with either bend.
        double closeness = Math.Sqrt(first.Length * beyond.Length / (way.Length * (beyond.Length + inner.Length)));
        Floats coupling =
            Diffraction.Grazing(bands, bend, first.Length, inner.Length)
            * Diffraction.Grazing(bands, inner.Slope + beyond.Slope, inner.Length, beyond.Length)
            * (float)(2 / Math.PI * Math.Asin(closeness));
        for (int i = 0; i < way.Count; i++)
        {
            ref Ray ray = ref way.Rays[i];
            ComplexVector coherent = default;
            for (int j = 0; j < outerCount; j++)
            {
                sum[j] = edge.Bend(outer[j], ray.Departure, ray.Delay);
                coherent += sum[j].Pressure * (Floats.One - Incoherence(bands.Spread * (sum[j].Delay - sum[0].Delay)));
            }

            // The merged ray has the energy of the band and the phase of its coherent part. One reflection
            // mirrors both the coupling and the slant of a ray that clears the second edge.
            float parity = i is 1 or 2 ? -1 : 1;
            Floats size = Vector.SquareRoot(bands.Energy(sum.AsSpan(0, outerCount)) / (coherent.Energy + All(1e-20f)));
            Floats slant =
                Vector.MinNative(Floats.Zero, All(bend) + ray.Departure) * (float)(parity * first.Length / way.Length);
            ray = new Ray(
                ray.Pressure * coherent * (size * (Floats.One + (coupling * parity))),
                sum[0].Delay,
                default,
                ray.Arrival + slant
            );
        }
    }

    /// <summary>
    /// The energy left by an obstacle beyond the three edges: a half-plane's loss past grazing. A thin wall, which has no
    /// face to reflect what it takes, also leaves only 3/4 of the pressure: three grazing edges pass 1/4, and two pass 1/3.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Screening(in Obstruction obstacle)
    {
        Floats pressure =
            Floats.One
            - (Vector.MaxNative(Floats.Zero, Floats.One + (All(4 * obstacle.WallDetour) / bands.Wavelength)) * 0.25f);
        return pressure
            * pressure
            * (
                obstacle.Detour > 0
                    ? Fresnel(Vector.SquareRoot(bands.Wavenumber * (float)obstacle.Detour)).Energy
                    : Floats.One
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private GroundReflection Reflection(int leg)
    {
        if (!computed[leg])
        {
            Run facets = plan.Legs[leg].Facets;
            reflections[leg].Compute(bands, plan.Facets.Items.Slice(facets.First, facets.Count));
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

        public double Slope { get; set; }

        public double Length { get; set; }
    }
}
