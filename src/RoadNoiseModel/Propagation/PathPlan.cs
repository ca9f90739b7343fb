namespace RoadNoiseModel.Propagation;

/// <summary>A straight ray between two of source, edges and receiver, with the ground under it.</summary>
internal readonly record struct Leg(Run Facets, double Length, double Slope);

/// <summary>A diffracting corner.</summary>
/// <param name="Share">1, or its part where two corners tie for the choice.</param>
/// <param name="Prominence">The detour in metres that it forces on a ray along the ground.</param>
/// <param name="DropBefore">Height in metres of the vertical face on its source side.</param>
/// <param name="DropAfter">The same on its receiver side.</param>
internal readonly record struct Edge(double Share, double Prominence, double DropBefore, double DropAfter);

/// <summary>Corners on a leg that are not followed as edges.</summary>
/// <param name="Detour">Metres over the one that blocks the ray most, or 0.</param>
/// <param name="WallDetour">
/// Metres over the thin wall that comes nearest to the ray: negative while it is under, and 0 once it blocks.
/// </param>
internal readonly record struct Obstruction(double Detour, double WallDetour);

/// <summary>A way to the main edge over a second edge.</summary>
/// <param name="Edge">The second edge.</param>
/// <param name="OuterLeg">From the source or receiver to the second edge.</param>
/// <param name="InnerLeg">From there to the main edge.</param>
/// <param name="Outer">What else stands on the outer leg.</param>
/// <param name="Inner">What else stands on the inner leg.</param>
internal readonly record struct Bypass(Edge Edge, int OuterLeg, int InnerLeg, Obstruction Outer, Obstruction Inner);

/// <summary>The ways from the source, or from the receiver, to the main edge. Legs point at the edge.</summary>
internal readonly record struct Side(int Leg, Run Bypasses);

/// <summary>A main edge and the ways to it.</summary>
internal readonly record struct Crest(Edge Edge, Side Source, Side Receiver);

/// <summary>Everything between one source height and the receiver.</summary>
/// <param name="Leg">The straight leg.</param>
/// <param name="Crests">The main edges.</param>
/// <param name="Scattered">The energy that turbulence scatters to the receiver, at a wavenumber of 1 per meter.</param>
internal readonly record struct Route(int Leg, Run Crests, float Scattered);

/// <summary>The frequency-independent part of propagation over one profile: which edges and facets count.</summary>
internal sealed class PathPlan
{
    /// <summary>One for each source height.</summary>
    public Buffer<Route> Routes { get; } = new();

    public Buffer<Crest> Crests { get; } = new();

    public Buffer<Bypass> Bypasses { get; } = new();

    public Buffer<Leg> Legs { get; } = new();

    public Buffer<Facet> Facets { get; } = new();

    public Buffer<FacetPart> FacetParts { get; } = new();

    /// <summary>One for each leg; none in still air.</summary>
    public Buffer<LegAir> Airs { get; } = new();

    public void Clear()
    {
        Airs.Clear();
        Routes.Clear();
        Crests.Clear();
        Bypasses.Clear();
        Legs.Clear();
        Facets.Clear();
        FacetParts.Clear();
    }
}
