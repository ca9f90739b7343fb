using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RoadNoiseModel.Propagation;

/// <summary>Turns a profile into a <see cref="PathPlan"/>: a main edge, a second edge on each side of it, and the ground between.</summary>
internal sealed class PathPlanner
{
    /// <summary>Radians. Ground that rises this much faster than the chord under a leg is a bank, not floor.</summary>
    private const double BankSlope = 0.01;

    private readonly PathPlan plan = new();
    private readonly EdgeFinder edges = new();
    private readonly Buffer<(Node From, Node To, bool IsBare)> legEnds = new();
    private readonly Buffer<(int Edge, Side Side)> receiverSides = new();

    /// <summary>Heights are metres above the ends of the profile. The plan is valid until the next call.</summary>
    public PathPlan Plan(Profile profile, ReadOnlySpan<double> sourceHeights, double receiverHeight)
    {
        ReadOnlySpan<ProfilePoint> points = profile.Points;
        plan.Clear();
        legEnds.Clear();
        receiverSides.Clear();
        edges.Load(points);
        var receiver = new Node(points[^1].X, points[^1].Z + receiverHeight, points[^1].Z, points.Length - 1);
        Span<PickedEdge> picked = stackalloc PickedEdge[2];
        foreach (double height in sourceHeights)
        {
            var source = new Node(0, points[0].Z + height, points[0].Z, 0);
            var crests = new Run(plan.Crests.Count, edges.Pick(source, receiver, picked));
            foreach (PickedEdge main in picked[..crests.Count])
            {
                plan.Crests.Add(
                    new Crest(main.Edge, PlanSide(points, source, main.Node), ReceiverSide(points, receiver, main.Node))
                );
            }

            plan.Routes.Add(new Route(PlanLeg(points, source, receiver, TakeAll(picked[..crests.Count])), crests));
        }

        return plan;
    }

    /// <summary>Whether these edges take the whole wave in every band, so that the straight leg past them needs no ground.</summary>
    private static bool TakeAll(ReadOnlySpan<PickedEdge> edges) =>
        !edges.IsEmpty
        && Math.Min(edges[0].Edge.Prominence, edges[^1].Edge.Prominence) >= FresnelZone.Edge * Medium.LongestWavelength;

