using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>A number from 0 to 1 for each of the three edges of a path.</summary>
internal readonly record struct TieLots(double Main, double SourceSide, double ReceiverSide)
{
    /// <summary>Steps of irrational size spread the lots of successive paths evenly.</summary>
    public static TieLots ForPath(int number) =>
        new(number * Math.Sqrt(2) % 1, number * Math.Sqrt(3) % 1, number * Math.Sqrt(7) % 1);
}

/// <summary>
/// Turns a profile into a <see cref="PathPlan"/>: a main edge, a second edge on each side of it, and the ground
/// between.
/// </summary>
internal sealed class PathPlanner
{
    /// <summary>Metres; keeps a leg of no length from dividing by zero.</summary>
    private const double ShortestLeg = 1e-6;

    /// <summary>An edge, and one that ties with it.</summary>
    private const int MostPicked = 2;

    private readonly PathPlan plan = new();
    private readonly EdgeFinder edges = new();
    private readonly Buffer<PlannedLeg> plannedLegs = new();
    private readonly Buffer<PlannedSide> receiverSides = new();
    private readonly FacetPlanner ground;

    private readonly LegSurveyor surveyor = new();
    private bool isStill = true;

    public PathPlanner() => ground = new FacetPlanner(plan);

    /// <summary>The air along the paths that are planned next; still by default.</summary>
    public SoundProfile Air
    {
        get;
        set
        {
            field = value;
            isStill = value.IsStill;
        }
    }

    /// <summary>Scattered sound arrives once from each source, so a reflected path gets none.</summary>
    public bool IsReflected { get; set; }

    /// <summary>
    /// With these, a tie between two edges is decided by lot, in proportion to their shares. That halves the work in a
    /// town, and is right on average over many paths.
    /// </summary>
    public TieLots? Lots { get; set; }

    /// <summary>Heights are metres above the ends of the profile. The plan is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathPlan Plan(Profile profile, ReadOnlySpan<double> sourceHeights, double receiverHeight)
    {
        ReadOnlySpan<ProfilePoint> points = profile.Points;
        plan.Clear();
        plannedLegs.Clear();
        receiverSides.Clear();
        edges.Load(points);
        var receiver = new Node(points[^1].X, points[^1].Z + receiverHeight, points[^1].Z, points.Length - 1);
        Span<PickedEdge> picked = stackalloc PickedEdge[MostPicked];
        foreach (double height in sourceHeights)
        {
            var source = new Node(0, points[0].Z + height, points[0].Z, 0);
            var crests = new Run(plan.Crests.Count, Pick(source, receiver, picked, Lots?.Main));
            ReadOnlySpan<PickedEdge> mainEdges = picked[..crests.Count];
            foreach (PickedEdge main in mainEdges)
            {
                Side sourceSide = PlanSide(points, source, main.Node, Lots?.SourceSide);
                plan.Crests.Add(new Crest(main.Edge, sourceSide, ReceiverSide(points, receiver, main.Node)));
            }

            int straightLeg = PlanLeg(points, source, receiver, needsGround: !TakeWholeWave(mainEdges));
            plan.Routes.Add(
                new Route(
                    straightLeg,
                    crests,
                    isStill || IsReflected ? 0 : Scattering.Of(plan, straightLeg, crests, Air)
                )
            );
        }

        return plan;
    }

    /// <summary>Whether these edges take the whole wave in every band, and leave none to the straight leg.</summary>
    private static bool TakeWholeWave(ReadOnlySpan<PickedEdge> picked)
    {
        const double FullProminence = FresnelZone.Edge * Medium.LongestWavelength;
        return !picked.IsEmpty && Math.Min(picked[0].Edge.Prominence, picked[^1].Edge.Prominence) >= FullProminence;
    }

    private int Pick(in Node from, in Node to, Span<PickedEdge> picked, double? lot)
    {
        int count = edges.Pick(from, to, picked);
        if (count < MostPicked || lot is null)
        {
            return count;
        }

        PickedEdge drawn = lot < picked[0].Edge.Share ? picked[0] : picked[1];
        picked[0] = drawn with { Edge = drawn.Edge with { Share = 1 } };
        return 1;
    }

    /// <summary>The source heights share this side wherever they share the main edge.</summary>
    private Side ReceiverSide(ReadOnlySpan<ProfilePoint> points, in Node receiver, in Node main)
    {
        foreach (PlannedSide known in receiverSides.Items)
        {
            if (known.MainEdge == main.Index)
            {
                return known.Side;
            }
        }

        Side side = PlanSide(points, receiver, main, Lots?.ReceiverSide);
        receiverSides.Add(new PlannedSide(main.Index, side));
        return side;
    }

    /// <summary>The ways from the source or the receiver to the main edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Side PlanSide(ReadOnlySpan<ProfilePoint> points, in Node end, in Node main, double? lot)
    {
        Span<PickedEdge> picked = stackalloc PickedEdge[MostPicked];
        var bypasses = new Run(plan.Bypasses.Count, Pick(end, main, picked, lot));
        ReadOnlySpan<PickedEdge> secondEdges = picked[..bypasses.Count];
        foreach ((Node second, Edge edge) in secondEdges)
        {
            int outerLeg = PlanLeg(points, end, second, needsGround: true);
            int innerLeg = PlanLeg(points, second, main, needsGround: true);
            plan.Bypasses.Add(
                new Bypass(edge, outerLeg, innerLeg, edges.Between(end, second), edges.Between(second, main))
            );
        }

        return new Side(PlanLeg(points, end, main, needsGround: !TakeWholeWave(secondEdges)), bypasses);
    }

    /// <summary>The index of the leg between two nodes, which is planned only once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PlanLeg(ReadOnlySpan<ProfilePoint> points, in Node from, in Node to, bool needsGround)
    {
        for (int leg = 0; leg < plannedLegs.Count; leg++)
        {
            ref PlannedLeg known = ref plannedLegs[leg];
            bool hasSameEnds = known.From == from.Index && known.To == to.Index && known.FromZ == from.Z;
            if (hasSameEnds && (known.HasGround || !needsGround))
            {
                return leg;
            }
        }

        Run facets = needsGround ? ground.Add(points, from, to) : default;
        plannedLegs.Add(new PlannedLeg(from.Index, to.Index, from.Z, needsGround));
        if (!isStill)
        {
            // A leg with no ground is never worked out, so its place may hold anything.
            ref LegAir air = ref plan.Airs.Extend(1)[0];
            if (needsGround)
            {
                air = new LegAir(surveyor.Of(points, from, to), Air);
            }
        }

        double rise = to.Z - from.Z;
        double slope = Math.CopySign(FastMath.Angle(Math.Abs(rise), Math.Abs(to.X - from.X)), rise);
        return plan.Legs.Add(new Leg(facets, Math.Max(ShortestLeg, from.DistanceTo(to)), slope));
    }

    /// <summary>A leg's ends, as profile points. Sources share a point, and differ in elevation.</summary>
    private readonly record struct PlannedLeg(int From, int To, double FromZ, bool HasGround);

    private readonly record struct PlannedSide(int MainEdge, Side Side);
}
