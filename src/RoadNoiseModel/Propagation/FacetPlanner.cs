using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RoadNoiseModel.Propagation;

/// <summary>Adds the ground under each leg to a plan, as facets.</summary>
internal sealed class FacetPlanner(PathPlan plan)
{
    /// <summary>Radians. Ground that rises this much faster than the chord under a leg is a bank, not floor.</summary>
    private const double BankSlope = 0.01;

    /// <summary>Metres added to both heights, so that a ray along the ground has its specular point midway.</summary>
    private const double Hair = 1e-9;

    /// <summary>Metres; keeps a ray of no length from dividing by zero.</summary>
    private const double ShortestRay = 1e-6;

    /// <summary>The level facets of the present leg, which later pieces in the same plane join.</summary>
    private readonly Buffer<Level> levels = new();

    /// <summary>Adds the facets between two nodes, and returns their run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Run Add(ReadOnlySpan<ProfilePoint> points, in Node from, in Node to)
    {
        int firstFacet = plan.Facets.Count;
        levels.Clear();
        bool runsForwards = to.Index > from.Index;
        int step = runsForwards ? 1 : -1;
        for (int i = from.Index; i != to.Index; i += step)
        {
            ref readonly ProfilePoint near = ref points[i];
            ref readonly ProfilePoint far = ref points[i + step];
            if (near.X != far.X)
            {
                AddPiece(near, far, runsForwards ? near.Efr : far.Efr, from, to);
            }
        }

        return Run.Between(firstFacet, plan.Facets.Count);
    }

    /// <summary>How far a slope is a bank, by how much faster it rises than the chord between the leg's feet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BankPart(double cos, double sin, double chordRun, double chordRise)
    {
        double tilt = (sin * chordRun) - (cos * chordRise);
        return tilt <= 0 ? 0 : Ramp.Smooth(tilt / FastMath.Hypot(chordRun, chordRise), 0, BankSlope);
    }

    /// <summary>Radians between the other end of the leg and its image in the ground, as one end sees them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Turn(double span, double ownHeight, double otherHeight) =>
        FastMath.Angle(
            2 * otherHeight * Math.Abs(span),
            (span * span) + (ownHeight * ownHeight) - (otherHeight * otherHeight)
        );

    /// <summary>Adds the ground between two points, unless it is a face or lies outside every Fresnel zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiece(in ProfilePoint near, in ProfilePoint far, double efr, in Node from, in Node to)
    {
        // A leg from the receiver runs backwards; x is turned round so that every leg runs forwards.
        double forwards = to.X > from.X ? 1 : -1;
        double run = forwards * (far.X - near.X);
        double rise = far.Z - near.Z;
        double groundShare = 1;
        double length = run;
        double cos = 1;
        double sin = 0;
        if (rise != 0)
        {
            groundShare -= EdgeFinder.Steepness(run, rise);
            if (groundShare <= 0)
            {
                return;
            }

            length = FastMath.Hypot(run, rise);
            cos = run / length;
            sin = rise / length;
        }

        // From here on, distances run along the piece's plane from the foot of the leg's start.
        double fromX = forwards * (from.X - near.X);
        double fromZ = from.Z - near.Z;
        double toX = forwards * (to.X - near.X);
        double toZ = to.Z - near.Z;
        double begins = -((fromX * cos) + (fromZ * sin));
        double ends = begins + length;
        double span = (toX * cos) + (toZ * sin) + begins;

        // An end that lies under the plane is taken to graze it.
        double startHeight = double.MaxNative(0, (fromZ * cos) - (fromX * sin));
        double endHeight = double.MaxNative(0, (toZ * cos) - (toX * sin));
        double reflected = double.MaxNative(ShortestRay, FastMath.Hypot(span, startHeight + endHeight));

        // Four square roots at a time: from where the piece begins to both ends of the leg, then from where it ends.
        Vector256<double> along = Vector256.Create(begins, span - begins, ends, span - ends);
        Vector256<double> up = Vector256.Create(startHeight, endHeight, startHeight, endHeight);
        Vector256<double> reach = Vector256.Sqrt((along * along) + (up * up));

        // The ground is taken to go on, unchanged, behind both ends of the leg.
        bool isFirst = near.X == from.X;
        bool isLast = far.X == to.X;

        // The specular point lies at span * startHeight / heights; it is compared without the division.
        double specular = span * (startHeight + Hair);
        double heights = startHeight + endHeight + (2 * Hair);
        double leastDetour = 0;
        if (!isFirst && specular < begins * heights)
        {
            leastDetour = reach[0] + reach[1] - reflected;
        }
        else if (!isLast && specular > ends * heights)
        {
            leastDetour = reach[2] + reach[3] - reflected;
        }

        if (leastDetour > FresnelZone.Reflection * Medium.LongestWavelength)
        {
            return;
        }

        // The measure of equation 3. A strip of ground scatters in proportion to 1 / sqrt(distance) from the nearer
        // end, so the pavement under a tyre counts for more than its length.
        Vector256<double> measure = Vector256.Sqrt(Vector256.MaxNative(Vector256<double>.Zero, reach + along));
        double partFrom = isFirst ? double.NegativeInfinity : measure[0] - measure[1];
        double partTo = isLast ? double.PositiveInfinity : measure[2] - measure[3];
        if (rise == 0 && KnownLevel(near.Z, efr) is int known)
        {
            ref Facet same = ref plan.Facets[known];
            same.LastPart = plan.FacetParts.Add(new FacetPart(partFrom, partTo, same.LastPart));
            same.LeastDetour = double.MinNative(same.LeastDetour, leastDetour);
            return;
        }

        if (rise == 0)
        {
            levels.Add(new Level(near.Z, efr, plan.Facets.Count));
        }

        double bank = BankPart(cos, sin, toX - fromX, to.Foot - from.Foot);
        ref Facet facet = ref plan.Facets.Extend(1)[0];
        facet.Span = span;
        facet.StartHeight = startHeight;
        facet.EndHeight = endHeight;
        facet.Reflected = reflected;
        facet.Delay = 4 * startHeight * endHeight / (reflected + FastMath.Hypot(span, startHeight - endHeight));
        facet.LeastDetour = leastDetour;
        facet.DepartureTurn = Turn(span, startHeight, endHeight);
        facet.ArrivalTurn = Turn(span, endHeight, startHeight);
        facet.FloorShare = groundShare * (1 - bank);
        facet.BankShare = groundShare * bank;
        facet.Efr = efr;
        facet.LastPart = plan.FacetParts.Add(new FacetPart(partFrom, partTo, Before: null));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? KnownLevel(double z, double efr)
    {
        foreach (ref readonly Level level in levels.Items)
        {
            if (level.Z == z && level.Efr == efr)
            {
                return level.Facet;
            }
        }

        return null;
    }

    private readonly record struct Level(double Z, double Efr, int Facet);
}