    /// <summary>The angle of a point that is not under the x axis, within 1e-7 rad: Abramowitz and Stegun 4.4.49, at a tenth of the library's cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Angle(double y, double x)
    {
        double run = Math.Abs(x),
            t = double.MinNative(y, run) / (double.MaxNative(y, run) + 1e-300),
            u = t * t,
            u2 = u * u;
        double series =
            1
            - (0.3333314528 * u)
            + (u2 * (0.1999355085 - (0.1420889944 * u)))
            + (
                u2
                * u2
                * (0.1065626393 - (0.0752896400 * u) + (u2 * (0.0429096138 - (0.0161657367 * u) + (0.0028662257 * u2))))
            );
        double acute = y > run ? (Math.PI / 2) - (t * series) : t * series;
        return x < 0 ? Math.PI - acute : acute;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Hypot(double x, double y) => Math.Sqrt((x * x) + (y * y));

    /// <summary>Adds a piece of ground as a leg sees it, unless it is a face or lies outside every band's Fresnel zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFacet(in ProfilePoint p, in ProfilePoint q, double efr, in Node a, in Node b)
    {
        (bool isFirst, bool isLast, double direction) = (p.X == a.X, q.X == b.X, b.X > a.X ? 1 : -1);
        double run = direction * (q.X - p.X),
            rise = q.Z - p.Z;
        double share = 1 - EdgeFinder.Steepness(run, rise);
        if (share <= 0)
        {
            return;
        }

        (double length, double ux, double uz) = (run, 1, 0);
        if (rise != 0)
        {
            length = Hypot(run, rise);
            (ux, uz) = (run / length, rise / length);
        }

        double ax = direction * (a.X - p.X),
            az = a.Z - p.Z,
            bx = direction * (b.X - p.X),
            bz = b.Z - p.Z;
        double start = -((ax * ux) + (az * uz)),
            end = start + length;
        double span = (bx * ux) + (bz * uz) + start;

        // An end that lies under the plane is taken to graze it.
        double ha = double.MaxNative(0, (az * ux) - (ax * uz)),
            hb = double.MaxNative(0, (bz * ux) - (bx * uz));

        // Four square roots at a time: from the piece's two ends to the leg's two ends.
        Vector256<double> along = Vector256.Create(start, span - start, end, span - end),
            up = Vector256.Create(ha, hb, ha, hb);
        Vector256<double> reach = Vector256.Sqrt((along * along) + (up * up));
        double reflected = double.MaxNative(1e-6, Hypot(span, ha + hb));

        // The ground is taken to go on, unchanged, behind both ends of the leg. The specular point is compared without a division.
        double specular = span * (ha + 1e-9),
            heights = ha + hb + 2e-9;
        double leastDetour =
            !isFirst && specular < start * heights ? reach[0] + reach[1] - reflected
            : !isLast && specular > end * heights ? reach[2] + reach[3] - reflected
            : 0;
        if (leastDetour > FresnelZone.Reflection * Medium.LongestWavelength)
        {
            return;
        }

        // A strip of ground scatters in proportion to 1 / sqrt(distance) from the nearer end, so the pavement under a tyre counts for more than its length.
        Vector256<double> measure = Vector256.Sqrt(Vector256.MaxNative(Vector256<double>.Zero, reach + along));
        double chordRun = bx - ax,
            chordRise = b.Foot - a.Foot,
            tilt = (uz * chordRun) - (ux * chordRise);
        double bank = tilt <= 0 ? 0 : Ramp.Smooth(tilt / Hypot(chordRun, chordRise), 0, BankSlope);
        plan.Facets.Extend(1)[0] = new Facet(
            span,
            ha,
            hb,
            reflected,
            4 * ha * hb / (reflected + Hypot(span, ha - hb)),
            isFirst ? double.NegativeInfinity : measure[0] - measure[1],
            isLast ? double.PositiveInfinity : measure[2] - measure[3],
            leastDetour,
            Angle(2 * hb * Math.Abs(span), (span * span) + (ha * ha) - (hb * hb)),
            Angle(2 * ha * Math.Abs(span), (span * span) + (hb * hb) - (ha * ha)),
            share * (1 - bank),
            share * bank,
            efr
        );
    }

    /// <summary>The source heights share this side wherever they share the main edge.</summary>
    private Side ReceiverSide(ReadOnlySpan<ProfilePoint> points, in Node receiver, in Node main)
    {
        foreach ((int edge, Side known) in receiverSides.Items)
        {
            if (edge == main.Index)
            {
                return known;
            }
        }

        Side side = PlanSide(points, receiver, main);
        receiverSides.Add((main.Index, side));
        return side;
    }

    private Side PlanSide(ReadOnlySpan<ProfilePoint> points, in Node end, in Node main)
    {
        Span<PickedEdge> picked = stackalloc PickedEdge[2];
        var bypasses = new Run(plan.Bypasses.Count, edges.Pick(end, main, picked));
        foreach ((Node second, Edge edge) in picked[..bypasses.Count])
        {
            plan.Bypasses.Add(
                new Bypass(
                    edge,
                    PlanLeg(points, end, second),
                    PlanLeg(points, second, main),
                    edges.Between(end, second),
                    edges.Between(second, main)
                )
            );
        }

        return new Side(PlanLeg(points, end, main, TakeAll(picked[..bypasses.Count])), bypasses);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PlanLeg(ReadOnlySpan<ProfilePoint> points, in Node a, in Node b, bool isBare = false)
    {
        for (int leg = 0; leg < legEnds.Count; leg++)
        {
            ref (Node From, Node To, bool IsBare) known = ref legEnds[leg];
            if (
                known.From.Index == a.Index
                && known.To.Index == b.Index
                && known.From.Z == a.Z
                && (isBare || !known.IsBare)
            )
            {
                return leg;
            }
        }

        int step = b.Index > a.Index ? 1 : -1,
            firstFacet = plan.Facets.Count;
        for (int i = a.Index; i != b.Index && !isBare; i += step)
        {
            ref readonly ProfilePoint p = ref points[i],
                q = ref points[i + step];
            if (p.X != q.X)
            {
                AddFacet(p, q, step > 0 ? p.Efr : q.Efr, a, b);
            }
        }

        legEnds.Add((a, b, isBare));
        var facets = new Run(firstFacet, plan.Facets.Count - firstFacet);
        return plan.Legs.Add(
            new Leg(
                facets,
                Math.Max(1e-6, a.DistanceTo(b)),
                Math.CopySign(Angle(Math.Abs(b.Z - a.Z), Math.Abs(b.X - a.X)), b.Z - a.Z)
            )
        );
    }
}
